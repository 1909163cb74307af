#include "core/solver/relaxation/edge_subproblem.h"

#include <numeric>
#include <queue>

namespace gmst {
namespace {

/// -C_ij^k for the commodity that ends at j.
double deliveryGain(const Pricing& pricing, Edge arc)
{
    const int commodity = pricing.instance.clusterOf(arc.to);
    return pricing.price(arc.from, commodity) + pricing.price(arc.to, commodity);
}

/// G(i->j). In the paper's signs, a commodity that passes through earns where its price falls.
/// `downhill` is the sum of those falls.
double directedGain(const Pricing& pricing, Edge arc, double downhill)
{
    return pricing.instance.clusterOf(arc.to) == pricing.root
               ? 0
               : downhill + deliveryGain(pricing, arc);
}

double exactGain(const Pricing& pricing, Edge arc)
{
    return directedGain(pricing, arc,
                        kernel::uphillPlain<double>(pricing.layout, pricing.prices, reversed(arc)));
}

} // namespace

void EdgeSubproblem::solve(const Pricing& pricing, double /*cutoff*/, Relaxed& solution,
                           const Stop& stop)
{
    const Instance& instance = pricing.instance;
    const ArcGraph& graph = pricing.graph;
    const int wanted = instance.clusterCount() - 1;
    solution = {};
    if (graph.arcCount() < wanted) {
        return;
    }
    pricing.uphill(graph.heads, graph.tails, work_.forward, stop);
    pricing.uphill(graph.tails, graph.heads, work_.backward, stop);
    const double inflation = 1 + kernel::uphillError(pricing.layout.width());
    // Up to three additions make a gain from its parts.
    constexpr double gainError = 4 * unitRoundoff;
    const bool downward = pricing.rounding == Rounding::Downward;
    double largestGain = 0; // Of the edges that may be among the cheapest.
    std::priority_queue<std::pair<double, int>> cheapest;
    for (int edge = 0; edge < graph.arcCount(); ++edge) {
        stop.checkEvery(edge);
        const double gain = gainOf(
            directedGain(pricing, graph.arc(edge), work_.forward[edge] * inflation),
            directedGain(pricing, reversed(graph.arc(edge)), work_.backward[edge] * inflation));
        const double reduced = downward ? addDown(graph.costs[edge], -gain * (1 + 2 * gainError))
                                        : graph.costs[edge] - gain;
        if (sizeOf(cheapest) < wanted || reduced - 2 * gainError * gain <= cheapest.top().first) {
            largestGain = std::max(largestGain, gain);
        }
        if (sizeOf(cheapest) < wanted) {
            cheapest.emplace(reduced, edge);
        } else if (reduced < cheapest.top().first) {
            cheapest.pop();
            cheapest.emplace(reduced, edge);
        }
    }

    std::vector<double> terms;
    double magnitude = 0;
    for (; !cheapest.empty(); cheapest.pop()) {
        const auto [reduced, edge] = cheapest.top();
        terms.push_back(reduced);
        magnitude += std::abs(reduced) + graph.costs[edge];
        solution.edges.push_back(graph.arc(edge));
    }
    std::ranges::reverse(solution.edges);
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        const int node = std::ranges::min(instance.members(cluster), {},
                                          [&](int member) { return nodeCost(pricing, member); });
        solution.chosen.push_back(node);
        terms.push_back(nodeCost(pricing, node));
        magnitude += std::abs(nodeCost(pricing, node)) + std::abs(instance.prize(node));
    }
    if (downward) {
        ExactSum sum;
        for (const double term : terms) {
            sum.add(term);
        }
        solution.value = sum.roundedDown();
    } else {
        // A gain can cancel a cost, and a root's prices its prize.
        const double hiddenError = wanted * gainError * largestGain + pricing.rootPriceError();
        solution.margin = roundingMargin(instance.clusterCount(), magnitude, hiddenError);
        solution.value = std::accumulate(terms.begin(), terms.end(), 0.0) - solution.margin;
    }
}

void EdgeSubproblem::subgradient(const Pricing& pricing, const Relaxed& solution,
                                 PriceTable& g) const
{
    const PriceLayout& layout = pricing.layout;
    kernel::clear(pricing.graph.liveNodes, g);
    for (const Edge edge : solution.edges) {
        for (const Edge arc : {edge, reversed(edge)}) {
            if (!isOpen(pricing, arc)) {
                continue;
            }
            // H is flow in less flow out, so a flow downhill counts as its reverse does uphill.
            kernel::addUphillFlows(layout, pricing.prices, std::array{reversed(arc)}, g);
            if (deliveryGain(pricing, arc) > 0) {
                const int column = layout.columnOf[layout.clusterOf[arc.to]];
                g[arc.from][column] -= 1;
                g[arc.to][column] -= 1;
            }
        }
    }
    for (int commodity = 0; commodity < pricing.instance.clusterCount(); ++commodity) {
        if (commodity != pricing.root) {
            g[solution.chosen[pricing.root]][layout.columnOf[commodity]] += 1;
            g[solution.chosen[commodity]][layout.columnOf[commodity]] += 1;
        }
    }
}

/// Whether flows may cross the edge in this direction.
bool EdgeSubproblem::isOpen(const Pricing& pricing, Edge arc) const
{
    if (pricing.instance.clusterOf(arc.to) == pricing.root) {
        return false;
    }
    // Under `directed` only the direction that earns more is open. A tie goes to the higher node.
    return !oneWay_
           || std::pair(exactGain(pricing, arc), arc.to)
                  > std::pair(exactGain(pricing, reversed(arc)), arc.from);
}

CostTerms EdgeSubproblem::terms(const Pricing& pricing, Edge edge) const
{
    return {pricing.instance.cost(edge.from, edge.to), 0, 0,
            gainOf(exactGain(pricing, edge), exactGain(pricing, reversed(edge)))};
}

bool EdgeSubproblem::carries(const Pricing& pricing, Edge arc, int commodity) const
{
    if (commodity == pricing.instance.clusterOf(arc.from) || !isOpen(pricing, arc)) {
        return false;
    }
    return commodity == pricing.instance.clusterOf(arc.to)
               ? deliveryGain(pricing, arc) > 0
               : pricing.price(arc.from, commodity) > pricing.price(arc.to, commodity);
}

double EdgeSubproblem::nodeCost(const Pricing& pricing, int node)
{
    const int cluster = pricing.instance.clusterOf(node);
    const double prices =
        cluster == pricing.root ? pricing.priceSum(node, addLow) : pricing.price(node, cluster);
    return addLow(pricing.rounding, prices, -pricing.instance.prize(node));
}

} // namespace gmst
