#include "core/model/boxes.h"

#include <numeric>

namespace gmst {

std::vector<Box> boxesOfNodes(const Draft& draft)
{
    std::vector<Box> boxes;
    boxes.reserve(draft.nodes.size());
    for (const Node& node : draft.nodes) {
        boxes.push_back(boxAround(draft.costKind, node.position));
    }
    return boxes;
}

BoxTree::BoxTree(const std::vector<Box>& boxes, const std::vector<std::vector<int>>& groups,
                 const Stop& stop)
{
    cells_.reserve(2 * boxes.size());
    for (const std::vector<int>& group : groups) {
        cells_.push_back({{}, sizeOf(items_), sizeOf(items_) + sizeOf(group)});
        items_.insert(items_.end(), group.begin(), group.end());
    }
    for (int cell = 0; cell < cellCount(); ++cell) {
        stop.checkEvery(cell);
        for (const int item : itemsOf(cell)) {
            cells_[cell].box.include(boxes[item]);
        }
        if (cells_[cell].count() > 1) {
            halve(cell, boxes);
        }
    }
}

BoxTree::BoxTree(const std::vector<Box>& boxes, const Stop& stop)
    : BoxTree(boxes, {indicesBelow(sizeOf(boxes))}, stop)
{
}

/// Cuts in the middle and not at the median, which parts a far island from its mainland at once.
void BoxTree::halve(int cell, const std::vector<Box>& boxes)
{
    Box centres;
    for (const int item : itemsOf(cell)) {
        const std::array centre{boxes[item].centre(0), boxes[item].centre(1),
                                boxes[item].centre(2)};
        centres.include({centre, centre});
    }
    const int axis = std::ranges::max(
        {0, 1, 2}, {}, [&](int each) { return centres.high[each] - centres.low[each]; });
    const int begin = cells_[cell].begin;
    const int end = cells_[cell].end;
    const auto cut =
        std::stable_partition(items_.begin() + begin, items_.begin() + end, [&](int item) {
            return boxes[item].centre(axis) < centres.centre(axis);
        });
    // Where the centres coincide, any cut will do.
    const int middle = cut == items_.begin() + begin ? std::midpoint(begin, end)
                                                     : static_cast<int>(cut - items_.begin());
    cells_[cell].firstHalf = cellCount();
    cells_.push_back({{}, begin, middle});
    cells_.push_back({{}, middle, end});
}

} // namespace gmst
