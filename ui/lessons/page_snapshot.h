#pragma once

#include "ui/lessons/lesson.h"
#include "ui/workspace/snapshot.h"

// What a lesson's page shows. The player sets the window to it, and `snapshotOf` computes it with
// no window. Whatever looks up a file, a node or a cluster may throw an Error.
namespace gmst::ui {

/// The page's instance, as its file or the lesson holds it.
Project sourceOf(const Lesson& lesson, const PageState& shown);
/// That under the page's settings.
Project projectOf(Project source, const PageState& shown);
/// `shown` is one of the lesson's own. It, or a page before it, may lie beyond where the run
/// stalls.
Goal goalOf(const Lesson& lesson, const PageState& shown);
/// The record that the page names, which may lie past the end of the run.
int wantedIndexOf(const PageState& shown, const History& history);
/// The page's record, in a run that has reached its goal.
int indexOf(const PageState& shown, const History& history);

View viewOf(const Page& page, bool revealed, const Draft& draft);
std::vector<int> picksOf(const PageState& shown, const Draft& draft);
ManualPriceState manualPricesOf(const PageState& shown, const Draft& draft);

/// It may be called on any thread. Its errors name the lesson's line, and it may throw Stopped.
Snapshot snapshotOf(const Lesson& lesson, int page, bool revealed, const Stop& stop);

} // namespace gmst::ui
