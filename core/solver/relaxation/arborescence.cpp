#include "core/solver/relaxation/arborescence.h"

#include "core/model/settings.h"

#include <numeric>
#include <utility>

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
    int unused =
        entryCount_; // From here on, all entries are those of cycles that are now done with.
    do {
        --cycle;
        sets_[*cycle].parent = merged;
        leader_[*cycle] = merged;
        room += sets_[*cycle].end - sets_[*cycle].begin;
        unused = 2 * *cycle >= sizeOf(leader_) ? sets_[*cycle].begin : unused;
    } while (*cycle != first);
    if (entries_.size() < room) {
        entries_.resize(room + room / 4);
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
            if (slot == none) {
                slot = end;
                ++end;
                entries_[slot] = entry;
            } else if (entry.weight < entries_[slot].weight) {
                entries_[slot] = entry;
            }
        }
    }
    entryCount_ = unused;
    for (int index = begin; index < end; ++index) {
        sets_[entries_[index].from].slot = none;
        entries_[entryCount_++] = entries_[index];
    }
    path_.erase(cycle, path_.end());
    sets_.push_back({unused, entryCount_});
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

/// Sets can lie thousands deep in each other. So each has a jump outward, of a length that takes a
/// search to any set around it in a logarithmic number of steps (Myers, 1983).
std::vector<double> Arborescence::paidFor(const std::vector<ArcGraph::Link>& links) const
{
    struct Nest {
        int first = 0; ///< It and the sets within it are numbered from here.
        int count = 1;
        int depth = 0;
        int jump = none;
        double paidInJump = 0;
    };
    std::vector<Nest> nests(sets_.size());
    for (int set = 0; set < sizeOf(sets_); ++set) {
        if (const int parent = sets_[set].parent; parent != none) {
            nests[set].first = nests[parent].count;
            nests[parent].count += nests[set].count;
        }
    }
    // A jump changes the order of addition, which a lecture's iterations must keep.
    const bool jumps = sizeOf(leader_) > 2 * lectureSize;
    for (int set = sizeOf(sets_) - 1, numbered = 0; set >= 0; --set) {
        Nest& own = nests[set];
        own.jump = sets_[set].parent;
        own.paidInJump = sets_[set].payment;
        if (own.jump == none) {
            own.first = std::exchange(numbered, numbered + own.count);
            continue;
        }
        const Nest& outer = nests[own.jump];
        own.first += outer.first;
        own.depth = outer.depth + 1;
        if (const int next = outer.jump;
            jumps && next != none && nests[next].jump != none
            && outer.depth - nests[next].depth
                   == nests[next].depth - nests[nests[next].jump].depth) {
            own.jump = nests[next].jump;
            own.paidInJump = addHigh(rounding_, own.paidInJump,
                                     addHigh(rounding_, outer.paidInJump, nests[next].paidInJump));
        }
    }
    std::vector<double> paid(links.size());
    for (std::size_t link = 0; link < links.size(); ++link) {
        const auto isEntered = [&nests, tail = nests[links[link].from].first](int set) {
            return set != none
                   && (tail < nests[set].first || tail >= nests[set].first + nests[set].count);
        };
        for (int set = links[link].to; isEntered(set);) {
            const bool mayJump = isEntered(nests[set].jump);
            paid[link] = addHigh(rounding_, paid[link],
                                 mayJump ? nests[set].paidInJump : sets_[set].payment);
            set = mayJump ? nests[set].jump : sets_[set].parent;
        }
    }
    return paid;
}

} // namespace gmst
