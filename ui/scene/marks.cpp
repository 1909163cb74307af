#include "ui/scene/marks.h"

#include "core/replay/history.h"

namespace gmst::ui {
namespace {

template <class Key>
bool ease(Marks::Strengths<Key>& shown, const Marks::Strengths<Key>& target, double stride)
{
    for (const auto& entry : target) {
        shown.try_emplace(entry.first, 0);
    }
    for (auto& [key, strength] : shown) {
        strength = std::clamp(strengthOf(target, key), strength - stride, strength + stride);
    }
    std::erase_if(shown, [](const auto& entry) { return entry.second <= 0; });
    return shown == target;
}

} // namespace

Marks::Marks(const Instance& instance, const Record& record, bool showsAnswer)
{
    const bool isProven = record.figures.proven && showsAnswer;
    if (!isProven) {
        for (const Edge edge : record.edges) {
            tree[undirected(edge)] = 1;
            arcs[edge] = 1;
        }
        for (const Edge gap : breaksOf(instance, record)) {
            breaks[undirected(gap)] = 1;
        }
    }
    for (const Edge edge : record.best->edges) {
        best[undirected(edge)] = 1;
    }
    proven = isProven ? best : Strengths<Edge>{};
    for (const int node : isProven ? record.best->nodes : record.chosen) {
        chosen[node] = 1;
    }
    for (int node = 0; node < sizeOf(*record.states); ++node) {
        const NodeState state = (*record.states)[node];
        const bool inBest =
            record.best->exists() && record.best->nodes[instance.clusterOf(node)] == node;
        if (!isProven && state == NodeState::Fixed) {
            fixed[node] = 1;
        } else if (!isProven && state == NodeState::Excluded) {
            excluded[node] = 1;
        } else if (state != NodeState::Free && !inBest && !chosen.contains(node)) {
            eliminated[node] = 1;
        }
    }
}

std::vector<Edge> Marks::lagrangianLines() const
{
    std::vector<Edge> lines;
    for (const auto* marks : {&tree, &breaks}) {
        for (const auto& entry : *marks) {
            lines.push_back(entry.first);
        }
    }
    return lines;
}

bool Marks::approach(const Marks& target, double stride)
{
    bool arrived = true;
    for (const auto edges :
         {&Marks::tree, &Marks::arcs, &Marks::breaks, &Marks::best, &Marks::proven}) {
        arrived = ease(this->*edges, target.*edges, stride) && arrived;
    }
    for (const auto nodes : {&Marks::chosen, &Marks::eliminated, &Marks::fixed, &Marks::excluded}) {
        arrived = ease(this->*nodes, target.*nodes, stride) && arrived;
    }
    return arrived;
}

} // namespace gmst::ui
