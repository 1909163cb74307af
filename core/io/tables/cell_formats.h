#pragma once

#include <cstdint>
#include <string>

// A workbook keeps dates and times as numbers, and only a cell's format tells them from others.
namespace gmst {

enum class CellFormat : std::uint8_t {
    Number,
    Date,
    Time,  ///< Without a date. People also use this for degrees, minutes and seconds.
    South, ///< Degrees whose hemisphere only the format shows, as is the next.
    West
};

/// For one of the formats that ECMA-376 knows by number alone.
CellFormat builtInFormat(std::int64_t id);
/// For a format's code, like "dd.mm.yyyy" or "[h]:mm".
CellFormat formatOfCode(const std::string& code);

/// A number of days as a date or a time, like "2026-05-03" or "52:31:12". The format is either.
std::string dateOrTimeText(double days, CellFormat format, bool countsFrom1904);

/// Undoes the escapes like "_x000D_" by which a workbook's texts hold what XML cannot.
std::string unescapedCellText(const std::string& text);

} // namespace gmst
