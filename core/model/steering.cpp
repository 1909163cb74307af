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
    splits.clear();
    interventions.push_back(intervention);
}

void Steering::add(const ChosenSplit& split)
{
    std::erase_if(splits,
                  [&](const ChosenSplit& other) { return leadsThrough(other.path, split.path); });
    splits.push_back(split);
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
    for (const ChosenSplit& split : splits) {
        if (leadsThrough(split.path, decisions)) {
            node = split.path == decisions ? split.node : split.path[decisions.size()].node;
        }
    }
    return node;
}

bool Steering::isChosen(const std::vector<Decision>& decisions) const
{
    return std::ranges::any_of(splits,
                               [&](const ChosenSplit& split) { return split.path == decisions; });
}

} // namespace gmst
