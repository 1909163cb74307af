#pragma once

#include "ui/scene/scene.h"

// What stands around the nodes of a scene.
namespace gmst::ui {

/// Halos whose areas are the prizes. That of a prize below zero is a dashed ring.
void drawPrizes(const PlacedScene& placed, Drawing& ground);

/// Under the nodes and edges that the scene points at.
void drawPointerWashes(const PlacedScene& placed);

/// The marks of nodes that are fixed, excluded, required, forbidden, picked or selected.
void drawNodeSigns(const PlacedScene& placed);

} // namespace gmst::ui
