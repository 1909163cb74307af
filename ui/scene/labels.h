#pragma once

#include "ui/scene/scene.h"

namespace gmst::ui {

/// The names of clusters and nodes, and the costs of edges. A name that finds no free place is
/// left out; zooming in makes room for it. Where nodes are many, only the best tree's are named.
Naming drawLabels(const PlacedScene& placed);

} // namespace gmst::ui
