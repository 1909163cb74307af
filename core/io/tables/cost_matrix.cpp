#include "core/io/tables/table_formats.h"

#include "core/io/reading/cost_pairs.h"
#include "core/io/tables/column_choices.h"
#include "core/io/tables/column_review.h"
#include "core/io/tables/decimal_finder.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/matrix_shape.h"
#include "core/io/tables/node_list.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

namespace gmst {
namespace {

/// It goes through the table several times, because all the cells of a large matrix would not fit
/// in memory.
class CostMatrixReader {
public:
    CostMatrixReader(const std::shared_ptr<Table>& table, const ReadOptions& options)
        : table_(*table), options_(options)
    {
        const auto shape = findMatrixShape(table_.opening());
        if (!shape) {
            throw ParseError(0, "this is no cost matrix: its rows' labels head no columns, and it "
                                "has no diagonal of zeros");
        }
        shape_ = *shape;
        sides_ = {table, header_};
    }

    Loaded read()
    {
        findCostColumns();
        readSideColumns();
        NodeList nodes(table_, options_, loaded_);
        const NumberStyle style = readNodes(nodes);
        doubtPrizes(sides_, loaded_);
        if (!options_.clustering) {
            doubtClusters(sides_, {}, loaded_);
        }
        if (!loaded_.mustAsk(options_)) {
            readCosts(style);
            nodes.finish();
            describeColumns(sides_, loaded_);
            std::string& columns = loaded_.description.columns;
            columns += (columns.empty() ? "costs from " : ", costs from ")
                       + counted(sizeOf(costColumns_), "column");
        }
        if (totalsLine_ > 0) {
            loaded_.description.leftOut.push_back("the totals (" + linesAsText({totalsLine_})
                                                  + ')');
        }
        return std::move(loaded_);
    }

private:
    void forEachNode(const std::function<void(int node, const Row& row)>& visit)
    {
        int node = 0;
        table_.forEachRow(options_.monitor, [&](const Row& row) {
            if (means(row.lead(), Word::Total)) {
                totalsLine_ = row.line;
            } else if (row.line >= shape_.firstLine
                       && (!row.isComment || row.numberCount(2) == 2)) {
                visit(node++, row);
            }
        });
    }

    void findCostColumns()
    {
        std::multimap<std::string, int> free;
        for (const int column : shape_.labelledColumns()) {
            free.emplace(labelKey(header_.text(column)), column);
        }
        int width = 0;
        forEachNode([&](int node, const Row& row) {
            atLine(row.line, [&] { limits::checkNodeCount(node + 1, true); });
            lastLine_ = row.line;
            width = std::max(width, row.width());
            if (shape_.labelColumn == none) {
                costColumns_.push_back(shape_.firstCost + node);
                return;
            }
            const std::string_view label = row.text(shape_.labelColumn);
            const auto [first, last] = free.equal_range(labelKey(label));
            if (first == last) {
                throw ParseError(row.line, "the matrix has no column for the row " + quote(label));
            }
            const auto exact = std::find_if(
                first, last, [&](const auto& each) { return header_.text(each.second) == label; });
            const auto chosen = exact != last ? exact : first;
            costColumns_.push_back(chosen->second);
            free.erase(chosen);
        });
        if (shape_.labelColumn == none && costColumns_.back() >= width) {
            throw ParseError(lastLine_, "the matrix has more rows than columns");
        }
        sides_.roles.resize(std::max(width, header_.width()), Role::Ignore);
    }

