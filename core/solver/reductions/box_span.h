#pragma once

#include "core/model/boxes.h"

#include <optional>

namespace gmst {

/// A minimum spanning tree of boxes, in which an edge is as long as its two boxes' span. Whichever
/// point is chosen in each box, no edge of this tree is longer than that.
class BoxSpan {
public:
    BoxSpan(CostKind kind, const std::vector<Box>& boxes, const Stop& stop);

    const std::vector<Edge>& edges() const { return edges_; }
    /// The cost of the dearest edge on the path between two boxes. Zero from a box to itself.
    double bottleneck(int a, int b) const
    {
        return dearestBetween(std::min(places_[a], places_[b]), std::max(places_[a], places_[b]));
    }
    /// Each pair of boxes whose gap costs no more than its bottleneck, once. No minimum spanning
    /// tree of any chosen points joins another pair. Nothing if they are more than `most`.
    std::optional<std::vector<Edge>> closePairs(std::int64_t most, const Stop& stop) const;

private:
    struct Join {
        double squaredLength = infinity;
        Edge boxes;
        auto operator<=>(const Join&) const = default;
    };

    std::vector<Join> spanningJoins(const std::vector<Box>& boxes, const Stop& stop) const;
    void findNearest(int cell, int item, const Box& box, int part, const std::vector<int>& parts,
                     Join& nearest) const;
    void lineUp(const std::vector<Join>& joins);
    double dearestBetween(int first, int last) const;

    CostKind kind_;
    BoxTree tree_;
    std::vector<Edge> edges_;
    /// By box: its place in a line that keeps together each part that Kruskal's method makes. The
    /// bottleneck between two boxes is then the dearest step between their places.
    std::vector<int> places_;
    /// Row k has for each place the dearest of the 2^k steps from there.
    std::vector<std::vector<double>> dearest_;
};

} // namespace gmst
