#pragma once

#include "ui/canvas/canvas.h"
#include "ui/window/file_commands.h"

namespace gmst::ui {

/// The Edit menu's work, on the selection.
struct EditCommands {
    Document& document;
    const Theme& theme;
    Canvas& canvas;
    FileCommands& files;

    void copy() const;
    void paste() const;
    void removeSelection() const;
    void selectAll() const;
    void merge() const;
    void split() const;
    void clusterPoints() const;
    void editDescription() const;
    /// Returns false if the instance is too large.
    bool setUpBlackboard() const;
    void setCostKind(CostKind kind) const;

private:
    void paste(const Loaded& loaded, bool ours) const;
};

} // namespace gmst::ui
