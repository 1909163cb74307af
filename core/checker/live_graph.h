#pragma once

#include "core/checker/exact.h"
#include "core/model/instance.h"
#include "core/model/limits.h"

#include <span>

namespace gmst::checker {

enum class Standing : std::uint8_t {
    Live,
    RuledOut, ///< It is in no good choice.
    Excluded  ///< Another branch covers the choices with it, or a rival has replaced it.
};

struct Arc {
    int head = none;
    Exact cost;      ///< Rounded down.
    Exact reduced{}; ///< Under the last prices.
};

/// What is still in play in one branch of a proof.
///
/// A choice is a node from each cluster, none of them excluded. It is good if its minimum spanning
/// tree, less its prizes, costs no more than the cutoff. Every step keeps this true: a good choice
/// has only live nodes, and its canonical tree (see cycles.h), led away from the root, only live
/// arcs.
class LiveGraph {
public:
    const Instance& instance;
    const int root; ///< A cluster.
    const Unit unit;
    const Exact cutoff;

    /// The graph starts with no arcs.
    LiveGraph(const Instance& given, int rootCluster, Unit givenUnit, double givenCutoff)
        : instance(given), root(rootCluster), unit(givenUnit), cutoff(unit.down(givenCutoff)),
          arcs_(given.nodeCount())
    {
        for (const char allowed : instance.allowed()) {
            nodes_.push_back({allowed ? Standing::Live : Standing::Excluded, 0});
        }
    }

    /// May be called only before anything is dropped.
    void setArcs(int tail, std::vector<Arc> arcs)
    {
        arcCount_ += std::ssize(arcs);
        if (arcCount_ > limits::arcs) {
            throw Refusal("the instance has too many edges to check");
        }
        arcs.shrink_to_fit();
        nodes_[tail].liveArcs = arcs.size();
        arcs_[tail] = std::move(arcs);
    }

    Standing standing(int node) const { return nodes_[node].standing; }
    bool isLive(int node) const { return standing(node) == Standing::Live; }
    std::span<Arc> arcsFrom(int node)
    {
        return std::span(arcs_[node]).first(nodes_[node].liveArcs);
    }

    std::vector<int> liveIn(int cluster) const
    {
        std::vector<int> live = instance.members(cluster);
        std::erase_if(live, [this](int node) { return !isLive(node); });
        return live;
    }

    /// The arcs into it stay until the next `dropArcs`.
    void dropNode(int node, Standing to)
    {
        if (to > standing(node)) {
            change(node, {to, 0});
        }
    }

    /// Drops the arcs for which `goes(tail, arc)` holds, and those into nodes that are not live.
    template <class Goes> void dropArcs(Goes goes)
    {
        for (int tail = 0; tail < instance.nodeCount(); ++tail) {
            const std::span<Arc> arcs = arcsFrom(tail);
            const auto gone = std::ranges::partition(
                arcs, [&](const Arc& arc) { return isLive(arc.head) && !goes(tail, arc); });
            if (!gone.empty()) {
                change(tail, {standing(tail), arcs.size() - gone.size()});
            }
        }
    }
    void dropLooseArcs()
    {
        dropArcs([](int /*tail*/, const Arc& /*arc*/) { return false; });
    }

    /// How many changes have been made. `goBackTo` undoes those after an earlier count.
    std::size_t changeCount() const { return undo_.size(); }
    void goBackTo(std::size_t earlier)
    {
        for (; undo_.size() > earlier; undo_.pop_back()) {
            nodes_[undo_.back().first] = undo_.back().second;
        }
    }

private:
    struct LiveNode {
        Standing standing;
        std::size_t liveArcs; ///< They come first among the node's arcs.
    };

    void change(int node, LiveNode state)
    {
        undo_.emplace_back(node, nodes_[node]);
        nodes_[node] = state;
    }

    std::vector<LiveNode> nodes_;
    std::vector<std::vector<Arc>> arcs_; ///< By tail.
    std::int64_t arcCount_ = 0;
    std::vector<std::pair<int, LiveNode>> undo_;
};

} // namespace gmst::checker
