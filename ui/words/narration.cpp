#include "ui/words/narration.h"

#include "ui/words/words.h"

namespace gmst::ui {
namespace {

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
        return "Optimal: with its fines, no cheat that is left is cheaper than the best real tree, "
               "which pays none. The bound has met the best tree, so no cheaper tree exists.";
    }
    if (shortfall < 1 && outcome.instance->isIntegral()) {
        return "Optimal: with its fines, even the cheapest cheat that is left would cost "
               + numberText(result.dualValue)
               + ", and a real tree costs no less. Costs are whole numbers, so none beats "
               + numberText(result.tree.value) + '.';
    }
    return "Optimal: the prices have eliminated every node and edge that a cheaper tree would "
           "need, so the bound jumps the rest of the way.";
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
    const char* round = figures.patched ? ", patches" : ", smoothed climb";
    return "Iteration " + numberText(index + 1) + (figures.round > 0 ? round : "");
}

QString boundsLine(const Draft& draft, const Figures& figures)
{
    const QString bound = "Lower bound " + amountText(draft, figures.lowerBound);
    return figures.upperBound == infinity
               ? bound + ", and no tree is known"
               : bound + ", best tree " + amountText(draft, figures.upperBound) + ", gap "
                     + gapText(figures.gap());
}

QString findingLine(const Draft& draft, const Figures& figures)
{
    if (!std::isfinite(figures.upperBound)) {
        return "No tree exists";
    }
    const bool isExact = !isVisibleGap(figures.gap());
    return QString(isExact ? "The optimal tree" : "The best tree found") + " through "
           + counted(sizeOf(draft.clusterNames), "cluster", "clusters") + " costs "
           + amountText(draft, figures.upperBound) + (draft.hasPrizes() ? " after prizes" : "")
           + (isExact ? "" : ", and " + withinGap(figures.gap()));
}

QString sumLine(const Bill& bill)
{
    const auto term = [](double amount, const char* added, const char* takenOff) {
        return (amount < 0 ? QString(" − ") + takenOff : QString(" + ") + added) + "\u00A0"
               + numberText(std::abs(amount));
    };
    const double edges = roundedLike(bill.edges, bill.edges);
    const double prizes = roundedLike(bill.prizes, bill.edges);
    const double value = roundedLike(bill.value(), bill.edges);
    // The fines take up the rounding, so that the line adds up as it is written.
    const double fines = roundedLike(value - edges + prizes, bill.edges);
    return "Edges\u00A0" + numberText(edges) + term(fines, "fines", "earnings")
           + (prizes == 0 ? QString() : term(-prizes, "penalties", "prizes")) + " = "
           + numberText(value);
}

QString sizeLine(const Draft& draft)
{
    return counted(sizeOf(draft.nodes), "node") + " in "
           + counted(sizeOf(draft.clusterNames), "cluster");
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
