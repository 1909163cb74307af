#include "app/common/demand_options.h"

#include "core/model/demands.h"

namespace gmst::cli {
namespace {

std::vector<int> nodesOfOption(const Draft& draft, const std::string& option,
                               const std::vector<std::string>& lists)
{
    std::vector<int> nodes;
    for (const std::string& list : lists) {
        const auto listed = asUsage(option, [&] { return nodesListed(draft, list); });
        nodes.insert(nodes.end(), listed.begin(), listed.end());
    }
    return nodes;
}

} // namespace

void DemandOptions::addTo(CLI::App& command)
{
    const auto add = [&](const char* name, std::vector<std::string>& lists, const char* help) {
        command.add_option(name, lists, help)
            ->type_name("NODES")
            ->allow_extra_args(false)
            ->group("What if");
    };
    add("--require", required_, "The tree must hold these: ids or names, with commas between them");
    add("--forbid", forbidden_, "The tree must not hold these");
}

Draft DemandOptions::appliedTo(Draft draft) const
{
    const std::vector<int> required = nodesOfOption(draft, "--require", required_);
    const std::vector<int> forbidden = nodesOfOption(draft, "--forbid", forbidden_);
    if (const auto both = std::ranges::find_first_of(required, forbidden); both != required.end()) {
        throw CLI::ValidationError("--forbid",
                                   "node " + draft.nodes[*both].label() + " is required too");
    }
    setDemand(draft, required, Demand::Required);
    setDemand(draft, forbidden, Demand::Forbidden);
    return draft;
}

Solvable DemandOptions::appliedTo(Solvable input) const
{
    if (!required_.empty() || !forbidden_.empty()) {
        input.draft = appliedTo(std::move(input.draft));
        input.instance = makeInstance(input.draft);
    }
    return input;
}

} // namespace gmst::cli
