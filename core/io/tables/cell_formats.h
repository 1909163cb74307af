#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace gmst {

/// How a workbook shows a number. Only that tells a date from a number, west from east, and the
/// label 1.10 from 1.1.
class CellFormat {
public:
    /// For a code like "dd.mm.yyyy" or 0.00"°W".
    explicit CellFormat(const std::string& code = {});
    /// For one of the formats that ECMA-376 knows by number alone.
    static CellFormat builtIn(std::int64_t id);

    /// A number of days is a date or a time. People use times for degrees, minutes and seconds too.
    bool isDateOrTime() const { return sections_.front().kind != Kind::Number; }
    /// With the format's own words, but unrounded. Dates are like "2026-05-03", times "52:31:12".
    std::string shown(double value, bool countsFrom1904 = false) const;

private:
    /// A later one wins: "m" is a month only where no hour or second makes it a minute.
    enum class Kind : std::uint8_t { Number, Month, Time, Date };
    struct Section {
        std::string comparison{}; ///< Like "<=". Empty if the section has no condition.
        double limit = 0;
        Kind kind = Kind::Number;
        std::string pattern{}; ///< What is shown, with marks in the places of digits.
    };

    const Section& sectionFor(double value) const;

    std::vector<Section> sections_;
};

/// Undoes the escapes like "_x000D_" by which a workbook's texts hold what XML cannot.
std::string unescapedCellText(const std::string& text);

} // namespace gmst
