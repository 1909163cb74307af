#pragma once

#include "core/checker/live_graph.h"

// The conclusions that need no prices: closing a plain branch, and the final bound.
namespace gmst::checker {

/// Throws a Refusal unless the root cannot reach every cluster, or only one choice is left and that
/// is not good.
void closeByInspection(LiveGraph& graph);

/// What the first arcs say of the values that a canonical tree can have.
class ValueLimits {
public:
    /// It keeps the reference.
    explicit ValueLimits(const Instance& instance);

    /// Call it for each first arc, at least once.
    void note(int head, double cost);
    /// Where every tree is known to cost more than `floor`: the least that one can then cost, or
    /// `infinity`.
    double leastValueAbove(const Unit& unit, const Exact& floor) const;

private:
    void divide(double amount);

    const Instance& instance_;
    std::vector<double> dearestEntry_; ///< By node.
    /// If the instance is integral: of every canonical tree's value plus the largest prizes.
    std::int64_t divisor_ = 0;
};

} // namespace gmst::checker
