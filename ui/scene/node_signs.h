#pragma once

#include "ui/scene/scene.h"

// What stands around the nodes of a scene.
namespace gmst::ui {

/// Halos whose areas are the prizes. That of a prize below zero is a dashed ring.
void drawPrizes(const Stage& stage);

/// Under the nodes and edges that the scene points at.
void drawPointerWashes(const Stage& stage);

/// The marks of nodes that are fixed, excluded, required, forbidden, picked or selected.
void drawNodeSigns(const Stage& stage);

} // namespace gmst::ui
