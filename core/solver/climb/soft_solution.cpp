#include "core/solver/climb/soft_solution.h"

#include "core/solver/relaxation/tree_subproblem.h"

namespace gmst {
namespace {

// In softnesses: an arc that much dearer than the cheapest gets no share, and the root's choice is
// that much softer than an arc's.
constexpr float shareReach = 3.4F;
constexpr float rootSoftness = 3;
// Likewise: the least payment of a set that is kept, and how far one moves in a step.
constexpr double leastPayment = 0.4;
constexpr float paymentStep = 0.33F;
/// An arc goes from carrying none of a commodity to all of it over one softness divided by this.
constexpr float flowSharpness = 30;

/// Node use averages about the last ten steps. Below the negligible share it would soon be
/// denormal.
constexpr float useBlend = 0.1F;
constexpr float negligibleShare = 1e-9F;

/// (1 - x/8)^8 for x up to 8, and then zero: near exp(-x), and the same on every platform.
float softOdds(float excess)
{
    float odds = std::max(0.0F, 1 - excess / 8);
    odds *= odds;
    odds *= odds;
    return odds * odds;
}

} // namespace

void SoftSolution::renew(const GraphPtr& graph, const std::vector<double>& reducedCosts,
                         const ClusterSets& sets, double band, double softness)
{
    core_.renew(graph, reducedCosts, band);
    payments_.renew(sets, core_.links, sizeOf(graph->liveCount), leastPayment * softness);
    gains_.resize(core_.tails.size());
    weights_.resize(core_.tails.size());
    usedArcs_.resize(core_.tails.size());
    linkWeights_.resize(core_.links.size());
    linkShares_.resize(core_.links.size());
    nearLinks_.resize(core_.links.size());
}

void SoftSolution::leaveOutBasePrizes(const Instance& instance)
{
    prizes_.resize(instance.nodeCount());
    for (int node = 0; node < instance.nodeCount(); ++node) {
        const double base = instance.basePrizes()[instance.clusterOf(node)];
        prizes_[node] = static_cast<float>(instance.prize(node) - base);
    }
}

void SoftSolution::solve(const Pricing& pricing, float softness, std::vector<float>& nodeUse)
{
    softness_ = softness;
    for (int node = sizeOf(prizes_); node < pricing.instance.nodeCount(); ++node) {
        prizes_.push_back(static_cast<float>(pricing.instance.prize(node)));
    }
    for (const int node : pricing.graph.liveNodes) {
        nodeUse[node] = nodeUse[node] > negligibleShare ? nodeUse[node] * (1 - useBlend) : 0;
    }
    usedLinks_.resize(pricing.team->partsFor(core_.tails.size(), pricing.graph.liveNodes.size()));
    for (int part = 0; part < parts(); ++part) {
        usedLinks_[part].clear();
        // Here, because a part may not throw.
        usedLinks_[part].reserve(stretchOf(core_.links, part, parts()).size());
    }
    pricing.team->run(parts(), [&](int part) { shareOutArcs(pricing, part, nodeUse); });
    shareOutRoot(pricing, nodeUse);
    payments_.step(linkShares_, paymentStep * softness);
}

void SoftSolution::shareOutArcs(const Pricing& pricing, int part, std::vector<float>& nodeUse)
{
    const auto links = stretchOf(core_.links, part, parts());
    const auto first = static_cast<int>(links.data() - core_.links.data());
    const int last = first + sizeOf(links);
    kernel::weigh(pricing.layout, pricing.prices, links,
                  {core_.tails.data(), core_.heads.data(), core_.costs.data(), prizes_.data(), 1,
                   gains_.data(), weights_.data()},
                  linkWeights_.data() + first);
    // Taken out while it grows, because the threads' lists lie in one line of the cache.
    std::vector<ArcGraph::Link> usedLinks = std::move(usedLinks_[part]);
    for (int begin = first, end = first; begin < last; begin = end) {
        for (; end < last && core_.links[end].to == core_.links[begin].to; ++end) {
            linkWeights_[end] -= payments_.toward(end);
            linkShares_[end] = 0;
        }
        shareOutEntry(begin, end, usedLinks, nodeUse);
    }
    usedLinks_[part] = std::move(usedLinks);
}

/// Shares out the one arc into a cluster, whose links in the core are those from `begin` to `end`.
void SoftSolution::shareOutEntry(int begin, int end, std::vector<ArcGraph::Link>& usedLinks,
                                 std::vector<float>& nodeUse)
{
    float least = linkWeights_[begin];
    for (int link = begin; link < end; ++link) {
        least = std::min(least, linkWeights_[link]);
    }
    // Which links and arcs are near is hard to foresee, so they are counted in and not branched on.
    const float reach = shareReach * softness_;
    int* near = &nearLinks_[begin];
    int nearCount = 0;
    for (int link = begin; link < end; ++link) {
        near[nearCount] = link;
        nearCount += linkWeights_[link] - least <= reach ? 1 : 0;
    }
    const int firstLink = sizeOf(usedLinks);
    const int first = core_.links[begin].begin;
    kernel::SharedArc* used = usedArcs_.data();
    int count = first;
    for (int place = 0; place < nearCount; ++place) {
        const ArcGraph::Link link = core_.links[near[place]];
        const float paid = payments_.toward(near[place]);
        const int before = count;
        for (int arc = link.begin; arc < link.end; ++arc) {
            const float excess = weights_[arc] - paid - least;
            used[count] = {core_.tails[arc], core_.heads[arc], excess};
            count += excess <= reach ? 1 : 0;
        }
        usedLinks.push_back({link.from, link.to, before, count});
    }
    const float hardness = 1 / softness_;
    float total = 0;
    for (int arc = first; arc < count; ++arc) {
        used[arc].share = softOdds(used[arc].share * hardness);
        total += used[arc].share;
    }
    const float scale = 1 / total;
    for (int place = 0; place < nearCount; ++place) {
        const ArcGraph::Link link = usedLinks[firstLink + place];
        float ofLink = 0;
        for (int arc = link.begin; arc < link.end; ++arc) {
            const float share = used[arc].share * scale;
            used[arc].share = share;
            ofLink += share;
            nodeUse[used[arc].head] += useBlend * share;
        }
        linkShares_[near[place]] = ofLink;
    }
}

void SoftSolution::shareOutRoot(const Pricing& pricing, std::vector<float>& nodeUse)
{
    rootShares_.clear();
    double least = infinity;
    for (const int node : pricing.instance.members(pricing.root)) {
        if (pricing.graph.alive[node]) {
            rootShares_.emplace_back(node, TreeSubproblem::rootCost(pricing, node));
            least = std::min(least, rootShares_.back().second);
        }
    }
    double total = 0;
    for (auto& [node, share] : rootShares_) {
        share = softOdds(static_cast<float>((share - least) / (rootSoftness * softness_)));
        total += share;
    }
    for (auto& [node, share] : rootShares_) {
        share /= total;
        nodeUse[node] += useBlend * static_cast<float>(share);
    }
}

void SoftSolution::addGradient(const Pricing& pricing, PriceTable& gradient) const
{
    const int* owners = pricing.layout.owners[pricing.root];
    for (const auto& [node, share] : rootShares_) {
        for (int column = 0; column < gradient.width(); ++column) {
            gradient[node][column] -= owners[column] == none ? 0 : static_cast<float>(share);
        }
    }
    for (const auto& links : usedLinks_) {
        kernel::addSoftFlows(pricing.layout, pricing.prices,
                             {links, usedArcs_.data(), flowSharpness / softness_}, gradient);
    }
}

void SoftSolution::addTo(LinkSurvey& survey) const
{
    survey.add(core_.links, linkShares_);
}

} // namespace gmst
