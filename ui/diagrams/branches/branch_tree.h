#pragma once

#include "core/replay/history.h"

#include <array>

namespace gmst::ui {

/// What has become of a branch, at some record of the run.
enum class BranchStatus : std::uint8_t {
    Split,
    Waiting,
    ClosedByBound,
    ClosedUnopened, ///< While it waited, a tree turned up that its parent's bound cannot beat.
    OneTree,
    NoTree
};

/// A branch with its place in the picture. Unlike a record, it exists also while the branch waits.
struct TreeBranch {
    int record = none; ///< Its index in the history, if the search ever works on it.
    int parent = none;
    std::array<int, 2> children{none, none}; ///< With the node, and without it.
    Decision decision;
    /// Each branch has a column of its own, between those of its two sides. With all that grows
    /// from it, it covers `width` columns from `firstColumn`.
    int column = 0;
    int firstColumn = 0;
    int width = 1;
};

/// The shape of a whole search, so that nothing moves sideways as the cursor goes through it.
/// Branch 0 is the whole instance, also before the search, and a parent comes before its children.
class BranchTree {
public:
    BranchTree() = default;
    explicit BranchTree(const History& history);

    int size() const { return sizeOf(branches_); }
    const TreeBranch& operator[](int branch) const { return branches_[branch]; }
    /// `none` for an iteration, and after `lastRecord`.
    int branchOf(int record) const;
    /// The tree ends here: the history's end, or where it starts to keep only some records.
    int lastRecord() const { return firstRecord_ + sizeOf(branchOfId_) - 1; }

private:
    void assignColumns();

    std::vector<TreeBranch> branches_{TreeBranch{}};
    std::vector<int> branchOfId_;
    int firstRecord_ = 0;
};

/// The tree as it stands at one record. It refers to the tree and the history.
class TreeSoFar {
public:
    TreeSoFar(const BranchTree& tree, const History& history, int record)
        : tree_(tree), figures_(history.figures()), record_(std::min(record, tree.lastRecord()))
    {
    }

    const BranchTree& tree() const { return tree_; }
    const Figures& now() const { return figures_[record_]; }
    bool exists(int branch) const { return branch == 0 || isWorked(tree_[branch].parent); }
    bool isWorked(int branch) const
    {
        return tree_[branch].record != none && tree_[branch].record <= record_;
    }
    /// Requires `isWorked(branch)`.
    const Figures& figuresOf(int branch) const { return figures_[tree_[branch].record]; }
    /// Until it is worked on, a branch has its parent's.
    double bound(int branch) const;
    BranchStatus status(int branch) const;

private:
    const BranchTree& tree_;
    const std::vector<Figures>& figures_;
    int record_;
};

} // namespace gmst::ui
