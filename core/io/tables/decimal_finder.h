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
    /// The first number like 1,234 or 1.234, and what others of its kind say about it.
    struct Example {
        std::string text;
        int line = 0;
        bool hasWholeBeside = false; ///< Like 900 beside 1.100.
        bool isRefuted = false;      ///< By one like 1200.
    };

    const Table& table_;
    NumberStyle style_;
    Example comma_;
    std::array<Example, 3> points_; ///< By amount.
};

/// Throws a ParseError that names the cell. `what` is like "a prize".
double numberIn(Cell cell, const NumberStyle& style, int line, std::string_view what);
/// The same, but an empty cell is zero.
double prizeIn(Cell cell, const NumberStyle& style, int line);

} // namespace gmst
