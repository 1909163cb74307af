#pragma once

#include "ui/lessons/lesson.h"
#include "ui/workspace/snapshot.h"

// A page's words, with the solver's numbers in them.
namespace gmst::ui {

/// The value of each quantity, by its name.
using PageNumbers = std::map<QString, double>;

PageNumbers numbersOf(const Snapshot& snapshot);

QString filledIn(const QString& markup, const PageNumbers& numbers);
/// A sentence for each @check that the numbers contradict.
QStringList failedChecksOf(const PageState& shown, const PageNumbers& numbers);

/// The number that a page asks for, from the numbers of its answer. Nothing until they are known.
std::optional<double> rightNumberOf(const Page& page, const PageNumbers& ofAnswer);
/// The page with the numbers from before the reveal in its question, choices and reasons. If there
/// is a right number, two choices follow its slips: that number, and an empty one that stands for
/// all others.
Page askedPageOf(const Lesson& lesson, int page, const PageNumbers& numbers,
                 const PageNumbers& ofAnswer);

} // namespace gmst::ui
