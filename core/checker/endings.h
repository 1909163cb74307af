#pragma once

#include "core/checker/field.h"

// What can be seen without prices.
namespace gmst::checker {

/// Throws a Refusal unless the root cannot reach every cluster, or only one choice is left and that
/// is not good.
void closeByInspection(Field& field);

/// On a field with all its first arcs, where every tree is known to cost more than `floor`: the
/// least that one can then cost, or `infinity`.
double leastValueAbove(Field& field, Exact floor);

} // namespace gmst::checker
