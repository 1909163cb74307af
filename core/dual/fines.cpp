#include "core/dual/fines.h"

#include <map>
#include <numeric>
#include <set>

namespace gmst {
namespace {

/// What a parcel pays or earns at the chosen node goes to the breaks whose far ends it uses, so
/// that a break's fine is a difference of prices. The rest is the strays'.
void addFines(const Inspection& iteration, const PriceTable& slopes, int chosen,
              const std::vector<int>& farEnds, std::vector<Fine>& fines)
{
    std::vector<double> amounts(farEnds.size());
    double strays = 0;
    for (int column = 0; column < slopes.width(); ++column) {
        const auto paidAt = [&](int node) {
            return static_cast<double>(iteration.prices[node][column]) * slopes[node][column];
        };
        double crossings = 0;
        for (const int end : farEnds) {
            crossings += std::abs(slopes[end][column]);
        }
        if (crossings == 0) {
            strays += paidAt(chosen);
            continue;
        }
        for (int place = 0; place < sizeOf(farEnds); ++place) {
            const int end = farEnds[place];
            amounts[place] +=
                paidAt(end) + paidAt(chosen) * std::abs(slopes[end][column]) / crossings;
        }
    }
    for (int place = 0; place < sizeOf(farEnds); ++place) {
        fines.push_back({{chosen, farEnds[place]}, amounts[place]});
    }
    if (strays != 0) {
        fines.push_back({{chosen, chosen}, strays});
    }
}

/// Its parcels travel as the iteration's prices make them.
Bill billAt(const Inspection& iteration, const Record& record)
{
    const Pricing pricing = iteration.pricing();
    const Relaxed solution{.edges = record.edges, .chosen = record.chosen};
    PriceTable slopes = iteration.layout->zeros();
    std::visit([&](const auto& kind) { kind.subgradient(pricing, solution, slopes); },
               iteration.subproblem);
    std::map<int, std::vector<int>> farEnds;
    for (const Edge gap : breaksOf(pricing.instance, record)) {
        farEnds[gap.from].push_back(gap.to);
    }
    Bill bill = billOf(pricing.instance, record.chosen, record.edges);
    for (const int chosen : record.chosen) {
        addFines(iteration, slopes, chosen, farEnds[chosen], bill.fines);
    }
    return bill;
}

bool isInPlay(const ArcGraph& graph, const Record& record)
{
    std::set<Edge> lacking(record.edges.begin(), record.edges.end());
    for (int arc = 0; arc < graph.arcCount(); ++arc) {
        lacking.erase(graph.arc(arc));
    }
    return lacking.empty()
           && std::ranges::all_of(record.chosen, [&](int node) { return graph.alive[node] != 0; });
}

} // namespace

double totalOf(const std::vector<Fine>& fines)
{
    return std::transform_reduce(fines.begin(), fines.end(), 0.0, std::plus(),
                                 std::mem_fn(&Fine::amount));
}

Bill billOf(const Instance& instance, const std::vector<int>& chosen,
            const std::vector<Edge>& edges)
{
    Bill bill;
    for (const Edge edge : edges) {
        bill.edges += instance.cost(edge.from, edge.to);
    }
    for (const int node : chosen) {
        bill.prizes += instance.prize(node);
    }
    return bill;
}

Cause causeOf(const Inspection& iteration, const Record& record,
              const std::optional<Record>& before)
{
    const Instance& instance = iteration.pricing().instance;
    Cause cause{billAt(iteration, record), {}};
    if (!before) {
        return cause;
    }
    std::set<Edge> kept;
    std::ranges::transform(record.edges, std::inserter(kept, kept.end()), undirected);
    std::vector<Edge> dropped = before->edges;
    std::erase_if(dropped, [&](Edge edge) { return kept.contains(undirected(edge)); });
    if (dropped.empty() && before->chosen == record.chosen) {
        return cause;
    }
    Swap swap{billAt(iteration, *before), dropped, {}, !isInPlay(*iteration.graph, *before)};
    std::ranges::transform(cause.bill.fines, std::inserter(kept, kept.end()),
                           [](const Fine& fine) { return undirected(fine.at); });
    std::vector<double> excess(instance.clusterCount());
    for (const Fine& fine : swap.old.fines) {
        excess[instance.clusterOf(fine.at.from)] += fine.amount;
        if (fine.isOnBreak() && !kept.contains(undirected(fine.at))) {
            swap.givenUp.push_back(fine);
        }
    }
    for (const Fine& fine : cause.bill.fines) {
        excess[instance.clusterOf(fine.at.from)] -= fine.amount;
    }
    swap.cluster = static_cast<int>(std::ranges::max_element(excess) - excess.begin());
    cause.swap = std::move(swap);
    return cause;
}

std::vector<Fine> finesIn(const Instance& instance, std::vector<Fine> fines, int cluster)
{
    std::erase_if(fines,
                  [&](const Fine& fine) { return instance.clusterOf(fine.at.from) != cluster; });
    return fines;
}

} // namespace gmst
