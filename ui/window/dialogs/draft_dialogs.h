#pragma once

#include "core/model/draft.h"
#include "ui/drawing/theme.h"

class QWidget;

// Dialogs that make a draft, with a preview that follows their fields. Each gives nothing if it is
// cancelled.
namespace gmst::ui {

std::optional<Draft> askToGenerate(QWidget* parent, const Theme& theme);
std::optional<Draft> askToCluster(QWidget* parent, const Theme& theme, const Draft& draft);

} // namespace gmst::ui
