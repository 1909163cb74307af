#pragma once

#include "ui/lessons/lesson.h"

namespace gmst::ui {

class Workspace;

/// The cursor, the layers, the charts, the panel and the parcel on show. There must be a record.
PageState captureLook(const Workspace& workspace);

/// What the workspace shows, with no text. Its instance goes into the lesson, with its fork and its
/// pinned runs, unless it is a sample. Throws an Error if there is no run to show.
PageState captureView(const Workspace& workspace, Lesson& lesson);

/// Whether one of the lesson's pages shows an embedded copy of this draft.
bool holdsDraft(const Lesson& lesson, const Draft& draft);

} // namespace gmst::ui
