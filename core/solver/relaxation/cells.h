#pragma once

#include "core/model/boxes.h"
#include "core/model/instance.h"

// Large clusters have too many arcs to list. So each is cut into cells, and a graph has one node
// for each cell, its leader. An arc between two leaders costs no more than any edge between their
// cells, and a leader has its cell's largest prize. Each tree of the instance therefore has a tree
// of leaders that costs no more, and a bound on the leaders is a bound on the instance.
//
// All nodes of a cell have their leader's prices. Cutting a cell further only raises costs, so the
// bound at those prices never falls. Only the cells that the subproblem uses need to be cut.
namespace gmst {

/// All the cells that an instance with coordinates can be cut into. Cell k is cluster k.
class Cells {
public:
    Cells(const Instance& instance, const Stop& stop);

    const BoxTree& tree() const { return tree_; }
    const Box& boxOfNode(int node) const { return boxes_[node]; }
    int leaderOf(int cell) const { return leaders_[cell]; }

    /// No edge between the boxes costs less.
    double leastCost(const Box& a, const Box& b) const { return costOf(squaredGap(a, b)); }
    double leastCost(int a, int b) const { return leastCost(tree_[a].box, tree_[b].box); }
    double costOf(double squaredLength) const { return costOfLine(kind_, squaredLength); }
    /// The cost from corner to corner.
    double widthOf(int cell) const
    {
        return costOf(squaredSpan(tree_[cell].box, tree_[cell].box)) - costOf(0);
    }

private:
    CostKind kind_;
    std::vector<Box> boxes_; ///< By node.
    BoxTree tree_;
    std::vector<int> leaders_; ///< By cell. A cell's leader also leads one of its halves.
};

using CellsPtr = std::shared_ptr<const Cells>;

} // namespace gmst
