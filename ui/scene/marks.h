#pragma once

#include "core/dual/fines.h"

#include <set>

namespace gmst::ui {

/// What a record puts on the canvas.
struct Marks {
    Marks() = default;
    /// With `showsAnswer`, a best tree that is proven takes the place of the Lagrangian one.
    Marks(const Instance& instance, const Record& record, bool showsAnswer);

    /// Adds the fines, and the ghosts of what the solution has just given up.
    void addCause(const Instance& instance, const Cause& cause);

    /// The edges and the breaks of the subproblem's solution.
    std::vector<Edge> lagrangianLines() const;

    std::set<Edge> tree;   ///< Each in the direction that it was taken in.
    std::set<Edge> breaks; ///< Each from its cluster's chosen node.
    std::set<Edge> best;
    std::set<Edge> proven; ///< The best tree again, once it is known to be optimal.
    std::set<int> sites;   ///< The best tree's nodes.
    std::set<int> chosen;
    std::set<int> eliminated;
    std::set<int> fixed;
    std::set<int> excluded;

    bool hasBill = false;       ///< The rest needs the prices, which are not always at hand.
    Bill bill;                  ///< Of `tree`.
    std::vector<Fine> oldFines; ///< What the solution before would pay at these prices.
    std::vector<Edge> ghostEdges;
    std::vector<Fine> ghostBreaks;
    std::vector<Fine> decisiveBreaks; ///< Those of the ghosts that the sentence names.
};

} // namespace gmst::ui
