#include "ui/diagrams/branches/branch_words.h"

#include "ui/words/words.h"

#include <QLocale>
#include <QStringList>

namespace gmst::ui {
namespace {

/// "all trees", or "the trees with b2, without c1". A long path keeps its last decisions.
QString treesOf(const Draft& draft, const BranchTree& tree, int twig)
{
    constexpr int mostNamed = 3;
    QStringList decisions;
    int depth = 0;
    for (; twig != 0; twig = tree[twig].parent) {
        if (++depth <= mostNamed) {
            decisions.prepend(decisionText(draft, tree[twig].decision));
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
    const BranchFacts& branch = figures.branch;
    const QString best = numberText(figures.upperBound);
    if (figures.upperBound == infinity) {
        return "Its bound is more than any tree could cost, so it holds none and is closed.";
    }
    if (branch.bound >= figures.upperBound
        || (branch.cutoff > figures.upperBound - 0.5 && numberText(branch.bound) == best)) {
        return "Its bound, " + numberText(branch.bound) + ", has reached the best tree’s " + best
               + ", so it is closed.";
    }
    const bool isByIntegers = figures.upperBound - branch.cutoff >= 1 && figures.negligibleGap == 0
                              && branch.cutoff == std::floor(branch.cutoff);
    if (isByIntegers) {
        return "Costs are whole numbers, so beating the best tree’s " + best + " takes "
               + numberText(branch.cutoff) + " or less. Its bound is "
               + numberBeside(branch.bound, branch.cutoff) + ", so it is closed.";
    }
    return "Its bound is within the tolerance of the best tree’s " + best + ", so it is closed.";
}

QString describeFate(const Draft& draft, const Growth& growth, int twig)
{
    const QString bound = numberText(growth.bound(twig));
    switch (growth.fate(twig)) {
    case Fate::Waiting:
        return "It waits its turn, with the bound of the branch that it came from, " + bound + '.';
    case Fate::ClosedUnopened:
        return "While it waited, a tree turned up that its bound of " + bound
               + " cannot beat, so it was closed unopened.";
    case Fate::ClosedByBound:
        return whyBoundCloses(growth.figuresOf(twig));
    case Fate::OneTree:
        return "One node is left in each cluster. Their tree costs " + bound
               + ", and with nothing else to try it is closed.";
    case Fate::NoTree:
        return "The nodes and edges that are left make no tree, so it is closed.";
    case Fate::Split:
        break;
    }
    const BranchFacts& branch = growth.figuresOf(twig).branch;
    const QString node = shortNodeName(draft, branch.splitNode);
    const bool leavesRoom = branch.bound <= branch.cutoff;
    return "Its bound, " + bound + (leavesRoom ? ", leaves" : ", left")
           + " room for a better tree, so it is split" + (branch.splitByHand ? " as you chose" : "")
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
    const bool hasStalled =
        index == history.climbCount() - 1
        && (history.size() > index + 1 || outcome.result.status == Status::Stalled);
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

QString fateTitle(Fate fate)
{
    switch (fate) {
    case Fate::Waiting:
        return "waiting";
    case Fate::ClosedByBound:
        return "closed: nothing cheaper";
    case Fate::ClosedUnopened:
        return "closed unopened";
    case Fate::OneTree:
        return "closed: one tree left";
    case Fate::NoTree:
        return "closed: no tree left";
    case Fate::Split:
        break;
    }
    return "split";
}

QString describeTwig(const Draft& draft, const Growth& growth, int twig)
{
    const QString trees = treesOf(draft, growth.tree(), twig);
    if (!growth.isWorked(twig)) {
        return "This branch holds " + trees + '.'
               + (twig == 0 ? "" : ' ' + describeFate(draft, growth, twig));
    }
    const Figures& figures = growth.figuresOf(twig);
    return "Branch " + numberText(static_cast<double>(figures.branch.id)) + " holds " + trees + ". "
           + (figures.betterTree
                  ? "A better tree turns up, costing " + numberText(figures.upperBound) + ". "
                  : "")
           + describeFate(draft, growth, twig);
}

QString describeSearch(const Project& project, const Outcome& outcome, const History& history,
                       const BranchTree& tree, int index)
{
    const Figures& now = history.figures()[index];
    if (!now.isBranch()) {
        return describeBeforeSearch(project, outcome, history, index);
    }
    const int twig = tree.twigOf(index);
    if (twig == none) {
        return "This search is too long to keep whole. The picture ends at branch "
               + numberText(tree.lastRecord() + 1 - history.climbCount()) + '.';
    }
    const QString branch = describeTwig(project.draft, Growth(tree, history, index), twig);
    if (now.openBranches > 0) {
        return branch + ' ' + counted(now.openBranches, "branch is", "branches are") + " waiting.";
    }
    if (optimalityOf(now) == Optimality::WithinTolerance) {
        return branch + " Every branch is now closed, so " + withinGap(now.gap()) + '.';
    }
    return branch + " Every branch is now closed, so "
           + (now.proven ? "the best tree is optimal." : "no tree exists.");
}

} // namespace gmst::ui
