#include "core/solver/reductions/box_span.h"

#include <boost/pending/disjoint_sets.hpp>

#include <bit>

namespace gmst {

BoxSpan::BoxSpan(CostKind kind, const std::vector<Box>& boxes, const Stop& stop)
    : kind_(kind), tree_(boxes, stop)
{
    std::vector<Join> joins = spanningJoins(boxes, stop);
    std::ranges::sort(joins, std::less{});
    for (const Join& join : joins) {
        edges_.push_back(join.boxes);
    }
    lineUp(joins);
    for (int reach = 1; reach < sizeOf(dearest_.back()); reach *= 2) {
        const std::vector<double>& shorter = dearest_.back();
        std::vector<double> row(shorter.size() - reach);
        for (int place = 0; place < sizeOf(row); ++place) {
            row[place] = std::max(shorter[place], shorter[place + reach]);
        }
        dearest_.push_back(std::move(row));
    }
}

/// Boruvka's method: each part joins its nearest box outside, until one part is left.
std::vector<BoxSpan::Join> BoxSpan::spanningJoins(const std::vector<Box>& boxes,
                                                  const Stop& stop) const
{
    boost::disjoint_sets_with_storage<> sets(boxes.size());
    const auto partOf = [&](int item) { return static_cast<int>(sets.find_set(item)); };
    std::vector<Join> joins;
    while (joins.size() + 1 < boxes.size()) {
        const std::vector<int> parts =
            tree_.summarise(partOf, [](int a, int b) { return a == b ? a : none; });
        std::vector<Join> nearest(boxes.size());
        for (const int item : tree_.itemsOf(0)) {
            stop.check();
            findNearest(0, item, boxes[item], partOf(item), parts, nearest[partOf(item)]);
        }
        for (const Join& join : nearest) {
            if (join.boxes.from != none && partOf(join.boxes.from) != partOf(join.boxes.to)) {
                sets.union_set(join.boxes.from, join.boxes.to);
                joins.push_back(join);
            }
        }
    }
    return joins;
}

/// `parts` has for each cell the one part that holds all its boxes, or `none`.
void BoxSpan::findNearest(int cell, int item, const Box& box, int part,
                          const std::vector<int>& parts, Join& nearest) const
{
    // No box in the cell has a shorter span to this box than the cell's nearest point has.
    const auto leastSpan = [&](int to) {
        Box point;
        for (int axis = 0; axis < 3; ++axis) {
            point.low[axis] = point.high[axis] =
                std::clamp(box.centre(axis), tree_[to].box.low[axis], tree_[to].box.high[axis]);
        }
        return squaredSpan(box, point);
    };
    if (parts[cell] == part || leastSpan(cell) >= nearest.squaredLength) {
        return;
    }
    if (const int half = tree_[cell].firstHalf; half != none) {
        const int nearer = leastSpan(half) <= leastSpan(half + 1) ? 0 : 1;
        findNearest(half + nearer, item, box, part, parts, nearest);
        findNearest(half + 1 - nearer, item, box, part, parts, nearest);
    } else if (const double span = squaredSpan(box, tree_[cell].box);
               span < nearest.squaredLength) {
        nearest = {span, {item, tree_.itemsOf(cell).front()}};
    }
}

/// Each part is a chain of boxes, and a join hangs one chain on the end of another.
void BoxSpan::lineUp(const std::vector<Join>& joins)
{
    const int count = sizeOf(joins) + 1;
    boost::disjoint_sets_with_storage<> sets(count);
    std::vector<Edge> ends(count); // By part: its first box and its last.
    for (int item = 0; item < count; ++item) {
        ends[item] = {item, item};
    }
    std::vector<int> next(count, none);
    std::vector<double> stepToNext(count);
    for (const Join& join : joins) {
        const Edge front = ends[sets.find_set(join.boxes.from)];
        const Edge back = ends[sets.find_set(join.boxes.to)];
        next[front.to] = back.from;
        stepToNext[front.to] = costOfLine(kind_, join.squaredLength);
        sets.union_set(front.from, back.from);
        ends[sets.find_set(front.from)] = {front.from, back.to};
    }
    places_.resize(count);
    std::vector<double>& steps = dearest_.emplace_back();
    for (int item = ends[sets.find_set(0)].from; item != none; item = next[item]) {
        places_[item] = sizeOf(steps);
        steps.push_back(stepToNext[item]);
    }
}

double BoxSpan::dearestBetween(int first, int last) const
{
    if (first == last) {
        return 0;
    }
    const int row = static_cast<int>(std::bit_width(static_cast<unsigned>(last - first))) - 1;
    return std::max(dearest_[row][first], dearest_[row][last - (1 << row)]);
}

std::optional<std::vector<Edge>> BoxSpan::closePairs(std::int64_t most, const Stop& stop) const
{
    const auto hull = [](Edge a, Edge b) {
        return Edge{std::min(a.from, b.from), std::max(a.to, b.to)};
    };
    // By cell: the first and the last of its boxes' places.
    const std::vector<Edge> stretches =
        tree_.summarise([this](int item) { return Edge{places_[item], places_[item]}; }, hull);
    std::vector<Edge> pairs;
    int work = 0;
    const auto areApart = [&](int a, int b) {
        stop.checkEvery(++work);
        const auto [first, last] = hull(stretches[a], stretches[b]);
        return std::ssize(pairs) > most
               || costOfLine(kind_, squaredGap(tree_[a].box, tree_[b].box))
                      > dearestBetween(first, last);
    };
    tree_.walkPairs(0, 0, areApart, [&](int a, int b) {
        pairs.push_back({tree_.itemsOf(a).front(), tree_.itemsOf(b).front()});
    });
    return std::ssize(pairs) > most ? std::nullopt : std::optional(std::move(pairs));
}

} // namespace gmst
