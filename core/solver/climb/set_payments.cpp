#include "core/solver/climb/set_payments.h"

namespace gmst {

void SetPayments::renew(const ClusterSets& sets, const std::vector<ArcGraph::Link>& links,
                        int clusterCount, double least)
{
    parents_ = {0};
    payments_ = {0};
    std::vector<int> kept(sets.parents.size()); // By set: the innermost kept one around it.
    for (int set = sizeOf(kept) - 1; set >= 0; --set) {
        kept[set] = sets.parents[set] == none ? 0 : kept[sets.parents[set]];
        if (set >= clusterCount && sets.payments[set] >= least) {
            parents_.push_back(kept[set]);
            payments_.push_back(static_cast<float>(sets.payments[set]));
            kept[set] = sizeOf(parents_) - 1;
        }
    }
    ways_.clear();
    for (const ArcGraph::Link& link : links) {
        int around = kept[link.to];
        for (int other = kept[link.from]; other != around;) {
            int& inner = around > other ? around : other;
            inner = parents_[inner];
        }
        ways_.push_back({kept[link.to], around});
    }
    sumPayments();
}

void SetPayments::step(const std::vector<float>& linkShares, float size)
{
    entered_.assign(parents_.size(), 0);
    for (int link = 0; link < sizeOf(ways_); ++link) {
        if (linkShares[link] > 0 && ways_[link].from != ways_[link].to) {
            entered_[ways_[link].from] += linkShares[link];
            entered_[ways_[link].to] -= linkShares[link];
        }
    }
    for (int set = sizeOf(parents_) - 1; set > 0; --set) {
        entered_[parents_[set]] += entered_[set];
        const float lack = std::max(-1.0F, 1 - entered_[set]);
        payments_[set] = std::max(0.0F, payments_[set] + size * lack);
    }
    sumPayments();
}

void SetPayments::sumPayments()
{
    paid_.assign(parents_.size(), 0);
    for (int set = 1; set < sizeOf(parents_); ++set) {
        paid_[set] = paid_[parents_[set]] + payments_[set];
    }
}

} // namespace gmst
