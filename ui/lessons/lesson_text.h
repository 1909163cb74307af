#pragma once

#include "ui/lessons/lesson.h"

class QLabel;

namespace gmst::ui {

/// In the label's own type and colours. A term is a link whose target is the term. Formulas
/// shrink to fit a side column, or with `isWide` a page of text alone.
void showLessonText(QLabel& label, const QString& markup, bool isWide = false);
/// A lesson's markup as HTML for a browser.
QString webText(const QString& markup);

/// A choice as the reader sees it, which for a number is rounded.
QString choiceText(const Page& page, int choice);

/// The markup of an answer, after a word on the reader's own choice, which may be `none`.
QString withVerdict(const Page& page, int choice, const QString& answer);

} // namespace gmst::ui
