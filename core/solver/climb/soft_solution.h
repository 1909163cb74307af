#pragma once

#include "core/solver/climb/arc_core.h"
#include "core/solver/climb/set_payments.h"
#include "core/solver/relaxation/link_lengths.h"

namespace gmst {

/// The subproblem, made smooth and solved on a core of arcs. Each cluster spreads its entering arc
/// over all that are nearly the cheapest, and an arc carries a part of each commodity whose price
/// is nearly level. The softness, a cost, says what "nearly" means.
class SoftSolution {
public:
    ArcCore& core() { return core_; }
    /// From an exact subproblem's reduced costs and sets. See ArcCore for the band.
    void renew(const GraphPtr& graph, const std::vector<double>& reducedCosts,
               const ClusterSets& sets, double band, double softness);

    /// Before the first `solve`. Base prizes change no share, and would take all digits of a float.
    void leaveOutBasePrizes(const Instance& instance);
    /// Blends each node's share of its cluster into `nodeUse`.
    void solve(const Pricing& pricing, float softness, std::vector<float>& nodeUse);
    void addGradient(const Pricing& pricing, PriceTable& gradient) const;
    void addTo(LinkSurvey& survey) const;

private:
    int parts() const { return sizeOf(usedLinks_); }
    void shareOutArcs(const Pricing& pricing, int part, std::vector<float>& nodeUse);
    void shareOutEntry(int begin, int end, std::vector<ArcGraph::Link>& usedLinks,
                       std::vector<float>& nodeUse);
    void shareOutRoot(const Pricing& pricing, std::vector<float>& nodeUse);

    ArcCore core_;
    SetPayments payments_;
    float softness_ = 0;
    std::vector<float> prizes_;
    std::vector<std::pair<int, double>> rootShares_;

    // By arc of the core. A cluster's arcs that have a share stand where its arcs of the core
    // begin.
    std::vector<float> gains_;
    std::vector<float> weights_;
    std::vector<kernel::SharedArc> usedArcs_;
    // By link of the core.
    std::vector<float> linkWeights_;
    std::vector<float> linkShares_;
    std::vector<int> nearLinks_;
    /// By thread: the links of `usedArcs_`.
    std::vector<std::vector<ArcGraph::Link>> usedLinks_;
};

} // namespace gmst
