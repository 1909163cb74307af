#pragma once

#include "core/model/names.h"

#include <QColor>
#include <QString>

#include <map>

// The markup of a lesson's text; docs/teaching.md describes it. Each line is one block.
namespace gmst::ui {

/// Whether a line of a file starts a block, and so does not continue the line before.
bool startsBlock(const QString& line);

/// Markup that shows exactly this text.
QString asMarkup(const QString& plain);

/// The first command in the line's formulas that cannot be set, or nothing.
QString unknownCommandIn(const QString& line);

/// The markup with a text in place of each {name}, but for the braces that belong to a formula.
QString withValues(const QString& markup, const std::map<QString, QString>& values);

enum class Medium : std::uint8_t { Window, Web, Paper };

/// The markup with the text of each {window web: text} that names this medium, and without the
/// others.
QString forMedium(const QString& markup, Medium medium);

struct HtmlLook {
    QColor ink = Qt::black;
    /// Of a term, which is a link whose target is the term. Not valid: a term is a definition, with
    /// its meaning as a tip.
    QColor termColour{};
    double textPixels = 16;
    double pictureScale = 1; ///< A formula's picture has so many pixels to one of the text's.
    double width = 10'000;   ///< A wider formula is broken into lines.
};

/// For Qt and for browsers alike. Whatever the text holds stays text, and a mark without its
/// partner is just a sign.
QString richTextHtml(const QString& markup, const HtmlLook& look);

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Medium> {
    static constexpr std::array words{"window", "web", "paper"};
};
