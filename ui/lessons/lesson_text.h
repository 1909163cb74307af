#pragma once

#include "ui/words/blank.h"

class QLabel;

namespace gmst::ui {

/// In the label's own type and colours. A term is a link whose target is the term. Formulas
/// shrink to fit a side column, or with `isWide` a page of text alone.
void showLessonText(QLabel& label, const QString& markup, bool isWide = false);
/// A lesson's markup as HTML for a browser.
QString webText(const QString& markup);

/// The markup of a word on the reader's own answer, which has this fault or none, and then of the
/// page's answer.
QString withVerdict(const Blank& blank, const QString& fault, const QString& answer);

} // namespace gmst::ui
