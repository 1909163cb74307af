#include "core/solver/relaxation/cells.h"

namespace gmst {
namespace {

std::vector<Box> boxesOfNodes(const Draft& draft)
{
    std::vector<Box> boxes;
    boxes.reserve(draft.nodes.size());
    for (const Node& node : draft.nodes) {
        boxes.push_back(boxAround(draft.costKind, node.position));
    }
    return boxes;
}

std::vector<std::vector<int>> membersOfClusters(const Instance& instance)
{
    std::vector<std::vector<int>> members;
    members.reserve(instance.clusterCount());
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        members.push_back(instance.members(cluster));
    }
    return members;
}

} // namespace

Cells::Cells(const Instance& instance, const Stop& stop)
    : kind_(instance.draft().costKind), boxes_(boxesOfNodes(instance.draft())),
      tree_(boxes_, membersOfClusters(instance), stop),
      leaders_(tree_.summarise(
          [](int node) { return node; },
          [&](int a, int b) { return instance.prize(b) > instance.prize(a) ? b : a; }))
{
}

} // namespace gmst
