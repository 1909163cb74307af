#include "ui/diagrams/branches/branch_words.h"

#include "ui/words/narration.h"
#include "ui/words/words.h"

#include <QLocale>
#include <QStringList>

namespace gmst::ui {
namespace {

/// "all trees", or "the trees with b2, without c1". A long path keeps its last decisions.
QString treesOf(const Draft& draft, const BranchTree& tree, int branch)
{
    constexpr int mostNamed = 3;
    QStringList decisions;
    int depth = 0;
    for (; branch != 0; branch = tree[branch].parent) {
        if (++depth <= mostNamed) {
            decisions.prepend(decisionText(draft, tree[branch].decision));
        }
    }
    if (depth == 0) {
        return "all trees";
    }
    const QString last = decisions.takeLast();
    return "the trees " + (decisions.isEmpty() ? last : decisions.join(", ") + " and " + last)
           + (depth > mostNamed ? " (after " + counted(depth - mostNamed, "earlier decision") + ')'
                                : "");
}

/// With more digits where the usual ones would make it look equal to the number beside it.
QString numberBeside(double value, double other)
{
    constexpr int mostDigits = 10;
    return value != other && numberText(value) == numberText(other)
               ? QLocale(QLocale::English).toString(value, 'g', mostDigits).replace('-', "−")
               : numberText(value);
}

QString whyBoundCloses(const Figures& figures)
{
    const BranchFacts& facts = figures.branch;
    const QString best = numberText(figures.upperBound);
    if (figures.upperBound == infinity) {
        return "Its bound is more than any tree could cost, so it holds none and is closed.";
    }
    if (facts.bound >= figures.upperBound
        || (facts.cutoff > figures.upperBound - 0.5 && numberText(facts.bound) == best)) {
        return "Its bound, " + numberText(facts.bound) + ", has reached the best tree’s " + best
               + ", so it is closed.";
    }
    const bool isByIntegers = figures.upperBound - facts.cutoff >= 1 && figures.negligibleGap == 0
                              && facts.cutoff == std::floor(facts.cutoff);
    if (isByIntegers) {
        return "Costs are whole numbers, so beating the best tree’s " + best + " takes "
               + numberText(facts.cutoff) + " or less. Its bound is "
               + numberBeside(facts.bound, facts.cutoff) + ", so it is closed.";
    }
    return "Its bound is within the tolerance of the best tree’s " + best + ", so it is closed.";
}

QString describeBranchStatus(const Draft& draft, const TreeSoFar& soFar, int branch)
{
    const QString bound = numberText(soFar.bound(branch));
    switch (soFar.status(branch)) {
    case BranchStatus::Waiting:
        return "It waits its turn, with the bound of the branch that it came from, " + bound + '.';
    case BranchStatus::ClosedUnopened:
        return "While it waited, a tree turned up that its bound of " + bound
               + " cannot beat, so it was closed unopened.";
    case BranchStatus::ClosedByBound:
        return whyBoundCloses(soFar.figuresOf(branch));
    case BranchStatus::OneTree:
        return "One node is left in each cluster. Their tree costs " + bound
               + ", and with nothing else to try it is closed.";
    case BranchStatus::NoTree:
        return "The nodes and edges that are left make no tree, so it is closed.";
    case BranchStatus::Split:
        break;
    }
    const BranchFacts& facts = soFar.figuresOf(branch).branch;
    const QString node = shortNodeName(draft, facts.splitNode);
    const bool leavesRoom = facts.bound <= facts.cutoff;
    return "Its bound, " + bound + (leavesRoom ? ", leaves" : ", left")
           + " room for a better tree, so it is split" + (facts.splitByHand ? " as you chose" : "")
           + ": with " + node + ", and without " + node + '.';
}

QString describeBeforeSearch(const Project& project, const Outcome& outcome, const History& history,
                             int index)
{
    const Figures& now = history.figures()[index];
    if (now.proven) {
        return "The bound has proved the best tree optimal by itself, so there is no need to "
               "branch.";
    }
    const QString start = "So far there is one branch, which holds all trees, and its bound is "
                          + numberText(now.lowerBound) + ". ";
    if (!project.settings.searches()) {
        return start
               + (describe(project.settings.method).branches
                      ? "The settings say never to split it."
                      : "Only the Tree method goes on to split it.");
    }
    const bool hasStalled = index == history.climbCount() - 1
                            && (history.size() > index + 1 || outcome.result.awaitsSearch());
    return start
           + (hasStalled ? "To raise it further, split the trees into those with a node and those "
                           "without it."
                         : "If that stops rising short of the best tree, the branch can be split.");
}

} // namespace

QString shortNodeName(const Draft& draft, int node)
{
    constexpr int longest = 24;
    const QString name = qs(draft.nodes[node].label());
    return name.size() > longest ? name.left(longest - 1) + "…" : name;
}

QString decisionText(const Draft& draft, Decision decision)
{
    return (decision.fixed ? "with " : "without ") + shortNodeName(draft, decision.node);
}

QString describeTreeBranch(const Draft& draft, const TreeSoFar& soFar, int branch)
{
    const QString trees = treesOf(draft, soFar.tree(), branch);
    if (!soFar.isWorked(branch)) {
        return "This branch holds " + trees + '.'
               + (branch == 0 ? "" : ' ' + describeBranchStatus(draft, soFar, branch));
    }
    const Figures& figures = soFar.figuresOf(branch);
    return "Branch " + numberText(static_cast<double>(figures.branch.id)) + " holds " + trees + ". "
           + (figures.betterTree
                  ? "A better tree turns up, costing " + numberText(figures.upperBound) + ". "
                  : "")
           + describeBranchStatus(draft, soFar, branch);
}

QString describeSearch(const Project& project, const Outcome& outcome, const History& history,
                       const BranchTree& tree, int index)
{
    const Figures& now = history.figures()[index];
    if (index < history.climbCount()) {
        return describeBeforeSearch(project, outcome, history, index);
    }
    if (now.ending) {
        return describeOutcome(outcome, project);
    }
    const int branch = tree.branchOf(index);
    if (branch == none) {
        return "This search is too long to keep whole. The picture ends at branch "
               + numberText(tree.lastRecord() + 1 - history.climbCount()) + '.';
    }
    const QString text = describeTreeBranch(project.draft, TreeSoFar(tree, history, index), branch);
    if (now.openBranches > 0) {
        return text + ' ' + counted(now.openBranches, "branch is", "branches are") + " waiting.";
    }
    if (optimalityOf(now) == Optimality::WithinTolerance) {
        return text + " Every branch is now closed, so " + withinGap(now.gap()) + '.';
    }
    return text + " Every branch is now closed, so "
           + (now.proven ? "the best tree is optimal." : "no tree exists.");
}

} // namespace gmst::ui
