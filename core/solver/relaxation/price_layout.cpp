#include "core/solver/relaxation/price_layout.h"

#include <numeric>
#include <queue>

namespace gmst {
namespace {

std::shared_ptr<PriceLayout> emptyLayout(const Instance& instance, int columns)
{
    const int clusters = instance.clusterCount();
    const int width =
        (std::clamp(clusters - 1, 1, columns) + blockLanes - 1) / blockLanes * blockLanes;
    return std::make_shared<PriceLayout>(PriceLayout{instance.clusterOfNodes(),
                                                     std::vector<int>(clusters, none),
                                                     {clusters, width, none},
                                                     {clusters, width, 1}});
}

/// A commodity's column when none is shared. The root has no commodity, so it is skipped.
int ownColumn(int commodity, int root)
{
    return commodity > root ? commodity - 1 : commodity;
}

} // namespace

LayoutPtr fullLayout(const Instance& instance, int root)
{
    auto layout = emptyLayout(instance, instance.clusterCount());
    for (int commodity = 0; commodity < instance.clusterCount(); ++commodity) {
        layout->columnOf[commodity] = commodity == root ? none : ownColumn(commodity, root);
    }
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        for (int column = 0; column + 1 < instance.clusterCount(); ++column) {
            layout->owners[cluster][column] = column + (column >= root ? 1 : 0);
        }
    }
    return layout;
}

LayoutPtr localLayout(const Instance& instance, int root, const ArcGraph& graph,
                      const std::vector<double>& lengths, int width, const Stop& stop)
{
    auto layout = emptyLayout(instance, width);
    const int clusters = instance.clusterCount();
    width = layout->width();
    std::vector<int> targets(graph.links.size());
    std::ranges::transform(graph.links, targets.begin(), &ArcGraph::Link::to);
    const Buckets entering(targets, clusters);

    // Each commodity takes the column whose present owner is farthest off. Dijkstra's method then
    // claims it upstream, and ends wherever the owner is nearer.
    PaddedTable<double> distance(clusters, width, infinity);
    // Each commodity would claim nearly all clusters that come after it, only to lose them again.
    constexpr int mostClustersUnlimited = 1000;
    const int mostClaims = clusters > mostClustersUnlimited ? 3 * width : clusters;
    for (int commodity = 0; commodity < clusters; ++commodity) {
        if (commodity == root) {
            continue;
        }
        stop.check();
        const double* here = distance[commodity];
        const int place = clusters - 1 <= width
                              ? ownColumn(commodity, root)
                              : static_cast<int>(std::max_element(here, here + width) - here);
        layout->columnOf[commodity] = place;
        using Visit = std::pair<double, int>;
        std::priority_queue<Visit, std::vector<Visit>, std::greater<>> queue;
        const auto claim = [&](int cluster, double away) {
            if (away < distance[cluster][place]) {
                distance[cluster][place] = away;
                layout->owners[cluster][place] = commodity;
                queue.emplace(away, cluster);
            }
        };
        claim(commodity, 0);
        for (int claims = 0; !queue.empty() && claims < mostClaims;) {
            const auto [away, cluster] = queue.top();
            queue.pop();
            if (away == distance[cluster][place]) {
                ++claims;
                for (const int link : entering[cluster]) {
                    claim(graph.links[link].from, away + lengths[link]);
                }
            }
        }
    }

    std::vector<int> columns(width);
    for (int cluster = 0; cluster < clusters; ++cluster) {
        stop.checkEvery(cluster);
        std::iota(columns.begin(), columns.end(), 0);
        std::ranges::stable_sort(columns, {},
                                 [&](int column) { return distance[cluster][column]; });
        for (int rank = 0; rank < width; ++rank) {
            // Rank 0 is the cluster's own commodity. The weight falls as rank^-1.5.
            // The offset keeps the few nearest commodities at a similar weight.
            constexpr int rankOffset = 3;
            const float closeness =
                rankOffset / static_cast<float>(rankOffset + std::max(0, rank - 1));
            layout->weights[cluster][columns[rank]] = closeness * std::sqrt(closeness);
        }
    }
    return layout;
}

PriceTable carryOver(const PriceTable& prices, const PriceLayout& from, const PriceLayout& to)
{
    PriceTable result = to.zeros();
    for (int node = 0; node < sizeOf(to.clusterOf); ++node) {
        const int* owners = to.owners[to.clusterOf[node]];
        for (int column = 0; column < to.width(); ++column) {
            result[node][column] =
                owners[column] == none ? 0 : from.at(prices, node, owners[column]);
        }
    }
    return result;
}

} // namespace gmst
