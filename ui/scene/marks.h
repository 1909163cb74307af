#pragma once

#include "core/model/record.h"

#include <map>

namespace gmst::ui {

/// What a record puts on the canvas, each thing with a strength from 0 to 1, so that the picture
/// can fade from one record to the next.
struct Marks {
    template <class Key> using Strengths = std::map<Key, double>;

    Marks() = default;
    /// With `showsAnswer`, a best tree that is proven takes the place of the Lagrangian one.
    Marks(const Instance& instance, const Record& record, bool showsAnswer);

    /// Moves every strength toward the target's by at most `stride`. Returns whether all have
    /// arrived.
    bool approach(const Marks& target, double stride);

    /// The edges and the breaks of the subproblem's solution.
    std::vector<Edge> lagrangianLines() const;

    Strengths<Edge> tree;
    Strengths<Edge> arcs; ///< The same edges, each in the direction that it was taken in.
    Strengths<Edge> breaks;
    Strengths<Edge> best;
    Strengths<Edge> proven; ///< The best tree again, once it is known to be optimal.
    Strengths<int> chosen;
    Strengths<int> eliminated;
    Strengths<int> fixed;
    Strengths<int> excluded;
};

template <class Key> double strengthOf(const Marks::Strengths<Key>& strengths, Key key)
{
    const auto found = strengths.find(key);
    return found == strengths.end() ? 0 : found->second;
}

} // namespace gmst::ui
