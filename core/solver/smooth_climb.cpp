#include "core/solver/smooth_climb.h"

#include "core/solver/tree_subproblem.h"

namespace gmst {
namespace {

// In softnesses: an arc that much dearer than the cheapest gets no share, and the root's choice is
// that much softer than an arc's.
constexpr float shareReach = 4;
constexpr float rootSoftness = 3;
/// An arc goes from carrying none of a commodity to all of it over one softness divided by this.
constexpr float flowSharpness = 3;

// Adam's averages. The long memory of the mean halves the search, against the usual 0.1.
constexpr double meanBlend = 0.04;
constexpr double squareBlend = 0.01;
constexpr double gradientFloor = 1e-3;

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

void SmoothClimb::restart(const PriceLayout& layout)
{
    core_.forget();
    gradient_ = layout.zeros();
    mean_ = gradient_;
    square_ = gradient_;
    meanMissing_ = 1;
    squareMissing_ = 1;
}

void SmoothClimb::shareOutArcs(const Pricing& pricing, float softness)
{
    weights_.resize(core_.tails.size());
    kernel::uphill(pricing.layout, pricing.prices, core_.tails, core_.heads, weights_);
    used_.resize(weights_.size());
    usedArcs_.clear();
    shares_.clear();
    const float reach = shareReach * softness;
    int begin = 0;
    int count = 0;
    for (const int end : core_.ends) {
        if (end <= begin) {
            continue;
        }
        float least = std::numeric_limits<float>::infinity();
        for (int arc = begin; arc < end; ++arc) {
            const int column = core_.tollColumns[arc];
            const float toll = column == none ? 0 : pricing.prices[core_.tails[arc]][column];
            weights_[arc] = core_.costs[arc] + toll - weights_[arc];
            least = std::min(least, weights_[arc]);
        }
        const int first = count;
        for (int arc = begin; arc < end; ++arc) {
            used_[count] = arc;
            count += weights_[arc] <= least + reach ? 1 : 0;
        }
        float total = 0;
        for (int place = first; place < count; ++place) {
            usedArcs_.push_back({core_.tails[used_[place]], core_.heads[used_[place]]});
            shares_.push_back(softOdds((weights_[used_[place]] - least) / softness));
            total += shares_.back();
        }
        for (int place = first; place < count; ++place) {
            shares_[place] /= total;
        }
        begin = end;
    }
    used_.resize(count);
}

void SmoothClimb::shareOutRoot(const Pricing& pricing, float softness, std::vector<float>& nodeUse)
{
    std::vector<std::pair<int, double>> choices;
    double least = infinity;
    for (const int node : pricing.instance.members(pricing.root)) {
        if (pricing.graph.alive[node]) {
            choices.emplace_back(node, TreeSubproblem::rootCost(pricing, node));
            least = std::min(least, choices.back().second);
        }
    }
    double total = 0;
    for (auto& [node, odds] : choices) {
        odds = softOdds(static_cast<float>((odds - least) / softness));
        total += odds;
    }
    const int* owners = pricing.layout.owners[pricing.root];
    for (const auto& [node, odds] : choices) {
        const auto share = static_cast<float>(odds / total);
        nodeUse[node] += useBlend * share;
        for (int column = 0; column < gradient_.width(); ++column) {
            gradient_[node][column] -= owners[column] == none ? 0 : share;
        }
    }
}

void SmoothClimb::step(const Pricing& pricing, Pace pace, PriceTable& prices,
                       std::vector<float>& nodeUse)
{
    const auto softness = static_cast<float>(pace.softness);
    for (const int node : pricing.graph.liveNodes) {
        nodeUse[node] = nodeUse[node] > negligibleShare ? nodeUse[node] * (1 - useBlend) : 0;
    }
    shareOutArcs(pricing, softness);
    shareOutRoot(pricing, rootSoftness * softness, nodeUse);
    kernel::addSoftFlows(pricing.layout, prices, usedArcs_, shares_, flowSharpness / softness,
                         gradient_);
    for (std::size_t place = 0; place < used_.size(); ++place) {
        if (const int column = core_.tollColumns[used_[place]]; column != none) {
            gradient_[usedArcs_[place].from][column] += shares_[place];
        }
        nodeUse[usedArcs_[place].to] += useBlend * shares_[place];
    }
    meanMissing_ *= 1 - meanBlend;
    squareMissing_ *= 1 - squareBlend;
    // Adam's correction for averages that started at zero.
    const double root = std::sqrt(1 - squareMissing_);
    kernel::stepByAdam(pricing.graph.liveNodes,
                       {static_cast<float>(pace.stepSize * root / (1 - meanMissing_)),
                        static_cast<float>(meanBlend), static_cast<float>(squareBlend),
                        static_cast<float>(gradientFloor * root)},
                       gradient_, mean_, square_, prices);
}

} // namespace gmst
