#include "core/solver/heuristics/selection.h"

#include <numeric>
#include <tuple>
#include <utility>

namespace gmst {

Selection::Selection(const Problem& problem, std::vector<int> nodes)
    : problem_(problem), nodes_(std::move(nodes)), ranks_(nodes_.size()), parents_(nodes_.size())
{
    for (const int node : nodes_) {
        prizes_ += problem.instance().prize(node);
        appendJoins(node, joins_);
    }
    std::erase_if(joins_, [](const Join& join) { return join.a > join.b; });
    std::ranges::sort(joins_, {},
                      [](const Join& join) { return std::tuple(join.cost, join.a, join.b); });
}

void Selection::appendJoins(int node, std::vector<Join>& joins)
{
    const int cluster = problem_.instance().clusterOf(node);
    edges_.clear();
    problem_.appendEdges(node, nodes_, edges_);
    for (const Neighbour& end : edges_) {
        joins.push_back({end.cost, cluster, end.cluster});
    }
}

Selection::Sets Selection::singletons()
{
    std::ranges::fill(ranks_, 0);
    std::iota(parents_.begin(), parents_.end(), 0);
    return sets();
}

Tree Selection::forest()
{
    Tree tree{nodes_, {}, 0};
    Sets parts = singletons();
    for (const Join& join : joins_) {
        if (parts.find_set(join.a) != parts.find_set(join.b)) {
            parts.union_set(join.a, join.b);
            tree.edges.push_back({nodes_[join.a], nodes_[join.b]});
        }
    }
    const int missing = sizeOf(nodes_) - 1 - sizeOf(tree.edges);
    tree.value =
        treeValue(problem_.instance(), tree.nodes, tree.edges) + problem_.valueRange() * missing;
    return tree;
}

/// Spans the clusters that are not freed. Only an edge that joins two contacts can be displaced by
/// a freed cluster's, so it is contested. Adds the others' costs to `settled`, and counts them.
template <class IsFreed> int Selection::spanRest(IsFreed isFreed, int freedCount, double& settled)
{
    Sets parts = singletons();
    contested_.clear();
    int count = 0;
    for (const Join& join : joins_) {
        const int a = parts.find_set(join.a);
        const int b = parts.find_set(join.b);
        if (a == b || isFreed(join.a) || isFreed(join.b)) {
            continue;
        }
        if (contact_[a] != none && contact_[b] != none) {
            contested_.push_back({join.cost, contact_[a], contact_[b]});
        } else {
            settled += join.cost;
            ++count;
        }
        // The joined part is known by a contact of either side, if there is one.
        const int contact = std::max(contact_[a], contact_[b]);
        contact_[a] = contact;
        contact_[b] = contact;
        parts.link(a, b);
        if (count + sizeOf(contested_) + freedCount + 1 == sizeOf(nodes_)) {
            break; // They are all joined.
        }
    }
    return count;
}

const std::vector<Selection::Join>& Selection::forestAround(const std::vector<int>& freed,
                                                            const std::vector<int>& rim)
{
    std::vector<char> isFreed(nodes_.size());
    for (const int cluster : freed) {
        isFreed[cluster] = 1;
    }
    contact_.assign(nodes_.size(), none);
    for (const int cluster : rim) {
        contact_[cluster] = cluster;
    }
    double settled = 0;
    spanRest([&](int cluster) { return isFreed[cluster] != 0; }, sizeOf(freed), settled);
    return contested_;
}

void Selection::priceExchanges(const std::vector<int>& candidates, std::vector<double>& values)
{
    const Instance& instance = problem_.instance();
    const int cluster = instance.clusterOf(candidates.front());

    // The contacts are the clusters that some candidate has an edge to.
    offered_.clear();
    offerEnds_.clear();
    for (const int node : candidates) {
        appendJoins(node, offered_);
        offerEnds_.push_back(sizeOf(offered_));
    }
    contact_.assign(nodes_.size(), none);
    contacts_.assign(1, cluster);
    for (const Join& join : offered_) {
        if (contact_[join.b] == none) {
            contact_[join.b] = join.b;
            contacts_.push_back(join.b);
        }
    }

    double settled = instance.prize(nodes_[cluster]) - prizes_;
    const int missing =
        sizeOf(nodes_) - 1 - spanRest([cluster](int each) { return each == cluster; }, 1, settled);
    Sets parts = sets();

    values.clear();
    auto offer = offered_.begin();
    for (int index = 0; index < sizeOf(candidates); ++index) {
        const auto offerEnd = offered_.begin() + offerEnds_[index];
        merged_.clear();
        std::ranges::merge(offer, offerEnd, contested_.begin(), contested_.end(),
                           std::back_inserter(merged_), {}, &Join::cost, &Join::cost);
        offer = offerEnd;
        for (const int contact : contacts_) {
            parts.make_set(contact);
        }
        double value = settled - instance.prize(candidates[index]);
        int stillMissing = missing;
        for (auto join = merged_.begin(); join != merged_.end() && stillMissing > 0; ++join) {
            const int a = parts.find_set(join->a);
            const int b = parts.find_set(join->b);
            if (a != b) {
                parts.link(a, b);
                value += join->cost;
                --stillMissing;
            }
        }
        values.push_back(value + problem_.valueRange() * stillMissing);
    }
}

void Selection::choose(int node)
{
    const Instance& instance = problem_.instance();
    const int cluster = instance.clusterOf(node);
    if (nodes_[cluster] == node) {
        return;
    }
    prizes_ += instance.prize(node) - instance.prize(nodes_[cluster]);
    nodes_[cluster] = node;
    std::erase_if(joins_,
                  [cluster](const Join& join) { return join.a == cluster || join.b == cluster; });
    offered_.clear();
    appendJoins(node, offered_);
    merged_.clear();
    std::ranges::merge(joins_, offered_, std::back_inserter(merged_), {}, &Join::cost, &Join::cost);
    std::swap(joins_, merged_);
}

} // namespace gmst
