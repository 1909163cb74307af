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
    using NodesEdit = std::function<void(Draft&, const std::vector<int>& nodes)>;
    void editSelection(const QString& name, const NodesEdit& change) const;
    void selectAll() const;
    void clusterPoints() const;
    void editDescription() const;
    /// Returns false if the instance is too large.
    bool setUpBlackboard() const;
    void setCostKind(CostKind kind) const;

private:
    void paste(const Loaded& loaded, bool ours) const;
};

} // namespace gmst::ui
