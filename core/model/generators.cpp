#include "core/model/generators.h"

#include "core/model/limits.h"
#include "core/model/random.h"

namespace gmst {

Draft generate(const Recipe& recipe)
{
    if (recipe.clusters < 1 || recipe.nodesPerCluster < 1) {
        throw Error("an instance needs at least one cluster and one node in each");
    }
    if (std::isnan(recipe.spacing) || recipe.spacing < -100 || recipe.spacing > 1e6) {
        throw Error("the spacing must be between -100 and 1000000");
    }
    const bool euclidean = recipe.family != Family::NonEuclidean;
    limits::checkNodeCount(std::int64_t{recipe.clusters} * recipe.nodesPerCluster, !euclidean);

    Draft draft;
    draft.name = nameOf(recipe.family) + "-" + std::to_string(recipe.clusters) + "x"
                 + std::to_string(recipe.nodesPerCluster);
    draft.comment = "generated with seed " + std::to_string(recipe.seed);
    draft.costKind = euclidean ? CostKind::Euc2d : CostKind::Table;
    draft.hasPositions = euclidean;

    Random random(recipe.seed);
    // Coordinates are whole hundredths, so that they are short in a file and equal everywhere.
    const double pitch =
        recipe.family == Family::Structured ? std::round(100 * (100 + recipe.spacing)) : 0;
    const auto coordinate = [&](int square) {
        return (square * pitch + random.below(10'001)) / 100;
    };
    const auto columns = static_cast<int>(std::ceil(std::sqrt(recipe.clusters)));
    for (int cluster = 0; cluster < recipe.clusters; ++cluster) {
        draft.clusterNames.push_back(std::to_string(cluster + 1));
        for (int member = 0; member < recipe.nodesPerCluster; ++member) {
            Node node;
            node.id = sizeOf(draft.nodes) + 1;
            node.cluster = cluster;
            if (euclidean) {
                node.position = {coordinate(cluster % columns), coordinate(cluster / columns)};
            }
            draft.nodes.push_back(node);
        }
    }
    if (!euclidean) {
        draft.table =
            makeCostTable(sizeOf(draft.nodes), [&](int, int) { return 1 + random.below(100); });
    }
    return draft;
}

} // namespace gmst
