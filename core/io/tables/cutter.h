#pragma once

#include "core/io/tables/table.h"

// Text as rows of cells, the way spreadsheets save and copy it.
namespace gmst {

/// Cells beyond these are dropped from a row of a table of points.
inline constexpr int widestPointRow = 1000;

/// Titles and notes above a table's header are passed over for so many rows.
inline constexpr int mostTitleRows = 50;

class Cutter {
public:
    /// A space as the separator means any run of blanks. Cells point into `text` or `store`.
    Cutter(std::string_view text, std::string_view separator, TextStore& store,
           bool keepsQuotedBlanks = false);

    /// Takes the next row that is not blank, if there is one. Throws a ParseError if it is too
    /// long.
    bool takeRow(Row& row, int mostCells);
    /// As far as they can be cut.
    std::vector<Row> takeRows(int mostRows, int mostCells);
    double shareDone() const { return 1 - static_cast<double>(rest_.size()) / size_; }
    /// The lines of the first few quotes that were taken as text.
    const std::vector<int>& strayQuotes() const { return strayQuotes_; }

private:
    std::size_t lengthOfCell(std::string_view text) const;
    std::string_view takeCell();
    std::optional<std::string_view> takeQuoted();
    bool swallowsRows() const;

    double size_;
    std::string_view rest_; ///< From the start of the row on.
    std::string_view row_;  ///< What is left of the longest row that is allowed.
    std::string_view separator_;
    TextStore& store_;
    bool keepsQuotedBlanks_;
    int line_ = 1;
    std::vector<int> strayQuotes_;
};

/// The one that cuts the text into the most rows of numbers.
std::string separatorOf(std::string_view text);

} // namespace gmst
