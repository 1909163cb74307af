#pragma once

#include "core/model/record.h"

#include <span>

namespace gmst::ui {

/// How the records of runs lie along the timeline or a chart's axis.
///
/// A position counts the iterations of the longest run from 1, and then the branches of the longest
/// search. A round of the smoothed climb counts as an iteration. A place is where that position is
/// drawn. The search takes half of the places, however many branches it has, unless it has very
/// few.
class RunScale {
public:
    RunScale() = default;
    explicit RunScale(std::span<const Figures> run) { add(run); }

    /// Makes room for another run.
    void add(std::span<const Figures> run);

    int iterations() const { return iterations_; }
    int branches() const { return branches_; }
    /// Whether one run is so much shorter than another that the iterations are spaced by their
    /// logarithms.
    bool isLogarithmic() const;
    /// In places, of which an iteration has one on average.
    double branchWidth() const;

    double placeOf(double position) const;
    double positionAt(double place) const;

    /// Of the record with this index, in one of the runs.
    int positionOf(std::span<const Figures> run, int index) const;
    /// How many of the run's records lie at or before a position.
    int countUpTo(std::span<const Figures> run, double position) const;
    /// Null if the run has no record there.
    const Figures* figuresAt(std::span<const Figures> run, int position) const;

private:
    int iterations_ = 0;
    int fewestIterations_ = 0;
    int branches_ = 0;
};

} // namespace gmst::ui
