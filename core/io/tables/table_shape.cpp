#include "core/io/tables/table_shape.h"

#include "core/io/tables/headings.h"
#include "core/io/text/number_style.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

int filledCells(const Row& row)
{
    return static_cast<int>(
        std::ranges::count_if(row.cells, [](const std::string& cell) { return !cell.empty(); }));
}

/// NumPy writes "# x y cluster", whatever separates the data. Nothing if the comment is no such
/// list.
std::optional<Row> commentAsHeader(const Row& comment, int width)
{
    constexpr int mostWords = 100;
    const std::string text = joined(comment.cells, " ");
    Row header{{}, comment.line};
    for (const std::string_view word :
         splitWords(std::string_view(text).substr(text.find(':') + 1), "#,; \t", mostWords)) {
        header.cells.emplace_back(word);
    }
    return sizeOf(header.cells) == width && headsPoints(header) ? std::optional(header)
                                                                : std::nullopt;
}

/// A remark like "# x y label" tells no more than that the columns are in their plain order.
TableShape shapeUnderComment(const std::vector<Row>& rows, int header)
{
    TableShape shape{header, header + 1, rolesByHeading(rows[header])};
    const bool isPlain = shape.roles == Roles{Role::X, Role::Y, Role::Ignore}
                         || shape.roles == Roles{Role::X, Role::Y, Role::Name};
    if (isPlain && !headsHeights(rows[header].cell(2)) && !holdsFractions(shape.cells(rows, 2))
        && !nearlyAllAlone(shape.cells(rows, 2))) {
        shape.roles.back() = Role::Cluster;
    }
    return shape;
}

} // namespace

int TableShape::column(Role role) const
{
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? none : static_cast<int>(found - roles.begin());
}

bool TableShape::isAnglePart(int column) const
{
    return std::ranges::any_of(parts, [column](const auto& axis) {
        const auto [minutes, seconds, hemisphere] = axis.second;
        return column == minutes || column == seconds || column == hemisphere;
    });
}

Column TableShape::cells(const std::vector<Row>& rows, int column) const
{
    constexpr int cellsSearched = 8; // Counting the numbers of every wide row would be slow.
    Column found;
    for (int index = firstData; index < sizeOf(rows); ++index) {
        const Row& row = rows[index];
        const bool isTotal = index + 1 == sizeOf(rows) && row.namesTotal();
        const bool isAside =
            (sizeOf(row.cells) <= cellsSearched || index == firstData) && row.numberCount() == 0;
        if (!isTotal && !isAside && !row.isComment()) {
            found.push_back(row.cell(column));
        }
    }
    return found;
}

std::string_view TableShape::heading(const std::vector<Row>& rows, int column) const
{
    return header == none ? std::string_view{} : rows[header].cell(column);
}

std::string TableShape::nameOfColumn(const std::vector<Row>& rows, int column) const
{
    return heading(rows, column).empty() ? "column " + std::to_string(column + 1)
                                         : quote(heading(rows, column));
}

std::optional<TableShape> locateData(std::vector<Row>& rows)
{
    const auto first = std::ranges::find_if(rows, &Row::mayBeData);
    for (int row = 0; row < std::min(mostTitleRows, sizeOf(rows) - 1); ++row) {
        const bool isComment = rows[row].isComment();
        if (isComment && first - rows.begin() > row && first != rows.end()
            && rows[row].cells.size() != first->cells.size()) {
            if (const auto header = commentAsHeader(rows[row], sizeOf(first->cells))) {
                rows[row] = *header;
                return shapeUnderComment(rows, row);
            }
        }
        const bool isProse = isComment && rows[row].cells.size() > rows.back().cells.size();
        if (!isProse && rows[row + 1].cells.size() > 1 && headsPoints(rows[row])) {
            return TableShape{row, row + 1, rolesByHeading(rows[row])};
        }
    }
    if (first == rows.end()) {
        return std::nullopt;
    }
    TableShape shape{none, static_cast<int>(first - rows.begin()), {}};
    if (shape.firstData > 0 && !rows[shape.firstData - 1].isComment()) {
        const Row& above = rows[shape.firstData - 1];
        if (filledCells(above) == filledCells(*first)) {
            // With a number where x or y stands, it is a row of data that has a fault.
            if (looksNumeric(above.cell(0)) || looksNumeric(above.cell(1))) {
                --shape.firstData;
            } else {
                shape.header = shape.firstData - 1;
            }
        } else if (above.cells.size() == first->cells.size() && above.cell(0).empty()
                   && above.numberCount() == 0 && filledCells(above) + 1 == filledCells(*first)) {
            shape.header = shape.firstData - 1; // pandas gives its index no heading.
        }
    }
    return shape;
}

} // namespace gmst
