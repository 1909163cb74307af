#pragma once

#include "core/model/stop.h"

#include <string>
#include <string_view>
#include <vector>

// Text as rows of cells, the way spreadsheets save and copy it.
namespace gmst {

struct Row {
    std::vector<std::string> cells; ///< Trimmed, without the empty ones at the end.
    int line = 0;

    std::string_view cell(int column) const
    {
        return column >= 0 && column < static_cast<int>(cells.size()) ? cells[column]
                                                                      : std::string_view{};
    }
    /// An angle like 59°52′N counts as one. A WKT point counts as two, as do two angles in one
    /// cell.
    int numberCount() const;
    /// It starts with "#", and not with a spreadsheet's error such as "#N/A".
    bool isComment() const;
    /// It starts with a word like "Total".
    bool namesTotal() const;
    bool mayBeData() const { return numberCount() >= 2 && !isComment(); }
};

/// Of a table that is kept whole in memory.
inline constexpr int mostTableCells = 8'000'000;

/// Cells beyond these are dropped from a row of a table of points.
inline constexpr int widestPointRow = 1000;

/// Titles and notes above a table's header are passed over for so many rows.
inline constexpr int mostTitleRows = 50;

/// What becomes of the blanks at the ends of a quoted cell.
enum class QuotedBlanks : std::uint8_t { Trimmed, Kept };

/// The rows that are not blank. A space as the separator means any run of blanks.
/// Throws a ParseError on a quote that is never closed, a row that is too long, or more than
/// `mostRows` rows.
std::vector<Row> splitRows(std::string_view text, char separator, int mostRows,
                           const Monitor& monitor = {},
                           QuotedBlanks blanks = QuotedBlanks::Trimmed);

/// The first rows that are not blank, as far as they can be cut.
std::vector<Row> firstRows(std::string_view text, char separator, int mostRows,
                           int mostCells = widestPointRow);
/// The same for the opening of a text, with rows that may be as wide as a matrix.
std::vector<Row> sampleRows(std::string_view text, char separator);

/// Gives each row that is not blank to `visit` and keeps none, so there may be as many cells as the
/// largest matrix has. Throws like splitRows.
void forEachRow(std::string_view text, char separator, const Monitor& monitor,
                const std::function<void(const Row&)>& visit);

} // namespace gmst
