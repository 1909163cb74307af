#include "core/model/record.h"

namespace gmst {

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
