#include "core/dual/strays.h"

#include "core/model/tolerance.h"

namespace gmst {

double strayEarnings(const Instance& instance, const Record& record)
{
    if (!record.figures.isIteration() || sizeOf(record.edges) + 1 != instance.clusterCount()
        || !breaksOf(instance, record).empty()) {
        return 0;
    }
    const double cost = plainTreeValue(instance, record.chosen, record.edges);
    // The value is lowered a little for rounding.
    constexpr double margin = 1e-5;
    const double earnings = cost - record.figures.value;
    return earnings > allowedGap(instance, cost, margin, record.figures.negligibleGap) ? earnings
                                                                                       : 0;
}

std::vector<PriceId> straysOf(const Inspection& iteration)
{
    const PriceLayout& layout = *iteration.layout;
    std::vector<PriceId> strays;
    for (int column = 0; column < layout.width(); ++column) {
        std::map<int, double> paidFor; // By commodity.
        std::vector<PriceId> earning;
        for (const int node : iteration.solution.chosen) {
            const int commodity = layout.owners[layout.clusterOf[node]][column];
            const double paid =
                iteration.prices[node][column] * iteration.subgradients[node][column];
            paidFor[commodity] += paid;
            if (paid < 0) {
                earning.push_back({node, commodity});
            }
        }
        // A parcel that is taken up again at the same price earns nothing.
        std::ranges::copy_if(earning, std::back_inserter(strays),
                             [&](PriceId price) { return paidFor[price.commodity] < 0; });
    }
    std::ranges::stable_sort(strays, std::greater(), [&](PriceId price) {
        return iteration.price(price.node, price.commodity);
    });
    return strays;
}

} // namespace gmst
