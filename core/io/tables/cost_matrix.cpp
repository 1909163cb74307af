#include "core/io/tables/cost_matrix.h"

#include "core/io/reading/cost_pairs.h"
#include "core/io/tables/column_choices.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/matrix_shape.h"
#include "core/io/tables/separator.h"
#include "core/io/tables/table_cells.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

#include <set>

namespace gmst {
namespace {

/// It goes through the text three times, because all the cells of a large matrix would not fit in
/// memory: for the labels, for what stands beside the costs, and for the costs.
class CostMatrixReader {
public:
    CostMatrixReader(std::string_view text, const ReadOptions& options)
        : text_(text), options_(options), separator_(separatorOf(text, options.table.separator))
    {
        const auto shape = findMatrixShape(sampleRows(text, separator_));
        if (!shape) {
            throw ParseError(0, "this is no cost matrix: its rows' labels head no columns, and it "
                                "has no diagonal of zeros");
        }
        shape_ = *shape;
        if (!options.table.headings.empty()) {
            shapeByHeadings({shape_.header, {}}, options.table); // It refuses an unknown heading.
        }
    }

    Loaded read()
    {
        findCostColumns();
        const NumberStyle style = readSideColumns();
        readNodes(style);
        readCosts(style);
        loaded_.nodeLines = lines_;
        return loaded_;
    }

private:
    void forEachNode(const std::function<void(int node, const Row& row)>& visit) const
    {
        int node = 0;
        forEachRow(text_, separator_, options_.monitor, [&](const Row& row) {
            if (row.line >= shape_.firstLine && (!row.isComment() || row.numberCount() >= 2)) {
                visit(node++, row);
            }
        });
    }

    std::string nameOfColumn(int column) const
    {
        const std::string_view heading = shape_.header.cell(column);
        return heading.empty() ? "column " + std::to_string(column + 1) : quote(heading);
    }

    void findCostColumns()
    {
        std::multimap<std::string, int> free;
        for (const int column : shape_.labelledColumns()) {
            free.emplace(labelKey(shape_.header.cell(column)), column);
        }
        forEachNode([&](int node, const Row& row) {
            atLine(row.line, [&] { limits::checkNodeCount(node + 1, true); });
            lines_.push_back(row.line);
            width_ = std::max(width_, sizeOf(row.cells));
            if (shape_.labelColumn == none) {
                costColumns_.push_back(shape_.firstCost + node);
                return;
            }
            const std::string_view label = row.cell(shape_.labelColumn);
            const auto [first, last] = free.equal_range(labelKey(label));
            if (first == last) {
                throw ParseError(row.line, "the matrix has no column for the row " + quote(label));
            }
            const auto exact = std::find_if(first, last, [&](const auto& each) {
                return shape_.header.cell(each.second) == label;
            });
            const auto chosen = exact != last ? exact : first;
            costColumns_.push_back(chosen->second);
            free.erase(chosen);
        });
        if (shape_.labelColumn == none && costColumns_.back() >= width_) {
            throw ParseError(lines_.back(), "the matrix has more rows than columns");
        }
        width_ = std::max(width_, sizeOf(shape_.header.cells));
    }

    /// Keeps the columns that hold no costs, and returns the style of the numbers.
    NumberStyle readSideColumns()
    {
        const std::set<int> costs(costColumns_.begin(), costColumns_.end());
        constexpr int mostSideColumns = 50;
        if (width_ - sizeOf(costs) > mostSideColumns) {
            throw ParseError(lines_.back(), "the matrix ends after " + counted(sizeOf(costs), "row")
                                                + ", and has far more columns");
        }
        int prizeColumn = none;
        for (int column = 0; column < width_; ++column) {
            if (!costs.contains(column)) {
                sideColumns_[column] = {};
                prizeColumn = roleOfColumn(column) == Role::Prize ? column : prizeColumn;
            }
        }
        DecimalFinder decimals(options_, separator_);
        forEachNode([&](int node, const Row& row) {
            for (auto& [column, cells] : sideColumns_) {
                cells.emplace_back(row.cell(column));
                if (column == prizeColumn) {
                    decimals.see(row.cell(column), row.line, Amount::Prize);
                }
            }
            for (const int column : costColumns_) {
                decimals.see(row.cell(column), row.line,
                             column == costColumns_[node] ? Amount::Small : Amount::Length);
            }
        });
        return decimals.style(loaded_);
    }

    Role roleOfColumn(int column) const
    {
        const std::string heading(shape_.header.cell(column));
        const Role usual = roleOfHeading(heading);
        bool isTaken = false;
        for (const auto& [role, named] : options_.table.headings) {
            if (upperCase(trimmed(named)) == upperCase(heading)) {
                return role;
            }
            isTaken = isTaken || role == usual;
        }
        return isTaken ? Role::Ignore : usual;
    }

    /// Takes the first column beside the costs that is meant, and notes what it is used as.
    std::vector<std::string>
    takeSideColumn(const std::string& use,
                   const std::function<bool(int column, const Column& cells)>& isMeant)
    {
        for (auto side = sideColumns_.begin(); side != sideColumns_.end(); ++side) {
            if (isMeant(side->first, {side->second.begin(), side->second.end()})) {
                used_.push_back(use + " from " + nameOfColumn(side->first));
                return std::move(sideColumns_.extract(side).mapped());
            }
        }
        return {};
    }

