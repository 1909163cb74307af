#include "core/solver/patching.h"

#include "core/solver/patch_solver.h"

#include <queue>
#include <set>

namespace gmst {

Patcher::Patcher(const Problem& problem)
    : problem_(problem), linked_(problem.instance().clusterCount()),
      random_(problem.settings().seed),
      isCandidate_(std::make_shared<std::vector<char>>(problem.instance().allowed()))
{
    for (const ArcGraph::Link& link : problem.startGraph()->links) {
        linked_[link.from].push_back(link.to);
        linked_[link.to].push_back(link.from);
    }
    for (std::vector<int>& others : linked_) {
        std::ranges::sort(others);
        others.erase(std::ranges::unique(others).begin(), others.end());
    }
}

void Patcher::guide(const Ascent& ascent)
{
    const std::scoped_lock lock(mutex_);
    const float leastUse = effort_ < mostEffort ? Ascent::clearUse : 1e-5F;
    isCandidate_ = std::make_shared<std::vector<char>>(ascent.nodesInUse(leastUse).alive);
}

/// The nearest first.
std::vector<int> Patcher::clustersAround(int centre, const Tree& tree) const
{
    const int mostClusters = 20 * (1 + effort_);
    const int mostNodes = 4 * mostClusters;
    const Instance& instance = problem_.instance();
    using Visit = std::pair<double, int>;
    std::priority_queue<Visit, std::vector<Visit>, std::greater<>> queue;
    queue.emplace(0, centre);
    std::set<int> seen{centre};
    std::vector<int> clusters;
    for (int nodes = 0; !queue.empty() && sizeOf(clusters) < mostClusters;) {
        const int cluster = queue.top().second;
        queue.pop();
        for (const int node : instance.members(cluster)) {
            nodes += (*isCandidate_)[node];
        }
        if (nodes > mostNodes) {
            break;
        }
        clusters.push_back(cluster);
        for (const int other : linked_[cluster]) {
            if (seen.insert(other).second) {
                queue.emplace(instance.cost(tree.nodes[centre], tree.nodes[other]), other);
            }
        }
    }
    return clusters;
}

Patcher::Batch Patcher::nextBatch(const Tree& tree)
{
    // The tree is spanned anew after each batch, which must not take much of its time. But a
    // watcher should not wait long for the next.
    constexpr int clustersPerPatch = 600;
    constexpr int mostPatches = 16;
    const int clusters = sizeOf(linked_);
    const int patches = std::min(1 + clusters / clustersPerPatch, mostPatches);
    const std::scoped_lock lock(mutex_);
    if (centres_.empty()) {
        centres_ = indicesBelow(clusters);
        random_.shuffle(centres_);
        isSwept_.assign(clusters, 0);
        effort_ = std::min(effort_ + 1, mostEffort);
        ++sweepsInVain_;
    }
    const int iterations = 25 * (effort_ + std::min(sweepsInVain_.load(), mostSweepsInVain));
    Batch batch{
        {}, isCandidate_, {.maxIterations = iterations, .threads = 1, .seed = random_.next()}};
    for (; !centres_.empty() && sizeOf(batch.patches) < patches; centres_.pop_back()) {
        if (!isSwept_[centres_.back()]) {
            const std::vector<int>& patch =
                batch.patches.emplace_back(clustersAround(centres_.back(), tree));
            for (const int cluster : std::span(patch).first((patch.size() + 1) / 2)) {
                isSwept_[cluster] = 1;
            }
        }
    }
    return batch;
}

std::vector<int> Patcher::betterNodes(const Tree& tree, const Stop& stop)
{
    const Batch batch = nextBatch(tree);
    PatchSolver solver(problem_, linked_, tree);
    for (const std::vector<int>& patch : batch.patches) {
        solver.solve(patch, *batch.isCandidate, batch.settings, stop);
    }
    std::vector<int> better = solver.nodes();
    std::erase_if(
        better, [&](int node) { return tree.nodes[problem_.instance().clusterOf(node)] == node; });
    if (!better.empty()) {
        sweepsInVain_ = 0;
    }
    return better;
}

} // namespace gmst
