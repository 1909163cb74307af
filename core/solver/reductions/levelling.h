#pragma once

#include "core/model/record.h"
#include "core/model/rounding.h"

namespace gmst {

/// The solver works on a *levelled* instance: the given one less each cluster's base prize. Both
/// have the same best trees, and their values differ by one amount. This turns figures of the one
/// into figures of the other. Most instances have no base prizes, and are their own levelled one.
class Levelling {
public:
    Levelling() = default;
    explicit Levelling(InstancePtr given);

    const InstancePtr& given() const { return given_; }
    const InstancePtr& levelled() const { return levelled_; }
    bool changesNothing() const { return levelled_ == given_; }

    /// Both round down, so a lower bound stays one.
    double toGiven(double value) const { return addDown(value, -shift_); }
    double toLevelled(double value) const { return addDown(value, shift_); }

    Tree toLevelled(Tree tree) const { return valuedOn(*levelled_, std::move(tree)); }
    Result toLevelled(Result result) const;
    Result toGiven(Result result) const;
    /// Records that share their best tree still do so afterwards.
    Record toGiven(Record record);

private:
    Tree valuedOn(const Instance& instance, Tree tree) const;

    InstancePtr given_;
    InstancePtr levelled_;
    double shift_ = 0; ///< What levelling adds to the value of every tree.
    std::shared_ptr<const Tree> lastLevelledTree_;
    std::shared_ptr<const Tree> lastGivenTree_;
};

} // namespace gmst
