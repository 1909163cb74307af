#pragma once

#include "ui/export/illustration.h"

namespace gmst::ui {

/// What a figure can show: the tree, the charts, each diagram, and the tree beside either.
struct ExportView {
    std::string word; ///< For --view.
    QString title;
    Content content;
    std::optional<DiagramKind> diagram;
};

const std::vector<ExportView>& allExportViews();

} // namespace gmst::ui
