#include "core/solver/heuristics/growing.h"

namespace gmst {

Tree TreeGrower::grow(std::vector<int> nodes, double noise)
{
    struct Candidate {
        int node;
        double scale;
        double distance = infinity; ///< To the nearest node of the tree.
    };
    const Instance& instance = heuristics_.problem.instance();
    std::vector<Candidate> candidates;
    for (const int node : heuristics_.graph.liveNodes) {
        if (nodes[instance.clusterOf(node)] == none) {
            candidates.push_back({node, 1 + noise * random_.unit()});
        }
    }
    const auto reachFrom = [&](int node) {
        heuristics_.stop.check();
        for (Candidate& candidate : candidates) {
            candidate.distance = std::min(candidate.distance, instance.cost(node, candidate.node));
        }
    };
    for (const int node : nodes) {
        if (node != none) {
            reachFrom(node);
        }
    }
    while (!candidates.empty()) {
        const int next = std::ranges::min(candidates, {}, [&](const Candidate& each) {
                             return each.scale * each.distance - instance.prize(each.node);
                         }).node;
        nodes[instance.clusterOf(next)] = next;
        std::erase_if(candidates, [&](const Candidate& each) {
            return instance.clusterOf(each.node) == instance.clusterOf(next);
        });
        reachFrom(next);
    }
    return heuristics_.polish(std::move(nodes));
}

Tree TreeGrower::regrow(const Tree& tree)
{
    const Instance& instance = heuristics_.problem.instance();
    const int count = sizeOf(tree.nodes);
    std::vector<int> order = nearestFirst(instance, tree.nodes, random_);
    if (random_.below(2) == 0) {
        std::ranges::reverse(order);
    }
    const int dropped = std::min(count - 1, 2 + random_.below(std::max(1, count / 2 - 1)));
    std::vector<int> nodes = tree.nodes;
    for (int place = 0; place < dropped; ++place) {
        nodes[instance.clusterOf(order[place])] = none;
    }
    // Each node's distances are scaled by 1 to 2, or the same part would grow back.
    return grow(std::move(nodes), 1);
}

void TreeGrower::adopt(Tree tree)
{
    constexpr std::size_t mostKept = 12;
    if (tree.exists() && std::ranges::count(kept_, tree.value, &Tree::value) == 0) {
        kept_.insert(std::ranges::upper_bound(kept_, tree.value, {}, &Tree::value),
                     std::move(tree));
        kept_.resize(std::min(kept_.size(), mostKept));
    }
}

void TreeGrower::growFromRandomNodes(int count)
{
    const Instance& instance = heuristics_.problem.instance();
    const std::vector<int>& live = heuristics_.graph.liveNodes;
    for (int seed = 0; seed < count; ++seed) {
        std::vector<int> nodes(instance.clusterCount(), none);
        const int start = live[random_.below(sizeOf(live))];
        nodes[instance.clusterOf(start)] = start;
        adopt(grow(std::move(nodes), 0));
    }
}

Tree TreeGrower::regrowKeptTrees(int rounds)
{
    for (int round = 0; round < rounds && !kept_.empty(); ++round) {
        turn_ = (turn_ + 1) % sizeOf(kept_);
        if (Tree tree = regrow(kept_[turn_]); tree.value <= kept_[turn_].value) {
            kept_[turn_] = std::move(tree);
        }
    }
    std::ranges::stable_sort(kept_, {}, &Tree::value);
    return kept_.empty() ? Tree{} : kept_.front();
}

} // namespace gmst
