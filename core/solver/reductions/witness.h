#pragma once

#include "core/model/branch.h"

namespace gmst {

class Ascent;

/// Hears the steps on which the bound of one branch rests, in their order, so that a proof can be
/// written. The climb before the search is part of the first branch. One thread at a time speaks to
/// it.
class Witness {
public:
    Witness() = default;
    Witness(const Witness&) = delete;
    Witness& operator=(const Witness&) = delete;
    virtual ~Witness() = default;

    /// The ascent has just solved its subproblem.
    virtual void bounded(const Ascent& ascent) = 0;
    /// What that solution shows to be too dear is dropped. See elimination.h.
    virtual void eliminated(const Ascent& ascent) = 0;
    /// The bottleneck test is repeated.
    virtual void testedBottlenecks() = 0;
    /// The node is dropped because its rival is as good. See dominance.h.
    virtual void replaced(int node, int rival) = 0;
    /// The work on the branch is over.
    virtual void finished() = 0;
    /// Returns the witness of a child, which lives as long as this one.
    virtual Witness* split(Decision decision) = 0;
};

} // namespace gmst
