#include "core/dual/ledger.h"

namespace gmst {
namespace {

/// Each arc is followed by one that leaves where it ends: at that node, or else in that cluster.
std::vector<Edge> inOrderOfTravel(const Instance& instance, int start, std::vector<Edge> arcs)
{
    int node = start;
    for (auto next = arcs.begin(); next != arcs.end(); ++next) {
        std::iter_swap(next, std::ranges::min_element(next, arcs.end(), {}, [&](Edge arc) {
                           return std::pair(arc.from != node, instance.clusterOf(arc.from)
                                                                  != instance.clusterOf(node));
                       }));
        node = next->to;
    }
    return arcs;
}

Ledger ledgerOfRoute(const Inspection& iteration, int commodity, const std::vector<int>& chosen,
                     const std::vector<Edge>& arcs)
{
    const Instance& instance = iteration.problem->instance();
    const int start = chosen[iteration.problem->root()];
    // Under `tree` an arc buys at its tail and sells at its head, and the destination has no
    // price. The paper's signs are the other way round, but for the destination's.
    const bool buysAtTail = std::holds_alternative<TreeSubproblem>(iteration.subproblem);
    Ledger ledger;
    const auto enter = [&](Edge party, int node, bool isPaid) {
        ledger.payments.push_back({party, node, iteration.price(node, commodity), isPaid});
    };
    enter({start, start}, start, !buysAtTail);
    for (const Edge arc : inOrderOfTravel(instance, start, arcs)) {
        enter(arc, arc.from, buysAtTail);
        if (instance.clusterOf(arc.to) != commodity) {
            enter(arc, arc.to, !buysAtTail);
        } else if (!buysAtTail) {
            enter(arc, arc.to, false);
        }
    }
    if (!buysAtTail) {
        enter({chosen[commodity], chosen[commodity]}, chosen[commodity], true);
    }
    return ledger;
}

} // namespace

double Ledger::balance() const
{
    double sum = 0;
    for (const Payment& payment : payments) {
        sum += payment.isPaid ? payment.price : -payment.price;
    }
    return sum;
}

int Ledger::partnerOf(int payment) const
{
    // At one node, the first payment cancels the first earning, and so on.
    const Payment& own = payments[payment];
    int alikeBefore = 0;
    std::vector<int> opposite;
    for (int other = 0; other < sizeOf(payments); ++other) {
        if (payments[other].node == own.node && payments[other].isPaid != own.isPaid) {
            opposite.push_back(other);
        } else if (payments[other].node == own.node && other < payment) {
            ++alikeBefore;
        }
    }
    return alikeBefore < sizeOf(opposite) ? opposite[alikeBefore] : none;
}

Ledger ledgerOfSolution(const Inspection& iteration, int commodity)
{
    return ledgerOfRoute(iteration, commodity, iteration.solution.chosen,
                         iteration.flow(commodity));
}

Ledger ledgerOfTree(const Inspection& iteration, int commodity, const Tree& tree)
{
    const int start = tree.nodes[iteration.problem->root()];
    const std::vector<int> before = parentsIn(tree, start, sizeOf(iteration.layout->clusterOf));
    std::vector<Edge> path;
    for (int node = tree.nodes[commodity]; node != start; node = before[node]) {
        path.push_back({before[node], node});
    }
    return ledgerOfRoute(iteration, commodity, tree.nodes, path);
}

} // namespace gmst
