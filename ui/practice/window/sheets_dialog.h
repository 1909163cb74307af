#pragma once

#include <QString>

class QWidget;

namespace gmst::ui {

/// Asks which sheets and where, and writes them. Returns their folder, or nothing.
QString askForExerciseSheets(QWidget* window);

} // namespace gmst::ui
