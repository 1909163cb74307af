#include "ui/diagrams/branches/branch_tree.h"

namespace gmst::ui {

BranchTree::BranchTree(const History& history) : firstRecord_(history.climbCount())
{
    for (int record = firstRecord_; record < history.size(); ++record) {
        const BranchFacts& branch = history.figures()[record].branch;
        if (branch.id != sizeOf(twigOfBranch_) + 1) {
            break;
        }
        const int side = branch.decision.fixed ? 0 : 1;
        const int twig =
            branch.parent == 0 ? 0 : twigs_[twigOfBranch_[branch.parent - 1]].children.at(side);
        twigOfBranch_.push_back(twig);
        twigs_[twig].record = record;
        if (branch.end == BranchEnd::Split) {
            twigs_[twig].children = {size(), size() + 1};
            for (const bool fixed : {true, false}) {
                twigs_.push_back({.parent = twig, .decision = {branch.splitNode, fixed}});
            }
        }
    }
    assignColumns();
}

void BranchTree::assignColumns()
{
    for (int twig = size() - 1; twig > 0; --twig) {
        twigs_[twigs_[twig].parent].width += twigs_[twig].width;
    }
    for (Twig& twig : twigs_) {
        const auto [with, without] = twig.children;
        twig.column = twig.firstColumn;
        if (with != none) {
            twig.column += twigs_[with].width;
            twigs_[with].firstColumn = twig.firstColumn;
            twigs_[without].firstColumn = twig.column + 1;
        }
    }
}

int BranchTree::twigOf(int record) const
{
    return record >= firstRecord_ && record <= lastRecord() ? twigOfBranch_[record - firstRecord_]
                                                            : none;
}

double Growth::bound(int twig) const
{
    if (isWorked(twig)) {
        return figuresOf(twig).branch.bound;
    }
    return twig == 0 ? now().lowerBound : figuresOf(tree_[twig].parent).branch.bound;
}

Fate Growth::fate(int twig) const
{
    if (!isWorked(twig)) {
        if (twig == 0) {
            return now().proven ? Fate::ClosedByBound : Fate::Waiting;
        }
        const bool isDropped = tree_[twig].record == none && bound(twig) > now().branch.cutoff;
        return isDropped ? Fate::ClosedUnopened : Fate::Waiting;
    }
    switch (figuresOf(twig).branch.end) {
    case BranchEnd::Bound:
        return Fate::ClosedByBound;
    case BranchEnd::OneTree:
        return Fate::OneTree;
    case BranchEnd::NoTree:
        return Fate::NoTree;
    case BranchEnd::Split:
        break;
    }
    return Fate::Split;
}

} // namespace gmst::ui
