#pragma once

#include <QString>

#include <cstdint>
#include <vector>

// Formulas as people write them in TeX.
namespace gmst::ui {

/// The formula in the few pieces of TeX that FormulaView knows: \alpha and \le become their signs,
/// x_1 gets its braces, and \text is \rm. An unknown command stays as it is, for its author to see.
QString simpleFormula(const QString& tex);

/// A simple formula as a tree. The pictures and the HTML are both made from it.
struct FormulaPart {
    enum class Kind : std::uint8_t { Character, Group, Subscript, Superscript, Fraction, Sum };

    Kind kind;
    /// Side by side; under a sum they are its limit. A fraction has two groups, above and below.
    std::vector<FormulaPart> parts;
    QChar character{};
    bool italic = false;
};

std::vector<FormulaPart> parseFormula(QStringView formula);

/// Whether a simple formula has parts above each other, so that it needs a picture.
bool isStacked(const QString& formula);

/// A simple formula that is not stacked, as HTML for a line of text.
QString inlineFormulaHtml(const QString& formula);

} // namespace gmst::ui
