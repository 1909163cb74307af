#pragma once

#include "ui/export/export_formats.h"

namespace gmst::ui {

/// Throws an Error if the size is absurd, or a colour or the font is unknown.
void checkRequest(const ExportRequest& request);

/// What the user should know of the file before they use it. Only for the window's own thread.
std::vector<std::string> exportWarnings(const Snapshot& snapshot, const ExportRequest& request);

/// Writes the whole file, or throws an Error or Stopped and leaves none. It may be called on any
/// thread while the window's thread runs its event loop.
void runExport(const Snapshot& snapshot, const ExportRequest& request, const Monitor& monitor = {});

} // namespace gmst::ui
