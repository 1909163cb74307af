#include "core/model/steering.h"

namespace gmst {
namespace {

bool leadsThrough(const std::vector<Decision>& path, const std::vector<Decision>& branch)
{
    return path.size() >= branch.size() && std::equal(branch.begin(), branch.end(), path.begin());
}

} // namespace

void Steering::add(const Intervention& intervention)
{
    std::erase_if(interventions, [&](const Intervention& other) {
        return other.iteration > intervention.iteration;
    });
    trees.erase(trees.lower_bound(intervention.iteration), trees.end());
    picks.clear();
    interventions.push_back(intervention);
}

void Steering::add(const BranchPick& pick)
{
    std::erase_if(picks,
                  [&](const BranchPick& other) { return leadsThrough(other.path, pick.path); });
    picks.push_back(pick);
}

Settings Steering::settingsAt(Settings settings, std::int64_t iteration) const
{
    for (const Intervention& each : interventions) {
        if (each.iteration <= iteration && each.rule) {
            settings.stepRule = each.rule;
        }
        if (each.iteration <= iteration && each.alpha && isValidAlpha(*each.alpha)) {
            settings.alpha = *each.alpha;
        }
    }
    return settings;
}

int Steering::splitNode(const std::vector<Decision>& decisions) const
{
    int node = none;
    for (const BranchPick& pick : picks) {
        if (leadsThrough(pick.path, decisions)) {
            node = pick.path == decisions ? pick.node : pick.path[decisions.size()].node;
        }
    }
    return node;
}

bool Steering::isPicked(const std::vector<Decision>& decisions) const
{
    return std::ranges::any_of(picks,
                               [&](const BranchPick& pick) { return pick.path == decisions; });
}

} // namespace gmst
