#pragma once

#include <QWidget>

namespace gmst::ui {

/// Makes the window's figures, headings and fields explain their term on pointing, from the
/// glossary. A widget's own tooltip comes first.
void explainTermsIn(QWidget& window);

} // namespace gmst::ui