    std::vector<std::string> takeLabels()
    {
        std::vector<std::string> labels =
            takeSideColumn("labels", [&](int column, const Column& cells) {
                const bool mayLabel = column < shape_.firstCost
                                      && roleOfColumn(column) != Role::Cluster
                                      && roleOfColumn(column) != Role::Prize;
                return column == shape_.labelColumn
                       || (mayLabel && distinctCount(cells) == sizeOf(cells));
            });
        if (labels.empty()) {
            for (const int column : costColumns_) {
                labels.emplace_back(shape_.header.cell(column));
            }
        }
        return labels;
    }

    std::vector<std::string> takeClusters()
    {
        std::vector<std::string> cells = takeSideColumn("cluster", [&](int column, const Column&) {
            return roleOfColumn(column) == Role::Cluster;
        });
        const auto isPlain = [](const auto& side) {
            return arePlainlyClusters({side.second.begin(), side.second.end()});
        };
        if (cells.empty() && !options_.clustering
            && std::ranges::count_if(sideColumns_, isPlain) == 1) {
            cells = takeSideColumn(
                "cluster", [](int, const Column& labels) { return arePlainlyClusters(labels); });
            loaded_.warnings.push_back("no column is headed \"cluster\", so the matrix takes its "
                                       + used_.back());
        }
        return cells;
    }

    void readNodes(const NumberStyle& style)
    {
        const auto takeRole = [&](Role role) {
            return takeSideColumn(nameOf(role), [&](int column, const Column&) {
                return roleOfColumn(column) == role;
            });
        };
        const std::vector<std::string> labels = takeLabels();
        const std::vector<std::string> prizes = takeRole(Role::Prize);
        const std::vector<std::string> clusterCells = takeClusters();
        const std::vector<std::string> names = takeRole(Role::Name);
        Draft& draft = loaded_.project.draft;
        draft.hasPositions = false;
        ClusterNames clusters(loaded_);
        for (int index = 0; index < sizeOf(lines_); ++index) {
            Node node;
            node.name = names.empty() ? "" : nameIn(names[index]);
            node.cluster = clusterCells.empty()
                               ? none
                               : clusters.clusterIn(clusterCells[index], lines_[index]);
            node.prize = prizes.empty() || prizes[index].empty()
                             ? 0
                             : style.read(prizes[index], lines_[index], "a prize");
            draft.nodes.push_back(node);
        }
        assignIds(loaded_, {labels.begin(), labels.end()});
        if (!options_.clustering) {
            clusters.warnOfDoubtfulNames();
        }
        used_.push_back("costs from " + counted(sizeOf(lines_), "column"));
        loaded_.description.columns = joined(used_, ", ");
        noteUnusedColumns();
    }

    void noteUnusedColumns()
    {
        std::vector<std::string> unused;
        for (const auto& [column, cells] : sideColumns_) {
            if (std::ranges::all_of(cells, &std::string::empty)
                && shape_.header.cell(column).empty()) {
                continue;
            }
            // Such a column may be a node's, whose row is lost.
            const auto isCost = [](const std::string& cell) {
                return cell.empty() || looksNumeric(cell) || meansNoEdge(cell);
            };
            const bool isAmongCosts = shape_.hasLabelsLast
                                          ? column < shape_.labelColumn
                                          : column > std::max(shape_.labelColumn, shape_.firstCost);
            if (isAmongCosts && roleOfColumn(column) == Role::Ignore
                && std::ranges::all_of(cells, isCost)) {
                throw ParseError(lines_.back(),
                                 "the matrix has no row for " + nameOfColumn(column)
                                     + "; add the row, or remove the column if it holds no costs");
            }
            unused.push_back(nameOfColumn(column));
        }
        if (!unused.empty()) {
            loaded_.description.leftOut.push_back("the values in " + firstFew(unused));
        }
    }

    void readCosts(const NumberStyle& style)
    {
        CostPairs costs(sizeOf(lines_));
        forEachNode([&](int node, const Row& row) {
            for (int other = 0; other < sizeOf(costColumns_); ++other) {
                const std::string_view cell = row.cell(costColumns_[other]);
                if (other == node || cell.empty()) {
                    continue; // The other half of the matrix may fill a blank.
                }
                costs.add(node, other, costIn(cell, row.line, style), row.line);
            }
        });
        costs.giveTo(loaded_);
        describeMissingEdges(loaded_);
    }

    std::string_view text_;
    const ReadOptions& options_;
    char separator_;
    MatrixShape shape_;
    int width_ = 0;
    std::vector<int> lines_; ///< By node, as is the next.
    std::vector<int> costColumns_;
    /// The cells of the other columns, until they are used.
    std::map<int, std::vector<std::string>> sideColumns_;
    std::vector<std::string> used_;
    Loaded loaded_;
};

} // namespace

Evidence evidenceOfCostMatrix(std::string_view text, const ReadOptions& options)
{
    // Someone who says which columns are x and y means points.
    if (namesAxes(options.table)) {
        return Evidence::None;
    }
    const std::vector<Row> rows = sampleRows(text, separatorOf(text, options.table.separator));
    const auto shape = findMatrixShape(rows);
    if (!shape) {
        return Evidence::None;
    }
    // Under headings x and y, a few zeros down the diagonal are chance.
    return shape->labelColumn == none && headsPoints(shape->header) ? Evidence::Weak
                                                                    : Evidence::Good;
}

Loaded readCostMatrix(std::string_view text, const ReadOptions& options)
{
    return CostMatrixReader(text, options).read();
}

} // namespace gmst
