#pragma once

#include "core/model/record.h"
#include "core/solver/inspection.h"

// Why a solution of the subproblem has its value:
//
//     value = its edges' costs + its fines - its chosen nodes' prizes
//
// A cluster's fines add up to price times subgradient, over its nodes and all parcels. On a real
// tree whose parcels go the whole way, they are zero.
namespace gmst {

struct Fine {
    /// A break, from the chosen node. Or from that node to itself, for the parcels that stray: they
    /// are left there or set out from there, and cross no break.
    Edge at;
    double amount = 0; ///< Below zero, the solution earns.

    bool isOnBreak() const { return at.from != at.to; }
    bool operator==(const Fine&) const = default;
};

double totalOf(const std::vector<Fine>& fines);
std::vector<Fine> finesIn(const Instance& instance, std::vector<Fine> fines, int cluster);

struct Bill {
    double edges = 0;
    double prizes = 0;
    std::vector<Fine>
        fines{}; ///< One for each break, and one for each cluster where parcels stray.

    double beforeFines() const { return edges - prizes; }
    double value() const { return edges + totalOf(fines) - prizes; }
};

/// A solution that the prices have made too dear.
struct Swap {
    Bill old;                  ///< At the new prices.
    std::vector<Edge> dropped; ///< Its edges that the new solution lacks.
    std::vector<Fine> givenUp; ///< Likewise its breaks.
    /// It lost a node or an arc to elimination, so it need not be the dearer one.
    bool isEliminated = false;
    /// The cluster in which the old solution's fines exceed the new one's most.
    int cluster = none;
};

/// An iteration's solution at its prices, beside the solution that it followed.
struct Cause {
    Bill bill;
    std::optional<Swap> swap; ///< Nothing if the two are the same, or if there was none before.
};

/// With no fines.
Bill billOf(const Instance& instance, const std::vector<int>& chosen,
            const std::vector<Edge>& edges);
/// The graph must not be coarse, because an arc between cells does not cost what its edge does.
Cause causeOf(const Inspection& iteration, const Record& record,
              const std::optional<Record>& before);

} // namespace gmst
