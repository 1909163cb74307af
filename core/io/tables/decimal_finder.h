#pragma once

#include "core/io/tables/table.h"
#include "core/io/text/number_style.h"

namespace gmst {

/// What a number in a table stands for. Those of one kind are alike in size and in spelling.
enum class Amount : std::uint8_t {
    Length, ///< A coordinate or a cost.
    Prize,
    Small ///< It never runs to thousands: degrees, or a matrix's diagonal.
};

/// Learns a table's decimal mark from the numbers that it has as text.
class DecimalFinder {
public:
    DecimalFinder(const ReadOptions& options, const Table& table);

    void see(Cell cell, int line, Amount amount);
    /// Notes what must be asked before the numbers can be read.
    NumberStyle style(Loaded& loaded) const;

private:
    const Table& table_;
    NumberStyle style_;
    ThousandsDoubt lengths_;
    ThousandsDoubt prizes_;
    std::string doubtfulComma_;
    int commaLine_ = 0;
};

/// Throws a ParseError that names the cell. `what` is like "a prize".
double numberIn(Cell cell, const NumberStyle& style, int line, std::string_view what);
/// The same, but an empty cell is zero.
double prizeIn(Cell cell, const NumberStyle& style, int line);

} // namespace gmst
