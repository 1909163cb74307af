#pragma once

#include "ui/scene/scene.h"

// The layers that show why the tree moves: each break's fine, as ink along it at the map's scale,
// and the ghosts of what the tree has just given up.
namespace gmst::ui {

void drawFines(const PlacedScene& placed);
void drawGhosts(const PlacedScene& placed);
/// The amounts that go with both. Without room to read them all, the largest.
std::vector<Callout> fineCallouts(const PlacedScene& placed);

} // namespace gmst::ui
