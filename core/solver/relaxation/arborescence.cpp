#include "core/solver/relaxation/arborescence.h"

#include <numeric>

namespace gmst {

bool Arborescence::solve(const ArcGraph& graph, const std::vector<double>& linkWeights, int root,
                         Rounding rounding)
{
    rounding_ = rounding;
    const int clusters = sizeOf(graph.liveCount);
    sets_.assign(clusters, {});
    leader_.resize(2 * sets_.size());
    std::iota(leader_.begin(), leader_.end(), 0);
    entryCount_ = sizeOf(graph.links);
    entries_.resize(std::max(entries_.size(), graph.links.size()));
    for (int link = entryCount_ - 1; link >= 0; --link) {
        entries_[link] = {linkWeights[link], graph.links[link].from, link};
        Set& set = sets_[graph.links[link].to];
        set.begin = link;
        set.end = std::max(set.end, link + 1);
    }
    value_ = 0;
    magnitude_ = 0;
    sets_[root].visit = Visit::Rooted;
    for (int cluster = 0; cluster < clusters; ++cluster) {
        if (sets_[cluster].visit == Visit::Unseen && !growPath(cluster)) {
            return false;
        }
    }
    expand(graph, root);
    return true;
}

ExactSum Arborescence::exactValue() const
{
    ExactSum sum;
    for (const Set& set : sets_) {
        sum.add(set.payment);
    }
    return sum;
}

ClusterSets Arborescence::sets() const
{
    ClusterSets sets;
    for (const Set& set : sets_) {
        sets.parents.push_back(set.parent);
        sets.payments.push_back(set.payment);
    }
    return sets;
}

int Arborescence::outermost(int set)
{
    while (leader_[set] != set) {
        leader_[set] = leader_[leader_[set]]; // Halves the path for the next search.
        set = leader_[set];
    }
    return set;
}

/// Follows cheapest entering links backward until they lead to the root.
bool Arborescence::growPath(int set)
{
    path_.clear();
    while (sets_[set].visit != Visit::Rooted) {
        Set& current = sets_[set];
        if (current.begin == current.end) {
            return false;
        }
        int cheapest = current.begin;
        double least = infinity;
        for (int entry = current.begin; entry < current.end; ++entry) {
            const double weight = entries_[entry].weight;
            cheapest = weight < least ? entry : cheapest;
            least = std::min(least, weight);
        }
        current.visit = Visit::OnPath;
        current.payment = least;
        current.link = entries_[cheapest].link;
        value_ += least;
        magnitude_ += std::abs(least);
        path_.push_back(set);
        const int from = outermost(entries_[cheapest].from);
        set = sets_[from].visit == Visit::OnPath ? mergeCycle(from) : from;
    }
    for (const int member : path_) {
        sets_[member].visit = Visit::Rooted;
    }
    return true;
}

/// The path from `first` to its end is a cycle. Merges it into one set, which keeps only the
/// cheapest link from each other set.
int Arborescence::mergeCycle(int first)
{
    const int merged = sizeOf(sets_);
    auto cycle = path_.end();
    std::size_t room = entryCount_;
    do {
        --cycle;
        sets_[*cycle].parent = merged;
        leader_[*cycle] = merged;
        room += sets_[*cycle].end - sets_[*cycle].begin;
    } while (*cycle != first);
    if (entries_.size() < room) {
        entries_.resize(2 * room);
    }
    const int begin = entryCount_;
    int end = begin;
    for (auto member = cycle; member != path_.end(); ++member) {
        const Set inner = sets_[*member];
        for (int index = inner.begin; index < inner.end; ++index) {
            const Entry entry{addLow(rounding_, entries_[index].weight, -inner.payment),
                              outermost(entries_[index].from), entries_[index].link};
            if (entry.from == merged) {
                continue;
            }
            int& slot = sets_[entry.from].slot;
            if (slot < begin) {
                slot = end;
                ++end;
                entries_[slot] = entry;
            } else if (entry.weight < entries_[slot].weight) {
                entries_[slot] = entry;
            }
        }
    }
    entryCount_ = end;
    path_.erase(cycle, path_.end());
    sets_.push_back({begin, end});
    return merged;
}

/// Undoes the merges, outermost first. The link that enters a cycle replaces the link of each
/// inner set that it enters too, which opens the cycle there.
void Arborescence::expand(const ArcGraph& graph, int root)
{
    for (int outer = sizeOf(sets_) - 1; outer >= 0; --outer) {
        if (outer == root || sets_[outer].entered) {
            continue;
        }
        const int link = sets_[outer].link;
        for (int inner = graph.links[link].to; inner != outer; inner = sets_[inner].parent) {
            sets_[inner].entered = true;
            sets_[inner].link = link;
        }
    }
}

double Arborescence::paidFor(const ArcGraph::Link& link) const
{
    double paid = 0;
    int holdingTail = link.from;
    for (int set = link.to; set != none; set = sets_[set].parent) {
        while (holdingTail != none && holdingTail < set) {
            holdingTail = sets_[holdingTail].parent;
        }
        if (holdingTail == set) {
            break;
        }
        paid = addHigh(rounding_, paid, sets_[set].payment);
    }
    return paid;
}

} // namespace gmst
