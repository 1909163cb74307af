#include "core/model/record.h"

namespace gmst {

std::string describeStall(Stall stall)
{
    switch (stall) {
    case Stall::HandOver:
        return "on so large an instance, subgradient steps gain slowly";
    case Stall::OutOfReach:
        return "a proof is out of reach: it would need more edges than there is room for";
    case Stall::OutOfMemory:
        return "there is not enough memory to go on";
    case Stall::NoGain:
        break;
    }
    return "the bound has stopped rising";
}

std::shared_ptr<const std::vector<NodeState>> firstStates(const Instance& instance)
{
    auto states = std::make_shared<std::vector<NodeState>>();
    for (const char allowed : instance.allowed()) {
        states->push_back(allowed ? NodeState::Free : NodeState::Eliminated);
    }
    return states;
}

std::vector<Edge> breaksOf(const Instance& instance, const Record& record)
{
    std::vector<Edge> breaks;
    for (const Edge edge : record.edges) {
        for (const int end : {edge.from, edge.to}) {
            const int chosen = record.chosen[instance.clusterOf(end)];
            if (chosen != end) {
                breaks.push_back({chosen, end});
            }
        }
    }
    std::ranges::sort(breaks);
    breaks.erase(std::ranges::unique(breaks).begin(), breaks.end());
    return breaks;
}

} // namespace gmst
