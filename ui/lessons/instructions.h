#pragma once

#include "ui/lessons/lesson.h"

namespace gmst::ui {

/// An instruction that sets what a page shows. The reader and the writer are made from these.
struct Instruction {
    QString word;
    /// Throws an Error if the value is not allowed.
    std::function<void(PageState&, const QString& value)> read;
    /// The value of each line that it takes to say this.
    std::function<QStringList(const PageState&)> write;
};

/// The settings, and then the view.
const std::vector<Instruction>& allInstructions();

/// Throws an Error if the text is no number in this range.
double numberIn(const QString& text, double least, double most);

} // namespace gmst::ui
