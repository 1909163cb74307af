#include "core/io/tables/pair_table.h"

#include "core/io/reading/cost_pairs.h"
#include "core/io/tables/column_choices.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/matrix_shape.h"
#include "core/io/tables/separator.h"
#include "core/io/tables/table_cells.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

/// The columns, by the end of the edge where there are two.
struct PairShape {
    Row header;
    std::array<std::vector<int>, 2> ends;
    std::array<std::vector<int>, 2> groups;
    std::vector<int> costs;
};

std::optional<PairShape> findPairShape(const std::vector<Row>& sample)
{
    const auto header = std::ranges::find_if(sample, headsEdges);
    if (header == sample.end() || header + 1 == sample.end()) {
        return std::nullopt;
    }
    PairShape shape{*header, {}, {}, {}};
    for (int column = 0; column < sizeOf(header->cells); ++column) {
        const std::string& heading = header->cells[column];
        if (const int end = edgeEndHeaded(heading); end != none) {
            shape.ends.at(end).push_back(column);
        } else if (mentionsGroups(heading) && edgeEndMentioned(heading) != none) {
            shape.groups.at(edgeEndMentioned(heading)).push_back(column);
        } else if (mentionsCosts(heading)) {
            shape.costs.push_back(column);
        }
    }
    // A plain "cost" wins over a distance and a time beside it.
    const auto plain = std::ranges::find_if(
        shape.costs, [&](int column) { return upperCase(header->cells[column]) == "COST"; });
    if (plain != shape.costs.end()) {
        shape.costs = {*plain};
    }
    return shape.groups[0].empty() || shape.groups[1].empty() ? std::nullopt : std::optional(shape);
}

/// It goes through the text twice, for the nodes and then for the costs, and keeps no row.
class PairTableReader {
public:
    PairTableReader(std::string_view text, const ReadOptions& options)
        : text_(text), options_(options), separator_(separatorOf(text, options.table.separator))
    {
        const auto shape = findPairShape(sampleRows(text, separator_));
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
        readCosts(readNodes());
        const auto from = [&](int column) { return quote(header_.cell(column)); };
        loaded_.description.columns = "nodes from " + from(ends_[0]) + " and " + from(ends_[1])
                                      + ", clusters from " + from(groups_[0]) + " and "
                                      + from(groups_[1]) + ", costs from " + from(cost_);
        return loaded_;
    }

private:
    int onlyColumn(const std::vector<int>& columns, const std::string& heading) const
    {
        if (columns.size() == 1) {
            return columns.front();
        }
        const auto names =
            textsOf(columns, [&](int column) { return quote(header_.cell(column)); });
        throw ParseError(header_.line,
                         columns.empty()
                             ? "this table of pairs has no column headed " + quote(heading)
                             : alternatives(names) + " may be meant as the " + heading
                                   + "; keep one of them, or head it " + quote(heading));
    }

    void forEachPair(const std::function<void(const Row&)>& visit) const
    {
        forEachRow(text_, separator_, options_.monitor, [&](const Row& row) {
            const bool isComment = row.isComment() && row.cells.size() < header_.cells.size();
            if (row.line > header_.line && !isComment && row.cells != header_.cells) {
                visit(row);
            }
        });
    }

    /// Returns the style of the costs.
    NumberStyle readNodes()
    {
        Draft& draft = loaded_.project.draft;
        draft.hasPositions = false;
        ClusterNames clusters(loaded_);
        DecimalFinder decimals(options_, separator_);
        std::vector<std::string> labels;
        const auto unitColumn = static_cast<int>(std::ranges::find_if(header_.cells, headsUnits)
                                                 - header_.cells.begin());
        std::string unit;
        forEachPair([&](const Row& row) {
            if (row.cells.size() > header_.cells.size()) {
                throw ParseError(row.line, "this row has more cells than the header; a cell that "
                                           "holds the separator needs quotes");
            }
            const std::string ownUnit = upperCase(row.cell(unitColumn));
            if (!unit.empty() && !ownUnit.empty() && ownUnit != unit) {
                throw ParseError(row.line,
                                 "the unit " + quote(row.cell(unitColumn))
                                     + " differs from the one above; give all costs in one unit");
            }
            unit = unit.empty() ? ownUnit : unit;
            decimals.see(row.cell(cost_), row.line, Amount::Length);
            for (int end = 0; end < 2; ++end) {
                const std::string label = nameIn(row.cell(ends_.at(end)));
                if (label.empty()) {
                    throw ParseError(row.line, "found nothing where "
                                                   + quote(header_.cell(ends_.at(end)))
                                                   + " should be");
                }
                const int cluster = clusters.clusterIn(row.cell(groups_.at(end)), row.line);
                const auto [place, isNew] = nodeOf_.try_emplace(label, sizeOf(labels));
                if (isNew) {
                    atLine(row.line, [&] { limits::checkNodeCount(sizeOf(labels) + 1, true); });
                    labels.push_back(label);
                    draft.nodes.push_back({0, {}, {}, cluster});
                    loaded_.nodeLines.push_back(row.line);
                } else if (draft.nodes[place->second].cluster != cluster) {
                    throw ParseError(row.line,
                                     quote(label) + " is in another group here than on line "
                                         + std::to_string(loaded_.nodeLines[place->second]));
                }
            }
        });
        assignIds(loaded_, {labels.begin(), labels.end()});
        clusters.warnOfDoubtfulNames();
        return decimals.style(loaded_);
    }

    void readCosts(const NumberStyle& style)
    {
        CostPairs costs(sizeOf(nodeOf_));
        forEachPair([&](const Row& row) {
            const int from = nodeOf_.at(nameIn(row.cell(ends_[0])));
            const int to = nodeOf_.at(nameIn(row.cell(ends_[1])));
            if (from == to) {
                return;
            }
            const double cost = costIn(row.cell(cost_), row.line, style);
            try {
                costs.add(from, to, cost, row.line);
            } catch (const ParseError&) {
                throw ParseError(
                    row.line,
                    quote(row.cell(ends_[0])) + " to " + quote(row.cell(ends_[1])) + " costs "
                        + toText(cost) + " here and " + toText(costs.table().at(from, to))
                        + " in an earlier row, and a spanning tree needs the same cost both ways");
            }
        });
        costs.giveTo(loaded_);
        describeMissingEdges(loaded_);
    }

    std::string_view text_;
    const ReadOptions& options_;
    char separator_;
    Row header_;
    std::array<int, 2> ends_{};
    std::array<int, 2> groups_{};
    int cost_ = none;
    std::map<std::string, int> nodeOf_;
    Loaded loaded_;
};

} // namespace

Evidence evidenceOfPairTable(std::string_view text, const ReadOptions& options)
{
    const bool hasShape =
        findPairShape(sampleRows(text, separatorOf(text, options.table.separator))).has_value();
    return hasShape && !namesAxes(options.table) ? Evidence::Certain : Evidence::None;
}

Loaded readPairTable(std::string_view text, const ReadOptions& options)
{
    return PairTableReader(text, options).read();
}

} // namespace gmst