    /// Profiles the columns that hold no costs, and gives them their roles.
    void readSideColumns()
    {
        sides_.parts = {costColumns_.begin(), costColumns_.end()};
        constexpr int mostSideColumns = 50;
        if (sides_.width() - sizeOf(sides_.parts) > mostSideColumns) {
            throw ParseError(lastLine_, "the matrix ends after "
                                            + counted(sizeOf(costColumns_), "row")
                                            + ", and has far more columns");
        }
        std::vector<int> others = indicesBelow(sides_.width());
        std::erase_if(others, [&](int column) { return sides_.parts.contains(column); });
        std::vector<std::vector<std::string_view>> cells(sides_.width());
        forEachNode([&](int /*node*/, const Row& row) {
            for (const int column : others) {
                cells[column].push_back(texts_.keep(row.text(column)));
            }
        });
        sides_.columns = std::vector<Column>(cells.begin(), cells.end());
        if (shape_.labelColumn != none) {
            sides_.roles[shape_.labelColumn] = Role::Id;
        }
        giveSideRoles(sides_);
        applyChoices(options_.table, sides_);
        for (const int column : sides_.freeColumns()) {
            const Column& side = sides_.at(column);
            const std::string_view heading = header_.text(column);
            if (column < shape_.firstCost && side.areAllDistinct()
                && sides_.column(Role::Id) == none) {
                sides_.roles[column] = Role::Id;
            }
            // Such a column may be a node's, whose row is lost.
            const bool isAmongCosts = shape_.hasLabelsLast
                                          ? column < shape_.labelColumn
                                          : column > std::max(shape_.labelColumn, shape_.firstCost);
            const std::array known{Word::Total, Word::Prize,    Word::Area,     Word::X,
                                   Word::Y,     Word::Latitude, Word::Longitude};
            if (isAmongCosts && side.numbers > 0
                && std::ranges::none_of(known, std::bind_front(mentions, heading))) {
                throw ParseError(lastLine_,
                                 "the matrix has no row for " + header_.nameOfColumn(column)
                                     + "; add the row, or remove the column if it holds no costs");
            }
        }
    }

    /// Returns the style of the numbers.
    NumberStyle readNodes(NodeList& nodes)
    {
        loaded_.project.draft.hasPositions = false;
        const int labels = sides_.column(Role::Id);
        const int names = sides_.column(Role::Name);
        DecimalFinder decimals(options_, table_);
        forEachNode([&](int node, const Row& row) {
            nodes.add({0, nameIn(row.text(names)), {}, nodes.clusterIn(row, sides_.roles)},
                      labels != none ? row.text(labels) : header_.text(costColumns_[node]),
                      row.line);
            decimals.see(row.cell(sides_.column(Role::Prize)), row.line, Amount::Prize);
            for (const int column : costColumns_) {
                decimals.see(row.cell(column), row.line,
                             column == costColumns_[node] ? Amount::Small : Amount::Length);
            }
        });
        return decimals.style(loaded_);
    }

    void readCosts(const NumberStyle& style)
    {
        std::vector<Node>& nodes = loaded_.project.draft.nodes;
        CostPairs costs(sizeOf(nodes));
        std::vector<int> linesWithZero;
        forEachNode([&](int node, const Row& row) {
            nodes[node].prize = prizeIn(row.cell(sides_.column(Role::Prize)), style, row.line);
            bool hasZero = false;
            for (int other = 0; other < sizeOf(costColumns_); ++other) {
                // The other half of the matrix may fill a blank.
                if (const Cell cell = row.cell(costColumns_[other]);
                    other != node && !cell.text.empty()) {
                    const double cost = costIn(cell, row.line, style);
                    costs.add(node, other, cost, row.line);
                    hasZero = hasZero
                              || (cost == 0
                                  && (nodes[node].cluster != nodes[other].cluster
                                      || nodes[node].cluster == none));
                }
            }
            linesWithZero.insert(linesWithZero.end(), hasZero ? 1 : 0, row.line);
        });
        costs.giveTo(loaded_);
        reportOnCosts(loaded_, linesWithZero);
    }

    Table& table_;
    const ReadOptions& options_;
    MatrixShape shape_;
    const Row& header_ = shape_.header;
    int lastLine_ = 0;
    int totalsLine_ = 0;
    std::vector<int> costColumns_; ///< By node.
    TableShape sides_;             ///< The cost columns are its parts, and have no cells there.
    TextStore texts_;
    Loaded loaded_;
};

} // namespace

Evidence evidenceOfCostMatrix(const Contents& content, const ReadOptions& options)
{
    // Someone who says which columns are x and y means points.
    const auto shape =
        namesAxes(options.table) ? std::nullopt : findMatrixShape(content.table->opening());
    if (!shape) {
        return Evidence::None;
    }
    // Under headings x and y, a few zeros down the diagonal are chance.
    return shape->labelColumn == none && headsPoints(shape->header) ? Evidence::Weak
                                                                    : Evidence::Good;
}

Loaded readCostMatrix(const Contents& content, const ReadOptions& options)
{
    return CostMatrixReader(content.table, options).read();
}

} // namespace gmst
