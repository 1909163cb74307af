#pragma once

#include "ui/diagrams/diagram.h"
#include "ui/scene/scene.h"

namespace gmst::ui {

/// Rings the nodes whose prices the diagram shows, on top of a scene, and names them with those
/// prices. It draws nothing for a diagram that has no price of its own.
void drawPriceTags(DiagramKind diagram, const ShownRecord& input, const Scene& scene,
                   const Viewport& viewport, const Theme& theme, Drawing& drawing);

} // namespace gmst::ui
