#include "ui/words/narration.h"

#include "core/dual/strays.h"
#include "ui/words/words.h"

#include <QStringList>

#include <set>

namespace gmst::ui {
namespace {

/// "cluster A", "clusters A and B", "5 clusters".
QString clusterList(const Instance& instance, const std::set<int>& clusters)
{
    QStringList names;
    for (const int cluster : clusters) {
        names.append(qs(instance.draft().clusterNames[cluster]));
    }
    if (names.size() > 3 || names.join("").size() > 30) {
        return counted(names.size(), "cluster");
    }
    const QString last = names.takeLast();
    return names.isEmpty() ? "cluster " + last : "clusters " + names.join(", ") + " and " + last;
}

/// "node b2", "3 nodes", or nothing.
QString nodesIn(NodeState state, const Instance& instance, const Record& record)
{
    const auto& states = *record.states;
    const auto count = std::ranges::count(states, state);
    if (count != 1) {
        return count == 0 ? QString() : counted(count, "node");
    }
    return "node "
           + qs(instance.draft().nodes[std::ranges::find(states, state) - states.begin()].label())
                 .left(30);
}

QString describeBranch(const Instance& instance, const Record& record)
{
    QStringList decisions;
    for (const auto& [state, verb] :
         {std::pair(NodeState::Fixed, "fixes "), {NodeState::Excluded, "excludes "}}) {
        if (const QString nodes = nodesIn(state, instance, record); !nodes.isEmpty()) {
            decisions.append(verb + nodes);
        }
    }
    const Figures& now = record.figures;
    const QString where = decisions.isEmpty() ? "The search starts from the whole instance. "
                                              : "This branch " + decisions.join(" and ") + ". ";
    const QString fate = now.branchClosed ? "It cannot beat the best tree, so it is closed"
                                          : "Its bound of " + numberText(now.value)
                                                + " leaves room, so it is split on a node";
    return where + fate + "; "
           + (now.openBranches == 0 ? "no branch is"
                                    : counted(now.openBranches, "branch is", "branches are"))
           + " open."
           + (now.branch.smoothed
                  ? " Its prices come from the smoothed climb, and not from subgradients."
                  : "");
}

QString describeProgress(const Draft& draft, const Figures& now, const Figures* before)
{
    if (before == nullptr) {
        return "Its value, " + amountText(draft, now.value) + ", is the first lower bound.";
    }
    if (now.betterTree) {
        return "A better tree turns up, costing " + amountText(draft, now.upperBound) + ".";
    }
    if (now.nodesEliminated) {
        return counted(before->nodesLeft - now.nodesLeft, "node is", "nodes are")
               + " eliminated: no better tree needs "
               + (before->nodesLeft - now.nodesLeft == 1 ? "it." : "them.");
    }
    if (now.stepCut) {
        return "The bound has not risen for a while, so the step is cut.";
    }
    if (now.betterBound && now.value > before->lowerBound) {
        return "The bound rises by " + amountText(draft, now.value - before->lowerBound) + ".";
    }
    return "Its value, " + amountText(draft, now.value) + ", does not beat the bound.";
}

QString describeProof(const Outcome& outcome)
{
    const Result& result = outcome.result;
    const double shortfall = result.tree.value - result.dualValue;
    if (isVisibleGap(result.gap())) {
        return "Optimal to within the tolerance that is set: " + withinGap(result.gap()) + '.';
    }
    if (result.branches > 0) {
        const QString closed = result.branches == 1
                                   ? "its one branch"
                                   : "all " + counted(result.branches, "branch", "branches");
        return "Optimal: the search closed " + closed + " without leaving a cheaper tree."
               + (result.smoothed
                      ? " Its prices came from the smoothed climb, and not from subgradients."
                      : "");
    }
    if (result.tree.value > result.lowerBound
            ? result.dualValue >= result.lowerBound
            : !isVisibleGap(gapPercent(result.dualValue, result.tree.value, 1e-6))) {
        return "Optimal: the bound has met the best tree, so no cheaper tree exists.";
    }
    if (shortfall < 1 && outcome.instance->isIntegral()) {
        return "Optimal: costs are whole numbers and the bound is less than 1 below the best tree, "
               "so no cheaper tree exists.";
    }
    return "Optimal: the prices have eliminated every node and edge that a cheaper tree would "
           "need.";
}

QString adviceAfterStall(const Outcome& outcome, const Settings& settings)
{
    if (outcome.result.stall == Stall::HandOver) {
        return "The search has a faster, smoothed climb.";
    }
    if (!describe(settings.method).branches) {
        return "It is short of the best tree, and the Tree method gets further.";
    }
    return settings.boundOnly ? "The settings say never to branch."
                              : "Branching can close the gap that is left.";
}

} // namespace

QString recordTitle(const History& history, int index)
{
    const Figures& figures = history.figures()[index];
    if (figures.ending) {
        return "End of the run";
    }
    if (figures.isBranch()) {
        return "Branch " + numberText(static_cast<double>(figures.branch.id));
    }
    return "Iteration " + numberText(index + 1) + (figures.round > 0 ? ", smoothed climb" : "");
}

QString boundsLine(const Draft& draft, const Figures& figures)
{
    return "Lower bound " + amountText(draft, figures.lowerBound) + ", best tree "
           + amountText(draft, figures.upperBound) + ", gap " + gapText(figures.gap());
}

QString sizeLine(const Draft& draft)
{
    return counted(sizeOf(draft.nodes), "node") + " in "
           + counted(sizeOf(draft.clusterNames), "cluster");
}

QString describeSolution(const Instance& instance, const Settings& settings, const Record& record)
{
    std::set<int> broken;
    for (const Edge gap : breaksOf(instance, record)) {
        broken.insert(instance.clusterOf(gap.from));
    }
    if (describe(settings.method).keepsTree) {
        if (const double earned = strayEarnings(instance, record); earned > 0) {
            return "The Lagrangian tree has no break, but parcels stray on it. They earn "
                   + numberText(earned) + ", so its value is under its cost of "
                   + numberText(record.figures.value + earned) + '.';
        }
        return broken.empty() ? "The Lagrangian tree has no break, so it is a real tree."
                              : "The Lagrangian tree enters " + clusterList(instance, broken)
                                    + " at one node and leaves from another.";
    }
    std::set<int> touched;
    for (const Edge edge : record.edges) {
        touched.insert({instance.clusterOf(edge.from), instance.clusterOf(edge.to)});
    }
    const QString edges =
        "The subproblem takes the " + counted(sizeOf(record.edges), "cheapest edge");
    if (const int missed = instance.clusterCount() - sizeOf(touched);
        missed > 0 && !record.edges.empty()) {
        return edges + ", and misses " + counted(missed, "cluster") + " altogether.";
    }
    return edges
           + (broken.empty() ? ", all between chosen nodes."
                             : ", with unchosen ends in " + clusterList(instance, broken) + ".");
}

QString describeRecord(const Instance& instance, const Settings& settings, const History& history,
                       int index)
{
    const Record record = history.record(index);
    if (record.figures.ending) {
        return "These are the bounds that the run ends with.";
    }
    if (record.figures.isBranch()) {
        return describeBranch(instance, record);
    }
    return (record.figures.round == 1
                ? "From here on, the prices follow a blend of many trees, which is faster. To "
                  "watch more subgradient steps, tick Long subgradient run in the Settings."
                : describeSolution(instance, settings, record))
           + ' '
           + describeProgress(instance.draft(), record.figures,
                              index > 0 ? &history.figures()[index - 1] : nullptr);
}

QString describeOutcome(const Outcome& outcome, const Project& project)
{
    if (project.draft.nodes.empty()) {
        return "Draw a few clusters, and the solver starts by itself.";
    }
    if (const int loose = project.draft.unclusteredCount(); loose > 0) {
        return counted(loose, "node is", "nodes are")
               + " in no cluster. Use the lasso, or Cluster Points in the Edit menu.";
    }
    if (!outcome.error.empty()) {
        return "It cannot be solved: " + qs(outcome.error) + '.';
    }
    const QString holds = outcome.result.tree.exists()
                              ? "Both bounds hold."
                              : "The lower bound holds, and no tree is known.";
    switch (outcome.result.status) {
    case Status::Optimal:
        return describeProof(outcome);
    case Status::Infeasible:
        if (project.draft.hasDemands()) {
            return "No tree exists with these nodes required and forbidden.";
        }
        return "No tree exists: no choice of nodes can be joined by the edges that there are.";
    case Status::Stalled:
        return asSentence(qs(describeStall(outcome.result.stall))) + ' '
               + (outcome.result.awaitsSearch() ? adviceAfterStall(outcome, project.settings)
                                                : holds);
    case Status::IterationLimit:
        return "Stopped at the iteration limit. " + holds;
    case Status::TimeLimit:
        return "Stopped at the time limit. " + holds;
    case Status::Interrupted:
        return "Stopped at your request. " + holds;
    case Status::Running:
        break;
    }
    return {};
}

} // namespace gmst::ui
