#pragma once

#include <QString>

#include <cstdint>
#include <vector>

// Formulas as people write them in TeX.
namespace gmst::ui {

/// The formula in the few pieces of TeX that FormulaView knows: \alpha and \le become their signs,
/// and \text is \rm. An unknown command becomes a note that names it, for its author to see.
QString simpleFormula(const QString& tex);
/// The first, with its backslash. Empty if there is none.
QString unknownTexCommand(const QString& tex);

/// A simple formula as a tree. The pictures and the HTML are both made from it.
struct FormulaPart {
    enum class Kind : std::uint8_t {
        Character,
        Group,
        Subscript,
        Superscript,
        Fraction,
        Sum,
        Hat,
        Tilde,
        Overline
    };

    Kind kind;
    /// Side by side; under a sum they are its limit. A fraction has two, above and below.
    std::vector<FormulaPart> parts;
    QString character{};
    bool italic = false;
};

std::vector<FormulaPart> parseFormula(const QString& formula);

/// For a screen reader.
QString formulaInWords(const std::vector<FormulaPart>& parts);

/// Whether a simple formula has parts above each other, or letters that the text's font lacks.
bool needsPicture(const QString& formula);

/// A simple formula that needs no picture, as HTML for a line of text.
QString inlineFormulaHtml(const QString& formula);

} // namespace gmst::ui
