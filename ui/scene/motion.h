#pragma once

#include "ui/scene/marks.h"

namespace gmst::ui {

/// A line on its way from one pair of nodes to another. One that comes or goes has no length at one
/// of the two, and a chosen node has none at either.
struct Slide {
    Edge from;
    Edge to;
    /// Of a break: its fine at the start, once the fines have grown, and at the end.
    std::array<double, 3> fines{};
    bool turns = false; ///< It stays, but its direction changes.

    bool moves() const { return from != to; }
};

/// The way from one record's marks to another's. First the fines grow, and then the lines that
/// change slide to their new ends. An old line has left its place before a new one reaches its own,
/// so no moment shows a cycle or two trees.
struct Motion {
    Motion() = default;
    Motion(const Marks& from, const Marks& to, const Draft& draft);

    /// Of the way, from 0 to 1.
    double slidShare() const;
    double fineOn(const Slide& gap) const;

    std::vector<Slide> tree; ///< The Lagrangian one, or the proven one in its place.
    std::vector<Slide> breaks;
    std::vector<Slide> best;
    std::vector<Slide> chosen;
    double growthEnd = 0; ///< The time at which the fines have grown.
    double time = 1;      ///< From 0 to 1.
};

} // namespace gmst::ui
