#include "core/model/layout.h"

#include "core/model/random.h"

#include <numbers>

namespace gmst {
namespace {

/// Pulls random pairs toward their cost, ever more gently. Returns the relative squared misfit.
double fitToCosts(Draft& draft, Random& random)
{
    const int count = sizeOf(draft.nodes);
    for (Node& node : draft.nodes) {
        node.position = {random.unit(), random.unit()};
    }
    constexpr int rounds = 60;
    double misfit = 0;
    double total = 0;
    for (int round = 0; round < rounds; ++round) {
        const double pull = 0.5 * std::min(1.0, std::pow(0.88, round - 25));
        misfit = total = 0;
        for (int draw = 0; draw < 20 * count; ++draw) {
            const int a = random.below(count);
            const int b = random.below(count);
            Point& p = draft.nodes[a].position;
            Point& q = draft.nodes[b].position;
            const double cost = draft.cost(a, b);
            const double distance = std::sqrt(squaredDistance(p, q));
            if (cost == infinity || distance == 0) {
                continue;
            }
            const double share = pull * (distance - cost) / distance;
            const Point shift{share * (q.x - p.x), share * (q.y - p.y)};
            p = {p.x + shift.x, p.y + shift.y};
            q = {q.x - shift.x, q.y - shift.y};
            misfit += (distance - cost) * (distance - cost);
            total += cost * cost;
        }
    }
    return total > 0 ? misfit / total : infinity;
}

Point onCircle(Point centre, double radius, int index, int count)
{
    const double angle = 2 * std::numbers::pi * index / count;
    return {centre.x + radius * std::sin(angle), centre.y + radius * std::cos(angle)};
}

void placeInRings(Draft& draft)
{
    auto groups = draft.members();
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        if (draft.nodes[node].cluster == none) {
            groups.push_back({node});
        }
    }
    const double smallRadius = std::min(30.0, 170.0 / sizeOf(groups));
    for (int group = 0; group < sizeOf(groups); ++group) {
        const Point centre = onCircle({}, 100, group, sizeOf(groups));
        const int size = sizeOf(groups[group]);
        for (int member = 0; member < size; ++member) {
            draft.nodes[groups[group][member]].position =
                onCircle(centre, size > 1 ? smallRadius : 0, member, size);
        }
    }
}

} // namespace

Draft withPositions(Draft draft)
{
    if (draft.hasPositions || draft.nodes.empty()) {
        return draft;
    }
    constexpr double worstUsefulMisfit = 0.03;
    Random random(1);
    // With few costs known, any picture fits them.
    const auto& pairs = draft.table->pairs();
    const bool sparse = 2 * std::ranges::count(pairs, infinity) > std::ssize(pairs);
    if (sparse || fitToCosts(draft, random) > worstUsefulMisfit) {
        placeInRings(draft);
    }
    draft.hasPositions = true;
    return draft;
}

} // namespace gmst
