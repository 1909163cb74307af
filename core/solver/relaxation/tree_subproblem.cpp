#include "core/solver/relaxation/tree_subproblem.h"

namespace gmst {
namespace {

/// See `roundingMargin`. A toll can cancel a prize, and a root's prices a prize below zero.
/// A gain can cancel a cost, but gains are raised by more than enough already.
double hiddenError(const Pricing& pricing)
{
    return unitRoundoff * pricing.instance.prizeTotal() + pricing.rootPriceError();
}

} // namespace

void TreeSubproblem::solve(const Pricing& pricing, double cutoff, Relaxed& solution,
                           const Stop& stop)
{
    const ArcGraph& graph = pricing.graph;
    const double error = kernel::uphillError(pricing.layout.width());
    weighQuickly(pricing, 1 + error, stop);
    if (pricing.rounding == Rounding::Downward) {
        weighCarefully(pricing, [&](int arc) { return work_.gains[arc] * (1 + error); });
    }
    const double gains = solveWeighed(pricing, solution);
    // The gains were raised by `error`, and may have been too high by as much before that.
    if (solution.value <= cutoff && solution.value + 2 * error * gains > cutoff) {
        // Two roundings for each column, and some spare for the sums that a gain goes into.
        constexpr int spareColumns = 8;
        const double doubleError = (pricing.layout.width() + spareColumns) * 2 * unitRoundoff;
        weighCarefully(pricing, [&](int arc) {
            stop.checkEvery(arc);
            return kernel::uphillPlain<double>(pricing.layout, pricing.prices, graph.arc(arc))
                   * (1 + doubleError);
        });
        solveWeighed(pricing, solution);
    }
}

/// Finds b for each arc, and the least b of each link.
void TreeSubproblem::weighQuickly(const Pricing& pricing, double inflation, const Stop& stop)
{
    const ArcGraph& graph = pricing.graph;
    work_.gains.resize(graph.tails.size());
    work_.arcWeights.resize(graph.tails.size());
    work_.linkWeights.resize(graph.links.size());
    for (int node = sizeOf(work_.prizes); node < pricing.instance.nodeCount(); ++node) {
        work_.prizes.push_back(pricing.instance.prize(node));
    }
    stop.check();
    const kernel::Weighing<double> arcs{
        graph.tails.data(), graph.heads.data(), graph.costs.data(),     work_.prizes.data(),
        inflation,          work_.gains.data(), work_.arcWeights.data()};
    const int parts = pricing.team->partsFor(graph.tails.size(), graph.liveNodes.size());
    pricing.team->run(parts, [&](int part) {
        const auto links = stretchOf(graph.links, part, parts);
        kernel::weigh(pricing.layout, pricing.prices, links, arcs,
                      work_.linkWeights.data() + (links.data() - graph.links.data()));
    });
}

/// The same under either rounding. `safeGain` is never below an arc's true gain.
template <class Gain> void TreeSubproblem::weighCarefully(const Pricing& pricing, Gain safeGain)
{
    const ArcGraph& graph = pricing.graph;
    for (int index = 0; index < sizeOf(graph.links); ++index) {
        const auto link = graph.links[index];
        const int column = pricing.layout.columnOf[link.to];
        const double priced = pricing.layout.owners[link.from][column] == link.to ? 1 : 0;
        double least = infinity;
        for (int arc = link.begin; arc < link.end; ++arc) {
            const double toll = priced * pricing.prices[graph.tails[arc]][column];
            const double prize = work_.prizes[graph.heads[arc]];
            if (pricing.rounding == Rounding::Downward) {
                work_.arcWeights[arc] =
                    addDown(addDown(graph.costs[arc], -prize), addDown(toll, -safeGain(arc)));
            } else {
                work_.arcWeights[arc] = graph.costs[arc] - prize + toll - safeGain(arc);
            }
            least = std::min(least, work_.arcWeights[arc]);
        }
        work_.linkWeights[index] = least;
    }
}

/// Returns the total gain of the chosen arcs.
double TreeSubproblem::solveWeighed(const Pricing& pricing, Relaxed& solution)
{
    const Instance& instance = pricing.instance;
    const ArcGraph& graph = pricing.graph;
    solution.edges.clear();
    solution.chosen.assign(instance.clusterCount(), none);
    solution.value = infinity;
    if (graph.hasEmptyCluster()
        || !work_.arborescence.solve(graph, work_.linkWeights, pricing.root, pricing.rounding)) {
        return 0;
    }
    double rho = infinity;
    for (const int node : instance.members(pricing.root)) {
        const double cost = graph.alive[node] ? rootCost(pricing, node) : infinity;
        if (cost < rho) {
            rho = cost;
            solution.chosen[pricing.root] = node;
        }
    }
    double gains = 0;
    double magnitude = work_.arborescence.magnitude() + std::abs(rho);
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        if (cluster != pricing.root) {
            const int link = work_.arborescence.linkInto(cluster);
            int arc = graph.links[link].begin;
            while (work_.arcWeights[arc] != work_.linkWeights[link]) {
                ++arc;
            }
            solution.edges.push_back(graph.arc(arc));
            solution.chosen[cluster] = graph.heads[arc];
            gains += work_.gains[arc];
        }
        magnitude += std::abs(work_.prizes[solution.chosen[cluster]]);
    }
    if (pricing.rounding == Rounding::Downward) {
        ExactSum sum = work_.arborescence.exactValue();
        sum.add(rho);
        solution.margin = 0;
        solution.value = sum.roundedDown();
    } else {
        solution.margin =
            roundingMargin(instance.clusterCount(), magnitude + gains, hiddenError(pricing));
        solution.value = rho + work_.arborescence.value() - solution.margin;
    }
    return gains;
}

