#include "core/solver/climb/path_prices.h"

#include "core/model/steering.h"
#include "core/solver/relaxation/shortest_paths.h"

namespace gmst {

PriceTable pricesByPaths(const Pricing& pricing)
{
    const Instance& instance = pricing.instance;
    const ArcGraph& graph = pricing.graph;
    const int goal = instance.nodeCount();
    std::vector<std::pair<int, int>> backward;
    std::vector<double> lengths;
    for (int arc = 0; arc < graph.arcCount(); ++arc) {
        const int head = graph.heads[arc];
        backward.emplace_back(head, graph.tails[arc]);
        lengths.push_back(graph.costs[arc] + instance.largestPrize(instance.clusterOf(head))
                          - instance.prize(head));
    }
    // The last is the root's.
    const auto distancesTo = [&](int cluster) {
        backward.resize(graph.arcCount());
        for (const int node : instance.members(cluster)) {
            backward.emplace_back(goal, node);
        }
        lengths.resize(backward.size());
        std::vector<double> distances = distancesFrom(goal, backward, lengths);
        distances[goal] = infinity;
        for (const int node : instance.members(pricing.root)) {
            distances[goal] = std::min(distances[goal], distances[node]);
        }
        return distances;
    };
    std::vector<std::pair<double, int>> order;
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        if (const double away = distancesTo(cluster)[goal];
            cluster != pricing.root && away < highestPrice) {
            order.emplace_back(-away, cluster);
        }
    }
    std::ranges::sort(order);
    PriceTable prices = pricing.layout.zeros();
    for (const auto& [away, commodity] : order) {
        const std::vector<double> distances = distancesTo(commodity);
        const auto priceAt = [&](int node) {
            return std::max(0.0, distances[goal] - distances[node]);
        };
        for (const int node : graph.liveNodes) {
            if (const int cluster = instance.clusterOf(node),
                column = pricing.layout.column(cluster, commodity);
                column != none && cluster != commodity) {
                prices[node][column] = static_cast<float>(priceAt(node));
            }
        }
        for (int arc = 0; arc < graph.arcCount(); ++arc) {
            const double earned =
                std::max(0.0, priceAt(graph.heads[arc]) - priceAt(graph.tails[arc]));
            lengths[arc] = std::max(0.0, lengths[arc] - earned);
        }
    }
    return prices;
}

} // namespace gmst
