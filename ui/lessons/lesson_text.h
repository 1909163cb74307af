#pragma once

#include <QStringList>

// A lesson marks a term where it first explains it: [[price]].
namespace gmst::ui {

QStringList markedTerms(const QString& text);

/// The text as HTML. Each term is a bold link, whose target is the term.
QString lessonHtml(const QString& text, const QString& termColour);

} // namespace gmst::ui