void TreeSubproblem::subgradient(const Pricing& pricing, const Relaxed& solution, PriceTable& g)
{
    const PriceLayout& layout = pricing.layout;
    kernel::clear(pricing.graph.liveNodes, g);
    kernel::addUphillFlows(layout, pricing.prices, solution.edges, g);
    for (const auto [tail, head] : solution.edges) {
        if (const int column = layout.column(layout.clusterOf[tail], layout.clusterOf[head]);
            column != none) {
            g[tail][column] += 1;
        }
    }
    for (int column = 0; column < layout.width(); ++column) {
        g[solution.chosen[pricing.root]][column] -=
            layout.owners[pricing.root][column] == none ? 0.0F : 1.0F;
    }
}

CostTerms TreeSubproblem::terms(const Pricing& pricing, Edge arc)
{
    return {pricing.graph.costBetween(pricing.instance, arc), pricing.instance.prize(arc.to),
            pricing.price(arc.from, pricing.instance.clusterOf(arc.to)),
            kernel::uphillPlain<double>(pricing.layout, pricing.prices, arc)};
}

bool TreeSubproblem::carries(const Pricing& pricing, Edge arc, int commodity)
{
    return commodity == pricing.instance.clusterOf(arc.to)
           || (commodity != pricing.instance.clusterOf(arc.from)
               && pricing.price(arc.to, commodity) > pricing.price(arc.from, commodity));
}

double TreeSubproblem::rootCost(const Pricing& pricing, int node)
{
    return addLow(pricing.rounding, -pricing.instance.prize(node),
                  -pricing.priceSum(node, addHigh));
}

void TreeSubproblem::reducedCosts(const ArcGraph& graph, std::vector<double>& reduced) const
{
    reduced.resize(graph.tails.size());
    const std::vector<double> paid = work_.arborescence.paidFor(graph.links);
    for (std::size_t link = 0; link < paid.size(); ++link) {
        for (int arc = graph.links[link].begin; arc < graph.links[link].end; ++arc) {
            reduced[arc] = std::max(0.0, work_.arcWeights[arc] - paid[link]);
        }
    }
}

} // namespace gmst
