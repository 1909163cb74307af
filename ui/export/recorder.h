#pragma once

#include "core/model/stop.h"
#include "ui/export/web/recording.h"
#include "ui/workspace/snapshot.h"

// Each may be called on any thread, and may throw Stopped.
namespace gmst::ui {

/// What the reader of a lesson's page may do and see.
struct ReaderRights {
    bool movesDiagram = false; ///< And picks nodes.
    bool movesCursor = false;
    bool seesFigures = false;
};

/// The snapshot as it stands, and the states near it that the reader may call up.
Recording recordView(Snapshot snapshot, const ReaderRights& rights, const Monitor& monitor);

/// The whole run with these layers on show, thinned if it is long, as a web page.
std::string runAsWebPage(Snapshot snapshot, const Layers& layers, const Monitor& monitor);

} // namespace gmst::ui
