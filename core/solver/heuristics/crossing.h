#pragma once

#include "core/solver/heuristics/heuristics.h"

namespace gmst {

/// Two good trees of a large instance differ in patches that hardly affect each other. Gives the
/// better one each patch of the other that improves it.
Tree crossed(const Heuristics& heuristics, Tree better, Tree other);

} // namespace gmst
