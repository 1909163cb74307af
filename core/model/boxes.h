#pragma once

#include "core/model/draft.h"
#include "core/model/stop.h"

#include <array>
#include <span>
#include <vector>

// Boxes around positions. They bound the costs between many pairs of positions at once.
namespace gmst {

/// It has three dimensions, because places on the globe are taken as points on the unit sphere.
/// That needs no special case for the poles or the date line. A new box is empty.
struct Box {
    std::array<double, 3> low{infinity, infinity, infinity};
    std::array<double, 3> high{-infinity, -infinity, -infinity};

    void include(const Box& other)
    {
        for (int axis = 0; axis < 3; ++axis) {
            low[axis] = std::min(low[axis], other.low[axis]);
            high[axis] = std::max(high[axis], other.high[axis]);
        }
    }
    double centre(int axis) const { return (low[axis] + high[axis]) / 2; }
};

/// The least squared distance from a point of one box to a point of the other.
inline double squaredGap(const Box& a, const Box& b)
{
    double sum = 0;
    for (int axis = 0; axis < 3; ++axis) {
        const double gap = std::max({0.0, a.low[axis] - b.high[axis], b.low[axis] - a.high[axis]});
        sum += gap * gap;
    }
    return sum;
}

/// The greatest such squared distance.
inline double squaredSpan(const Box& a, const Box& b)
{
    double sum = 0;
    for (int axis = 0; axis < 3; ++axis) {
        const double span = std::max(a.high[axis] - b.low[axis], b.high[axis] - a.low[axis]);
        sum += span * span;
    }
    return sum;
}

// These two stand in costs.cpp, beside the formulas that they must agree with. `kind` is not Table.

/// On the globe the box is wide enough to cover all rounding in the costs.
Box boxAround(CostKind kind, Point position);
/// The cost of a straight line between boxes. It never falls as the line grows. So no cost between
/// two boxes' positions is under that of their gap, or over that of their span.
double costOfLine(CostKind kind, double squaredLength);

/// By node.
std::vector<Box> boxesOfNodes(const Draft& draft);

/// A k-d tree over each group of some boxes. Each cell is halved across its longest side, until it
/// holds one box.
class BoxTree {
public:
    struct Cell {
        Box box;
        int begin = 0;
        int end = 0;
        int firstHalf = none; ///< The other half is the next cell. Both come after this one.

        int count() const { return end - begin; }
    };

    /// A group lists places in `boxes`, and is not empty. Cell g holds all of group g.
    BoxTree(const std::vector<Box>& boxes, const std::vector<std::vector<int>>& groups,
            const Stop& stop);
    /// All the boxes as one group.
    BoxTree(const std::vector<Box>& boxes, const Stop& stop);

    int cellCount() const { return sizeOf(cells_); }
    const Cell& operator[](int cell) const { return cells_[cell]; }
    /// The places of a cell's boxes. Those that are near in this order are near in space.
    std::span<const int> itemsOf(int cell) const
    {
        return {items_.begin() + cells_[cell].begin, items_.begin() + cells_[cell].end};
    }

    /// By cell: `ofItem(item)` if it holds one box, and otherwise `merge` of its halves' values.
    template <class OfItem, class Merge> auto summarise(OfItem ofItem, Merge merge) const
    {
        std::vector<decltype(ofItem(0))> values(cells_.size());
        for (int cell = cellCount() - 1; cell >= 0; --cell) {
            const int half = cells_[cell].firstHalf;
            values[cell] = half == none ? ofItem(itemsOf(cell).front())
                                        : merge(values[half], values[half + 1]);
        }
        return values;
    }

    /// Calls `visit(a, b)` once for each pair of single boxes' cells, one from each of two cells.
    /// The two may be the same cell. It passes over all pairs from two cells that `skips` names.
    template <class Skips, class Visit>
    void walkPairs(int a, int b, const Skips& skips, const Visit& visit) const
    {
        const int halfOfA = cells_[a].firstHalf;
        const int halfOfB = cells_[b].firstHalf;
        if ((a == b && halfOfA == none) || skips(a, b)) {
            return;
        }
        if (a == b) {
            walkPairs(halfOfA, halfOfA, skips, visit);
            walkPairs(halfOfA + 1, halfOfA + 1, skips, visit);
            walkPairs(halfOfA, halfOfA + 1, skips, visit);
        } else if (halfOfA == none && halfOfB == none) {
            visit(a, b);
        } else if (halfOfB == none || (halfOfA != none && isLarger(a, b))) {
            walkPairs(halfOfA, b, skips, visit);
            walkPairs(halfOfA + 1, b, skips, visit);
        } else {
            walkPairs(a, halfOfB, skips, visit);
            walkPairs(a, halfOfB + 1, skips, visit);
        }
    }

private:
    bool isLarger(int a, int b) const
    {
        return squaredSpan(cells_[a].box, cells_[a].box)
               > squaredSpan(cells_[b].box, cells_[b].box);
    }
    void halve(int cell, const std::vector<Box>& boxes);

    std::vector<Cell> cells_;
    std::vector<int> items_;
};

} // namespace gmst
