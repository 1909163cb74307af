#include "ui/workspace/picks.h"

#include "core/model/demands.h"

namespace gmst::ui {

Tree Picks::tree() const
{
    const InstancePtr& instance = run_.outcome().instance;
    return instance && !nodes_.empty() ? spanningTree(*instance, nodes_) : Tree{};
}

bool Picks::isBestTreeYours() const
{
    const auto shown = playback_.record();
    return shown && std::ranges::any_of(run_.project().steering.trees, [&](const auto& offered) {
               return offered.second == shown->best->nodes;
           });
}

void Picks::set(const std::vector<int>& nodes)
{
    if (std::exchange(nodes_, nodes) != nodes) {
        emit changed();
    }
}

void Picks::pick(int node)
{
    const auto clusterOf = [this](int each) { return document_.draft().nodes[each].cluster; };
    if (clusterOf(node) == none) {
        return;
    }
    if (!allowedNodes(document_.draft())[node]) {
        emit document_.refused(
            "This node is ruled out by the nodes that are required or forbidden.");
        return;
    }
    std::vector<int> picked = nodes_;
    std::erase_if(picked, [&](int other) { return clusterOf(other) == clusterOf(node); });
    picked.push_back(node);
    std::ranges::sort(picked, {}, clusterOf);
    set(picked);
    offerToSolver();
}

void Picks::offerToSolver()
{
    const auto shown = playback_.record();
    const Tree yours = tree();
    // The run's costs lag behind the document's for a moment after a drag.
    if (!shown || yours.nodes.size() != document_.draft().clusterNames.size()
        || yours.value >= shown->best->value || !run_.isCurrent()) {
        return;
    }
    // The run goes on from the cursor, or from before the search, with this tree as its best.
    const int iterations = std::min(playback_.index() + 1, run_.history().iterationCount());
    Steering steering = document_.project().steering;
    steering.trees.erase(steering.trees.upper_bound(iterations), steering.trees.end());
    steering.trees[iterations] = yours.nodes;
    document_.setSteering(steering);
    playback_.rewind(iterations);
}

} // namespace gmst::ui
