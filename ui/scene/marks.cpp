#include "ui/scene/marks.h"

namespace gmst::ui {

Marks::Marks(const Instance& instance, const Record& record, bool showsAnswer)
{
    const bool isProven = record.figures.proven && showsAnswer;
    std::ranges::transform(record.best->edges, std::inserter(best, best.end()), undirected);
    sites.insert(record.best->nodes.begin(), record.best->nodes.end());
    if (isProven) {
        proven = best;
        chosen = sites;
    } else {
        const std::vector<Edge> gaps = breaksOf(instance, record);
        breaks.insert(gaps.begin(), gaps.end());
        tree.insert(record.edges.begin(), record.edges.end());
        chosen.insert(record.chosen.begin(), record.chosen.end());
    }
    for (int node = 0; node < sizeOf(*record.states); ++node) {
        const NodeState state = (*record.states)[node];
        if (!isProven && state == NodeState::Fixed) {
            fixed.insert(node);
        } else if (!isProven && state == NodeState::Excluded) {
            excluded.insert(node);
        } else if (state != NodeState::Free && !sites.contains(node) && !chosen.contains(node)) {
            eliminated.insert(eliminated.end(), node);
        }
    }
}

void Marks::addCause(const Instance& instance, const Cause& cause)
{
    if (!proven.empty()) {
        return;
    }
    hasBill = true;
    bill = cause.bill;
    if (!cause.swap) {
        return;
    }
    // More ghosts than this would look like a second tree, so only those at the cause then stay.
    constexpr int mostGhostEdges = 3;
    const Swap& swap = *cause.swap;
    const auto isAtCause = [&](int node) { return instance.clusterOf(node) == swap.cluster; };
    const bool areFew = sizeOf(swap.dropped) <= mostGhostEdges;
    for (const Edge edge : swap.dropped) {
        if (areFew || isAtCause(edge.from) || isAtCause(edge.to)) {
            ghostEdges.push_back(edge);
        }
    }
    if (swap.isEliminated) {
        return; // The prices of a node that is gone mean nothing.
    }
    oldFines = swap.old.fines;
    decisiveBreaks = finesIn(instance, swap.givenUp, swap.cluster);
    ghostBreaks = areFew ? swap.givenUp : decisiveBreaks;
}

std::vector<Edge> Marks::lagrangianLines() const
{
    std::vector<Edge> lines(tree.begin(), tree.end());
    lines.insert(lines.end(), breaks.begin(), breaks.end());
    return lines;
}

} // namespace gmst::ui
