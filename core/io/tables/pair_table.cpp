#include "core/io/tables/table_formats.h"

#include "core/io/reading/cost_pairs.h"
#include "core/io/tables/column_choices.h"
#include "core/io/tables/cutter.h"
#include "core/io/tables/decimal_finder.h"
#include "core/io/tables/matrix_shape.h"
#include "core/io/tables/node_list.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

/// 0 for a heading like "origin_region", "group1" or "Site A", 1 for the other end, or `none`.
int endMentionedIn(std::string_view heading)
{
    const std::string text = upperCase(heading);
    const auto endsIn = [&](std::string_view marks) {
        const char before = text.size() > 2 ? text[text.size() - 2] : '0';
        return text.ends_with(marks[0])
                   ? before < '0' || before > '9'
                   : text.ends_with(marks[1]) && (before == ' ' || before == '_');
    };
    if (mentions(heading, Word::Origin) || endsIn("1A")) {
        return 0;
    }
    return mentions(heading, Word::Destination) || endsIn("2B") ? 1 : none;
}

bool headsEnd(std::string_view heading)
{
    const std::string_view stem = heading.substr(0, heading.size() - 1);
    return rankAs(heading, Word::Origin) || rankAs(heading, Word::Destination)
           || (endMentionedIn(heading) != none
               && (rankAs(stem, Word::Id) || rankAs(stem, Word::Title)));
}

/// The columns, by the end of the edge where there are two.
struct PairShape {
    Row header;
    std::array<std::vector<int>, 2> ends{};
    std::array<std::vector<int>, 2> groups{};
    std::vector<int> costs{};
};

PairShape pairShapeUnder(const Row& header)
{
    PairShape shape{header};
    for (int column = 0; column < std::min(header.width(), widestPointRow); ++column) {
        const std::string_view heading = header.text(column);
        const int end = looksNumeric(heading) ? none : endMentionedIn(heading);
        if (end != none && (headsEnd(heading) || mentions(heading, Word::Area))) {
            (headsEnd(heading) ? shape.ends : shape.groups).at(end).push_back(column);
        } else if (mentions(heading, Word::Cost)) {
            shape.costs.push_back(column);
        }
    }
    // A plain "cost" wins over a distance and a time beside it.
    const auto plain = std::ranges::find_if(
        shape.costs, [&](int column) { return upperCase(header.text(column)) == "COST"; });
    if (plain != shape.costs.end()) {
        shape.costs = {*plain};
    }
    return shape;
}

std::optional<PairShape> findPairShape(const std::vector<Row>& rows)
{
    const auto header = std::ranges::find_if(
        rows, [](const Row& row) { return row.numberCount(1) == 0 && headsEdges(row); });
    if (header == rows.end() || header + 1 == rows.end()) {
        return std::nullopt;
    }
    const PairShape shape = pairShapeUnder(*header);
    return shape.groups[0].empty() || shape.groups[1].empty() ? std::nullopt : std::optional(shape);
}

/// It goes through the table twice, for the nodes and then for the costs, and keeps no row.
class PairTableReader {
public:
    PairTableReader(Table& table, const ReadOptions& options) : table_(table), options_(options)
    {
        const auto shape = findPairShape(table.opening());
        if (!shape) {
            throw ParseError(0, "this is no table of pairs: it needs columns like origin, "
                                "origin_group, destination, destination_group and cost");
        }
        header_ = shape->header;
        ends_ = {onlyColumn(shape->ends[0], "origin"), onlyColumn(shape->ends[1], "destination")};
        groups_ = {onlyColumn(shape->groups[0], "origin_group"),
                   onlyColumn(shape->groups[1], "destination_group")};
        cost_ = onlyColumn(shape->costs, "cost");
    }

    Loaded read()
    {
        const NumberStyle style = readNodes();
        if (!loaded_.mustAsk(options_)) {
            readCosts(style);
            nodes_.finish();
        }
        const auto from = [&](int column) { return quote(header_.text(column)); };
        loaded_.description.columns = "nodes from " + from(ends_[0]) + " and " + from(ends_[1])
                                      + ", clusters from " + from(groups_[0]) + " and "
                                      + from(groups_[1]) + ", costs from " + from(cost_);
        return std::move(loaded_);
    }

private:
    int onlyColumn(const std::vector<int>& columns, const std::string& heading) const
    {
        if (columns.size() == 1) {
            return columns.front();
        }
        const auto names =
            textsOf(columns, [&](int column) { return quote(header_.text(column)); });
        throw ParseError(header_.line,
                         columns.empty()
                             ? "this table of pairs has no column headed " + quote(heading)
                             : alternatives(names) + " may be meant as the " + heading
                                   + "; keep one of them, or head it " + quote(heading));
    }

