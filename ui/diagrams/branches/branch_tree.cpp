#include "ui/diagrams/branches/branch_tree.h"

namespace gmst::ui {

BranchTree::BranchTree(const History& history) : firstRecord_(history.climbCount())
{
    for (int record = firstRecord_; record < history.size(); ++record) {
        const BranchFacts& facts = history.figures()[record].branch;
        if (facts.id != sizeOf(branchOfId_) + 1) {
            break;
        }
        const int side = facts.decision.fixed ? 0 : 1;
        const int branch =
            facts.parent == 0 ? 0 : branches_[branchOfId_[facts.parent - 1]].children.at(side);
        branchOfId_.push_back(branch);
        branches_[branch].record = record;
        if (facts.end == BranchEnd::Split) {
            branches_[branch].children = {size(), size() + 1};
            for (const bool fixed : {true, false}) {
                branches_.push_back({.parent = branch, .decision = {facts.splitNode, fixed}});
            }
        }
    }
    assignColumns();
}

void BranchTree::assignColumns()
{
    for (int branch = size() - 1; branch > 0; --branch) {
        branches_[branches_[branch].parent].width += branches_[branch].width;
    }
    for (TreeBranch& branch : branches_) {
        const auto [with, without] = branch.children;
        branch.column = branch.firstColumn;
        if (with != none) {
            branch.column += branches_[with].width;
            branches_[with].firstColumn = branch.firstColumn;
            branches_[without].firstColumn = branch.column + 1;
        }
    }
}

int BranchTree::branchOf(int record) const
{
    return record >= firstRecord_ && record <= lastRecord() ? branchOfId_[record - firstRecord_]
                                                            : none;
}

double TreeSoFar::bound(int branch) const
{
    if (isWorked(branch)) {
        return figuresOf(branch).branch.bound;
    }
    return branch == 0 ? now().lowerBound : figuresOf(tree_[branch].parent).branch.bound;
}

BranchStatus TreeSoFar::status(int branch) const
{
    if (!isWorked(branch)) {
        if (branch == 0) {
            return now().proven ? BranchStatus::ClosedByBound : BranchStatus::Waiting;
        }
        const bool isDropped = tree_[branch].record == none && bound(branch) > now().branch.cutoff;
        return isDropped ? BranchStatus::ClosedUnopened : BranchStatus::Waiting;
    }
    switch (figuresOf(branch).branch.end) {
    case BranchEnd::Bound:
        return BranchStatus::ClosedByBound;
    case BranchEnd::OneTree:
        return BranchStatus::OneTree;
    case BranchEnd::NoTree:
        return BranchStatus::NoTree;
    case BranchEnd::Split:
        break;
    }
    return BranchStatus::Split;
}

} // namespace gmst::ui
