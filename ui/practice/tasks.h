#pragma once

#include "ui/practice/exercise.h"
#include "ui/practice/practice_case.h"

// The tasks of each part of an exercise, and the pieces that they share. No task's text or form
// gives away the answer to another, because a sheet shows them all at once.
namespace gmst::ui {

std::vector<ExerciseTask> iterationTasks(const PracticeCase& practice);
std::vector<ExerciseTask> feasibilityTasks(const PracticeCase& practice);
std::vector<ExerciseTask> searchTasks(const PracticeCase& practice);

/// "a → b1".
QString arcName(const Draft& draft, Edge arc);
/// "a → b1, b2 → c1 and c1 → d2".
QString arcNames(const Draft& draft, const std::vector<Edge>& arcs);
/// A row for each start of an arc, and a column for each end.
std::vector<std::vector<FormCell>> arcForm(const Draft& draft,
                                           const std::function<FormCell(Edge)>& cellOf);
/// That form as markup.
QString arcTable(const Draft& draft, const std::function<QString(Edge)>& textOf);
/// "a → b1 and b2 → c1, for 12 + 9 = 21".
QString answerSum(const PricedCase& priced, const RelaxedAnswer& answer);

Blank reducedCostBlank(const PricedCase& priced, Edge arc, const QString& keyStart);
/// A line of a list.
QString reducedCostWorking(const PricedCase& priced, Edge arc);
Blank boundBlank(const PricedCase& priced, const QString& keyStart);

} // namespace gmst::ui