    void forEachPair(const std::function<void(const Row&)>& visit) const
    {
        table_.forEachRow(options_.monitor, [&](const Row& row) {
            const bool isComment = row.isComment && row.width() < header_.width();
            const bool isTotal = row.text(ends_[1]).empty() && means(row.lead(), Word::Total);
            if (row.line > header_.line && !isComment && !isTotal && row.cells != header_.cells) {
                visit(row);
            }
        });
    }

    /// Returns the style of the costs.
    NumberStyle readNodes()
    {
        Draft& draft = loaded_.project.draft;
        draft.hasPositions = false;
        DecimalFinder decimals(options_, table_);
        const auto headsUnits = [](const Cell& cell) { return mentions(cell.text, Word::Unit); };
        const auto unitColumn = static_cast<int>(std::ranges::find_if(header_.cells, headsUnits)
                                                 - header_.cells.begin());
        std::string unit;
        forEachPair([&](const Row& row) {
            if (row.cells.size() > header_.cells.size()) {
                throw ParseError(row.line, "this row has more cells than the header; a cell that "
                                           "holds the separator needs quotes");
            }
            const std::string ownUnit = upperCase(row.text(unitColumn));
            if (!unit.empty() && !ownUnit.empty() && ownUnit != unit) {
                throw ParseError(row.line,
                                 "the unit " + quote(row.text(unitColumn))
                                     + " differs from the one above; give all costs in one unit");
            }
            unit = unit.empty() ? ownUnit : unit;
            decimals.see(row.cell(cost_), row.line, Amount::Length);
            for (int end = 0; end < 2; ++end) {
                const std::string label = nameIn(row.text(ends_.at(end)));
                if (label.empty()) {
                    throw ParseError(row.line, "found nothing where "
                                                   + quote(header_.text(ends_.at(end)))
                                                   + " should be");
                }
                const int cluster = nodes_.clusterIn(row.text(groups_.at(end)));
                const auto [place, isNew] = nodeOf_.try_emplace(label, sizeOf(nodeOf_));
                if (isNew) {
                    atLine(row.line, [&] { limits::checkNodeCount(sizeOf(nodeOf_), true); });
                    nodes_.add({0, {}, {}, cluster}, row.text(ends_.at(end)), row.line);
                } else if (draft.nodes[place->second].cluster != cluster) {
                    throw ParseError(row.line,
                                     quote(label) + " is in another group here than on line "
                                         + std::to_string(loaded_.nodeLines[place->second]));
                }
            }
        });
        return decimals.style(loaded_);
    }

    void readCosts(const NumberStyle& style)
    {
        const std::vector<Node>& nodes = loaded_.project.draft.nodes;
        CostPairs costs(sizeOf(nodes));
        std::vector<int> linesWithZero;
        forEachPair([&](const Row& row) {
            const int from = nodeOf_.at(nameIn(row.text(ends_[0])));
            const int to = nodeOf_.at(nameIn(row.text(ends_[1])));
            if (from == to) {
                return;
            }
            const double cost = costIn(row.cell(cost_), row.line, style);
            if (cost == 0 && nodes[from].cluster != nodes[to].cluster) {
                linesWithZero.push_back(row.line);
            }
            try {
                costs.add(from, to, cost, row.line);
            } catch (const ParseError&) {
                throw ParseError(
                    row.line,
                    quote(row.text(ends_[0])) + " to " + quote(row.text(ends_[1])) + " costs "
                        + toText(cost) + " here and " + toText(costs.table().at(from, to))
                        + " in an earlier row, and a spanning tree needs the same cost both ways");
            }
        });
        costs.giveTo(loaded_);
        reportOnCosts(loaded_, linesWithZero);
    }

    Table& table_;
    const ReadOptions& options_;
    Row header_;
    std::array<int, 2> ends_{};
    std::array<int, 2> groups_{};
    int cost_ = none;
    std::map<std::string, int> nodeOf_;
    Loaded loaded_;
    NodeList nodes_{table_, options_, loaded_};
};

} // namespace

bool headsEdges(const Row& header)
{
    const PairShape shape = pairShapeUnder(header);
    return !shape.ends[0].empty() && !shape.ends[1].empty();
}

Evidence evidenceOfPairTable(const Contents& content, const ReadOptions& options)
{
    return !namesAxes(options.table) && findPairShape(content.table->opening()) ? Evidence::Certain
                                                                                : Evidence::None;
}

Loaded readPairTable(const Contents& content, const ReadOptions& options)
{
    return PairTableReader(*content.table, options).read();
}

} // namespace gmst
