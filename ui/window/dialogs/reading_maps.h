#pragma once

#include "core/io/reading/question.h"

#include <QListWidget>

// Small maps that show what a way to read a file gives.
namespace gmst::ui {

QPixmap mapOfReading(const Draft& draft, QSize size, const QWidget& shownIn);

/// The answers side by side, each with its map. The first is chosen.
QListWidget* listOfReadings(const std::vector<Answer>& answers, QWidget* parent);

} // namespace gmst::ui
