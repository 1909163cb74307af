#include "core/solver/relaxation/cells.h"

namespace gmst {

Cells::Cells(const Instance& instance, const Stop& stop)
    : kind_(instance.draft().costKind), boxes_(boxesOfNodes(instance.draft())),
      tree_(boxes_, instance.membersOfClusters(), stop),
      leaders_(tree_.summarise(
          [](int node) { return node; },
          [&](int a, int b) { return instance.prize(b) > instance.prize(a) ? b : a; }))
{
}

} // namespace gmst
