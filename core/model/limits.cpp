#include "core/model/limits.h"

#include "core/model/basics.h"
#include "core/model/numbers.h"

#include <cmath>

namespace gmst::limits {

void checkNodeCount(std::int64_t count, bool withCostTable)
{
    const int limit = withCostTable ? nodesWithCostTable : nodes;
    if (count <= limit) {
        return;
    }
    const double pairs = static_cast<double>(count) * static_cast<double>(count - 1) / 2;
    throw Error(std::to_string(count) + " nodes are beyond the limit of " + std::to_string(limit)
                + (withCostTable ? " for an instance given by costs: its table of costs would need "
                                       + toText(std::ceil(pairs * 8 / 1e6)) + " MB"
                                 : "; leave some out, or solve it in parts"));
}

} // namespace gmst::limits
