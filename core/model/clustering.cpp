#include "core/model/clustering.h"

#include "core/model/numbers.h"

#include <map>
#include <numbers>
#include <set>

namespace gmst {
namespace {

using Groups = std::vector<std::int64_t>; ///< For each node, a number that its cluster shares.

/// Fischetti, Salazar and Toth's rule, on whatever `distance` measures.
template <class Distance>
Groups aroundCentres(int nodeCount, int count, const Stop& stop, Distance distance)
{
    std::vector<double> nearest(nodeCount);
    for (int node = 1; node < nodeCount; ++node) {
        nearest[node] = distance(0, node);
    }
    Groups groups(nodeCount, 0);
    for (int group = 0; group < count; ++group) {
        stop.check();
        const auto centre = static_cast<int>(std::ranges::max_element(nearest) - nearest.begin());
        for (int node = 0; node < nodeCount; ++node) {
            // A centre is nearer to itself than anything, so coincident nodes cannot take it.
            const double away = node == centre ? -1 : distance(centre, node);
            if (group == 0 || away < nearest[node]) {
                nearest[node] = away;
                groups[node] = group;
            }
        }
    }
    return groups;
}

Groups byGrid(const std::vector<Node>& nodes, double nodesPerCell, const Stop& stop)
{
    Point low = nodes.front().position;
    Point high = low;
    std::set<std::pair<double, double>> places;
    for (const Node& node : nodes) {
        const auto [x, y] = node.position;
        low = {std::min(low.x, x), std::min(low.y, y)};
        high = {std::max(high.x, x), std::max(high.y, y)};
        places.emplace(x, y);
    }
    const double wanted = std::min<double>(sizeOf(nodes) / nodesPerCell, sizeOf(places));
    constexpr std::int64_t finestGrid = 5000;
    Groups groups(nodes.size());
    for (auto side = static_cast<std::int64_t>(std::max(1.0, std::sqrt(wanted)));
         side <= finestGrid; ++side) {
        stop.check();
        const auto cell = [side](double value, double from, double to) {
            const double place =
                to > from ? (value - from) * static_cast<double>(side) / (to - from) : 0;
            return std::min(side - 1, static_cast<std::int64_t>(place));
        };
        std::ranges::transform(nodes, groups.begin(), [&](const Node& node) {
            return cell(node.position.y, low.y, high.y) * side
                   + cell(node.position.x, low.x, high.x);
        });
        Groups occupied = groups;
        std::ranges::sort(occupied);
        if (static_cast<double>(std::ranges::unique(occupied).begin() - occupied.begin())
            >= wanted) {
            return groups;
        }
    }
    throw Error("the points lie too close together for a grid with so few nodes in a cell");
}

/// Lloyd's method, started from the centre rule so that it needs no seed.
Groups byKMeans(const std::vector<Node>& nodes, int count, const Stop& stop)
{
    Groups groups = aroundCentres(sizeOf(nodes), count, stop, [&](int a, int b) {
        return squaredDistance(nodes[a].position, nodes[b].position);
    });
    bool moved = true;
    for (int round = 0; round < 50 && moved; ++round) {
        std::vector<Point> means(count);
        std::vector<int> sizes(count);
        for (int node = 0; node < sizeOf(nodes); ++node) {
            Point& mean = means[groups[node]];
            const int size = ++sizes[groups[node]];
            mean = {mean.x + (nodes[node].position.x - mean.x) / size,
                    mean.y + (nodes[node].position.y - mean.y) / size};
        }
        moved = false;
        for (int node = 0; node < sizeOf(nodes); ++node) {
            stop.check();
            const auto away = [&](Point mean) {
                return squaredDistance(mean, nodes[node].position);
            };
            const auto nearest = std::ranges::min_element(means, {}, away) - means.begin();
            if (away(means[nearest]) < away(means[groups[node]]) && sizes[groups[node]] > 1) {
                --sizes[groups[node]];
                ++sizes[nearest];
                groups[node] = nearest;
                moved = true;
            }
        }
    }
    return groups;
}

/// The nodes in a plane. Degrees are unrolled around their middle, so that the date line parts no
/// neighbours, and a step east counts about as much as a step north.
std::vector<Node> flatNodes(const Draft& draft)
{
    std::vector<Node> nodes = draft.nodes;
    if (draft.costKind != CostKind::Globe) {
        return nodes;
    }
    constexpr double radian = std::numbers::pi / 180;
    Point direction;
    double squeeze = 0;
    for (const Node& node : nodes) {
        direction.x += std::cos(node.position.x * radian);
        direction.y += std::sin(node.position.x * radian);
        squeeze += std::cos(node.position.y * radian) / sizeOf(nodes);
    }
    const double middle = std::atan2(direction.y, direction.x) / radian;
    for (Node& node : nodes) {
        node.position.x = squeeze * std::remainder(node.position.x - middle, 360);
    }
    return nodes;
}

Groups groupsBy(const Draft& draft, const Clustering& clustering, const Stop& stop)
{
    const int nodeCount = sizeOf(draft.nodes);
    if (clustering.rule != ClusterRule::Centre && !draft.hasPositions) {
        throw Error("the " + nameOf(clustering.rule) + " rule needs coordinates; use centre");
    }
    if (clustering.rule == ClusterRule::Grid) {
        return byGrid(flatNodes(draft), clustering.parameter.value_or(5), stop);
    }
    const double count = clustering.parameter.value_or(std::ceil(nodeCount / 5.0));
    if (count > nodeCount) {
        throw Error(std::to_string(nodeCount) + " nodes cannot make " + toText(count)
                    + " clusters");
    }
    if (clustering.rule == ClusterRule::KMeans) {
        return byKMeans(flatNodes(draft), static_cast<int>(count), stop);
    }
    return aroundCentres(nodeCount, static_cast<int>(count), stop,
                         [&](int a, int b) { return draft.cost(a, b); });
}

} // namespace

Clustering parseClustering(std::string_view text)
{
    const auto colon = text.find(':');
    const auto word = text.substr(0, colon);
    const auto rule = word == "center" ? ClusterRule::Centre : fromName<ClusterRule>(word);
    if (rule && colon == std::string_view::npos) {
        return {*rule, std::nullopt};
    }
    const double parameter = parseNumber(text.substr(colon + 1)).value_or(0);
    if (!rule || parameter < 1
        || (rule != ClusterRule::Grid && parameter != std::floor(parameter))) {
        throw Error("\"" + std::string(text)
                    + "\" is not centre, centre:M, grid:MU or kmeans:M, with M and MU at least 1");
    }
    return {*rule, parameter};
}

Draft clustered(Draft draft, const Clustering& clustering, const Stop& stop)
{
    if (draft.nodes.empty() || clustering.parameter.value_or(1) < 1) {
        throw Error("there is nothing to cluster");
    }
    const Groups groups = groupsBy(draft, clustering, stop);
    std::map<std::int64_t, int> clusterOfGroup;
    draft.clusterNames.clear();
    for (const auto group : std::set(groups.begin(), groups.end())) {
        clusterOfGroup[group] = sizeOf(draft.clusterNames);
        draft.clusterNames.push_back(std::to_string(draft.clusterNames.size() + 1));
    }
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        draft.nodes[node].cluster = clusterOfGroup[groups[node]];
    }
    return draft;
}

} // namespace gmst
