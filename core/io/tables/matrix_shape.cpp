#include "core/io/tables/matrix_shape.h"

#include "core/io/tables/cluster_names.h"
#include "core/io/tables/decimal_finder.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <QString>

#include <set>
#include <span>

namespace gmst {
namespace {

/// Labels, ids, clusters and the like may stand before the costs, or after them.
constexpr int mostLeadingColumns = 5;
constexpr int matrixRowsSampled = 12;

using SomeRows = std::span<const Row>;

/// R and pandas leave out the empty corner when blanks separate the cells.
Row withCorner(Row header, SomeRows rows)
{
    if (!header.text(0).empty()
        && (std::ranges::max_element(rows, {}, &Row::width)->width() == header.width() + 1
            || labelKey(header.text(0)) == labelKey(rows.front().text(0)))) {
        header.cells.insert(header.cells.begin(), Cell{});
    }
    return header;
}

/// Whether each row's label heads a column of costs.
bool labelsHeadColumns(const MatrixShape& shape, SomeRows rows)
{
    const Row& header = shape.header;
    const int labelColumn = shape.labelColumn;
    if (looksNumeric(header.text(labelColumn)) || rows.size() < 2) {
        return false;
    }
    std::map<std::string, int> columnOf;
    for (const int column : shape.labelledColumns()) {
        columnOf.try_emplace(labelKey(header.text(column)), column);
    }
    columnOf.erase("");
    std::set<int> columns;
    int found = 0;
    for (const Row& row : rows) {
        if (const auto place = columnOf.find(labelKey(row.text(labelColumn)));
            place != columnOf.end()) {
            ++found;
            columns.insert(place->second);
        }
    }
    // One slip in a label should still be reported as a fault of a matrix.
    constexpr int fewestToBearASlip = 4;
    if (sizeOf(columns) < sizeOf(rows) - (found >= fewestToBearASlip ? 1 : 0)) {
        return false;
    }
    return std::ranges::any_of(rows, [&](const Row& row) {
        return std::ranges::any_of(columns,
                                   [&](int column) { return looksNumeric(row.text(column)); });
    });
}

/// Whether the cells from this column on have zeros down the diagonal, and costs on both sides.
bool showsDiagonal(SomeRows rows, int firstCost)
{
    constexpr int fewestRows = 3;
    if (sizeOf(rows) < fewestRows) {
        return false;
    }
    int costs = 0;
    int mirrored = 0;
    for (int row = 0; row < sizeOf(rows); ++row) {
        const std::string_view own = rows[row].text(firstCost + row);
        if (NumberStyle(DecimalMark::Comma).parse(own) != 0.0 && parseNumber(own) != 0.0
            && !meansInfinity(own)
            && !(looksNumeric(own) && own == rows.front().text(firstCost)
                 && own.starts_with("999"))) {
            return false;
        }
        for (int other = 0; other < row; ++other) {
            const std::string_view cell = rows[row].text(firstCost + other);
            if (!looksNumeric(cell) && !meansNoEdge(cell)) {
                return false;
            }
            costs += parseNumber(cell) != 0.0 ? 1 : 0;
            mirrored += cell == rows[other].text(firstCost + row) ? 1 : 0;
        }
    }
    // Three zeros can be chance, so the smallest matrix must be symmetric too.
    return costs > 0 && (sizeOf(rows) > fewestRows || mirrored == fewestRows);
}

} // namespace

std::vector<int> MatrixShape::labelledColumns() const
{
    std::vector<int> columns;
    for (int column = 0; column < sizeOf(header.cells); ++column) {
        if (hasLabelsLast ? column < labelColumn : column > labelColumn) {
            columns.push_back(column);
        }
    }
    return columns;
}

std::optional<MatrixShape> findMatrixShape(const std::vector<Row>& sample)
{
    std::vector<Row> rows = sample;
    std::erase_if(rows, [](const Row& row) {
        return (row.isComment && row.numberCount(2) < 2) || means(row.lead(), Word::Total);
    });
    // The header may be numbers, and the first row of a triangle may have just one.
    const auto firstNumbers =
        static_cast<int>(std::ranges::find_if(rows, &Row::mayBeData) - rows.begin());
    constexpr int mostRowsBeforeNumbers = 2;
    for (int first = std::max(0, firstNumbers - mostRowsBeforeNumbers);
         first <= firstNumbers + 1 && first < sizeOf(rows); ++first) {
        const SomeRows body =
            SomeRows(rows).subspan(first, std::min(matrixRowsSampled, sizeOf(rows) - first));
        const Row above = first > 0 ? rows[first - 1] : Row{};
        const Row header = withCorner(above, body);
        const int width = std::ranges::max_element(body, {}, &Row::width)->width();
        for (int column = 0; column < width && body.front().cells != above.cells; ++column) {
            MatrixShape leading{header, body.front().line, column};
            MatrixShape last{above, body.front().line, column, none, true};
            if (column < mostLeadingColumns && labelsHeadColumns(leading, body)) {
                return leading;
            }
            if (column >= std::max(2, width - mostLeadingColumns)
                && !looksNumeric(body.front().text(column)) && labelsHeadColumns(last, body)) {
                return last;
            }
        }
        for (int column = 0; column < mostLeadingColumns; ++column) {
            if (showsDiagonal(body, column)) {
                const bool isHeaded = above.width() + 1 >= width;
                return MatrixShape{isHeaded ? (column > 0 ? header : above) : Row{},
                                   body.front().line, none, column};
            }
        }
    }
    return std::nullopt;
}

std::string labelKey(std::string_view label)
{
    constexpr std::size_t longestLabel = 400;
    QString key = QString::fromStdString(nameIn(label.substr(0, longestLabel))).toCaseFolded();
    key.removeIf([](QChar letter) { return letter.unicode() < 128 && !letter.isLetterOrNumber(); });
    const bool isMadeName = key.size() > 1 && key[0] == u'x' && key[1].isDigit();
    return key.sliced(isMadeName ? 1 : 0).toStdString();
}

bool meansNoEdge(std::string_view cell)
{
    return meansInfinity(cell) || means(cell, Word::Missing);
}

double costIn(Cell cell, int line, const NumberStyle& style)
{
    const double cost = !parseNumber(cell.text) && meansNoEdge(cell.text)
                            ? infinity
                            : numberIn(cell, style, line, "a cost");
    if (cost < 0) {
        throw ParseError(line, "the cost " + toText(cost)
                                   + " is negative; where there is no edge, write inf");
    }
    return cost;
}

void reportOnCosts(Loaded& loaded, const std::vector<int>& lines)
{
    if (!lines.empty()) {
        loaded.doubts.push_back({lines, "a cost of 0 between two clusters is an edge for free; if "
                                        "it stands for a missing route, write inf"});
    }
    if (const auto missing = std::ranges::count(loaded.project.draft.table->pairs(), infinity);
        missing > 0) {
        loaded.description.costs =
            describeCosts(CostKind::Table) + ", with no edge for " + counted(missing, "pair");
    }
}

} // namespace gmst
