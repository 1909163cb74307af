#pragma once

#include "core/model/draft.h"

namespace gmst {

/// The draft with positions to draw it by; one that has them is returned as it is.
/// Costs that fit a plane give a map. Others give a ring of clusters.
Draft withPositions(Draft draft);

} // namespace gmst
