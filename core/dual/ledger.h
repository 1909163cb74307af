#pragma once

#include "core/solver/inspection.h"

// What one commodity's prices add to the value of a solution, payment by payment. Along an unbroken
// route, whatever is earned at a node is paid at the same node, so the prices add nothing.
namespace gmst {

struct Payment {
    /// Who makes it: an arc, or the root or the destination, as an edge from its node to itself.
    Edge party;
    int node = none; ///< Whose price it is.
    double price = 0;
    bool isPaid = false; ///< Then it adds to the value. Otherwise it is earned, and comes off.
};

struct Ledger {
    std::vector<Payment> payments; ///< From the root onward, as far as the route can be followed.

    /// What is paid less what is earned.
    double balance() const;
    /// The opposite payment at the same node, or `none`.
    int partnerOf(int payment) const;
    bool isCancelled(int payment) const { return partnerOf(payment) != none; }
};

/// The ledger of the commodity's route in the subproblem's solution.
Ledger ledgerOfSolution(const Inspection& iteration, int commodity);
/// The ledger on a real tree, where the commodity follows the path from the root.
Ledger ledgerOfTree(const Inspection& iteration, int commodity, const Tree& tree);

} // namespace gmst
