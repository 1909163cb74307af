#pragma once

#include "core/io/reading/project.h"
#include "ui/workspace/workspace.h"

// The "view" of a .gmst file. Its keys and values are those of a lesson's instructions.
namespace gmst::ui {

/// Empty if there is no run to show.
SavedView viewToSave(const Workspace& workspace);
/// Throws a ParseError if a value is not allowed.
void checkView(const Loaded& loaded);
/// For the project that the document has just been given. Its view must be sound.
void restoreView(Workspace& workspace, const Project& project);

} // namespace gmst::ui
