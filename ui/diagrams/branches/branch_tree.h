#pragma once

#include "core/replay/history.h"

#include <array>

namespace gmst::ui {

/// What has become of a branch, at some record of the run.
enum class Fate : std::uint8_t {
    Split,
    Waiting,
    ClosedByBound,
    ClosedUnopened, ///< While it waited, a tree turned up that its parent's bound cannot beat.
    OneTree,
    NoTree
};

/// A branch's place in the tree. A waiting branch has one too.
struct Twig {
    int record = none; ///< Its index in the history, if the search ever works on it.
    int parent = none;
    std::array<int, 2> children{none, none}; ///< With the node, and without it.
    Decision decision;
    /// Each twig has a column of its own, between those of its two sides. With all that grows from
    /// it, it covers `width` columns from `firstColumn`.
    int column = 0;
    int firstColumn = 0;
    int width = 1;
};

/// The shape of a whole search, so that nothing moves sideways as the cursor goes through it.
/// Twig 0 is the whole instance, also before the search, and a parent comes before its children.
class BranchTree {
public:
    BranchTree() = default;
    explicit BranchTree(const History& history);

    int size() const { return sizeOf(twigs_); }
    const Twig& operator[](int twig) const { return twigs_[twig]; }
    /// `none` for an iteration, and after `lastRecord`.
    int twigOf(int record) const;
    /// The tree ends here: the history's end, or where it starts to keep only some records.
    int lastRecord() const { return firstRecord_ + sizeOf(twigOfBranch_) - 1; }

private:
    void assignColumns();

    std::vector<Twig> twigs_{Twig{}};
    std::vector<int> twigOfBranch_;
    int firstRecord_ = 0;
};

/// The tree as it stands at one record. It refers to the tree and the history.
class Growth {
public:
    Growth(const BranchTree& tree, const History& history, int record)
        : tree_(tree), figures_(history.figures()), record_(std::min(record, tree.lastRecord()))
    {
    }

    const BranchTree& tree() const { return tree_; }
    const Figures& now() const { return figures_[record_]; }
    bool exists(int twig) const { return twig == 0 || isWorked(tree_[twig].parent); }
    bool isWorked(int twig) const
    {
        return tree_[twig].record != none && tree_[twig].record <= record_;
    }
    /// Of a twig that is worked.
    const Figures& figuresOf(int twig) const { return figures_[tree_[twig].record]; }
    /// Until it is worked on, a branch has its parent's.
    double bound(int twig) const;
    Fate fate(int twig) const;

private:
    const BranchTree& tree_;
    const std::vector<Figures>& figures_;
    int record_;
};

} // namespace gmst::ui
