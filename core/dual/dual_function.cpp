#include "core/dual/dual_function.h"

namespace gmst {

bool hasPrice(const Inspection& iteration, PriceId price)
{
    const Instance& instance = iteration.problem->instance();
    return price.node >= 0 && price.node < instance.nodeCount() && price.commodity >= 0
           && price.commodity < instance.clusterCount()
           && iteration.isPriced(price.node, price.commodity);
}

void setPrice(const Inspection& iteration, PriceTable& prices, PriceId price, double value)
{
    if (hasPrice(iteration, price) && !std::isnan(value)) {
        prices[price.node][iteration.layout->columnOf[price.commodity]] =
            static_cast<float>(std::clamp<double>(value, 0, highestPrice));
    }
}

PriceTable pricesWith(const Inspection& iteration, const SetPrices& changes)
{
    PriceTable prices = iteration.prices;
    for (const auto& [price, value] : changes) {
        setPrice(iteration, prices, price, value);
    }
    return prices;
}

void DualFunction::solveAt(const PriceTable& prices, const Stop& stop, double cutoff)
{
    stop.check();
    solved_.prices = prices;
    std::visit(
        [&](auto& subproblem) {
            subproblem.solve(solved_.pricing(), cutoff, solved_.solution, stop);
            subproblem.subgradient(solved_.pricing(), solved_.solution, solved_.subgradients);
        },
        solved_.subproblem);
}

double DualFunction::value() const
{
    double sum = solved_.nodeValue();
    for (const Edge edge : solved_.solution.edges) {
        sum += solved_.terms(edge).reduced();
    }
    return sum;
}

double DualFunction::noise() const
{
    double inSingle = 0;
    double inDouble = std::abs(solved_.nodeValue());
    for (const Edge edge : solved_.solution.edges) {
        const CostTerms terms = solved_.terms(edge);
        inSingle += terms.gain;
        inDouble += terms.cost + std::abs(terms.prize);
    }
    // The prices themselves are rounded to single precision.
    for (const int node : solved_.graph->liveNodes) {
        for (int column = 0; column < solved_.layout->width(); ++column) {
            inSingle += std::abs(solved_.subgradients[node][column]) * solved_.prices[node][column];
        }
    }
    constexpr double doubleError = 1e-13;
    return 2 * kernel::uphillError(solved_.layout->width()) * inSingle + doubleError * inDouble;
}

std::vector<PriceId> tellingPrices(const Inspection& iteration, int commodity)
{
    const PriceLayout& layout = *iteration.layout;
    std::vector<bool> atBreak(layout.clusterOf.size());
    for (const Edge edge : iteration.solution.edges) {
        for (const int end : {edge.from, edge.to}) {
            atBreak[end] = iteration.solution.chosen[layout.clusterOf[end]] != end;
        }
    }
    // The least rank comes first.
    using PriceRank = std::tuple<bool, bool, bool, bool, bool, double, PriceId>;
    std::vector<PriceRank> ranks;
    std::array<int, 2> fillers{}; // How many have no slope, of the commodity and of the others.
    for (const int node : iteration.graph->liveNodes) {
        const int cluster = layout.clusterOf[node];
        for (int column = 0; column < layout.width(); ++column) {
            const PriceId price{node, layout.owners[cluster][column]};
            if (!hasPrice(iteration, price)) {
                continue;
            }
            const double slope = iteration.subgradients[node][column];
            const double value = iteration.prices[node][column];
            const bool isOther = price.commodity != commodity;
            const bool canMove = slope > 0 || (slope < 0 && value > 0);
            if (canMove || ++fillers[isOther ? 1 : 0] <= 2) {
                ranks.emplace_back(isOther, !canMove, !atBreak[node], slope < 0,
                                   cluster == iteration.problem->root(), -value, price);
            }
        }
    }
    std::ranges::sort(ranks);
    std::vector<PriceId> prices;
    prices.reserve(ranks.size());
    for (const PriceRank& rank : ranks) {
        prices.push_back(std::get<PriceId>(rank));
    }
    return prices;
}

double priceScale(const Inspection& iteration, int commodity)
{
    double cost = 0;
    for (const Edge edge : iteration.solution.edges) {
        cost = std::max(cost, iteration.problem->instance().cost(edge.from, edge.to));
    }
    double price = 0;
    for (const int node : iteration.graph->liveNodes) {
        price = std::max(price, iteration.price(node, commodity));
    }
    return cost + price > 0 ? cost + price : iteration.problem->smallValue();
}

} // namespace gmst
