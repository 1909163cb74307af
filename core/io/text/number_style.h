#pragma once

#include "core/io/read_options.h"

#include <optional>
#include <string_view>

namespace gmst {

/// Reads numbers as one file writes them: 1234.5, 1234,5, 1,234.5, 1.234,5 or 1 234,5.
class NumberStyle {
public:
    NumberStyle() = default;
    explicit NumberStyle(DecimalMark mark) : mark_(mark) {}

    /// Takes the decimal mark from the first number that leaves no doubt about it.
    void learnFrom(std::string_view text);
    bool isKnown() const { return mark_.has_value(); }

    std::optional<double> parse(std::string_view text) const;
    /// Whether the text is like 1,234 and no other number has shown what the comma means.
    bool isAmbiguous(std::string_view text) const;
    /// Throws a ParseError that names the text. `what` is like "a coordinate".
    double read(std::string_view text, int line, std::string_view what) const;

private:
    std::optional<DecimalMark> mark_;
};

/// Whether it is "inf" as some program writes it.
bool meansInfinity(std::string_view text);

/// A number that stands alone, as one typed into a field does. Throws a ParseError if it is none.
double numberInAnyStyle(std::string_view text);

/// Whether the text is a number in any style.
bool looksNumeric(std::string_view text);

} // namespace gmst
