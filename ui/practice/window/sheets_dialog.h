#pragma once

#include <QString>

class QWidget;

namespace gmst::ui {

/// Asks how many sheets and where, and writes them. Returns their folder, or nothing.
QString askForExerciseSheets(QWidget* window);

} // namespace gmst::ui
