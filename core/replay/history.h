#pragma once

#include "core/model/record.h"

#include <optional>
#include <span>
#include <variant>

namespace gmst {

/// How many of a run's records come before the search.
int countIterations(std::span<const Figures> run);
/// How many come before the first branch: the iterations, the rounds of the smoothed climb, and the
/// ending of a run without branches.
int countClimb(std::span<const Figures> run);

/// Each edge of some solutions, with its share of use.
using Blend = std::vector<std::pair<Edge, double>>;

/// A run's records, packed. Copies share all but the figures.
class History {
public:
    int size() const { return sizeOf(figures_); }
    const std::vector<Figures>& figures() const { return figures_; }
    Record record(int index) const;
    /// The records before the search.
    int iterationCount() const { return countIterations(figures_); }
    /// The records before the first branch, and so that branch's index.
    int climbCount() const { return countClimb(figures_); }
    /// The index of the branch's record, or `none`. A very long search keeps only some records.
    int indexOfBranch(std::int64_t id) const;
    /// The decisions that lead to a record's branch, unless a record on the way was not kept.
    std::optional<std::vector<Decision>> pathTo(int index) const;

    /// Whether there is a record with this index, and it is the branch that completes a proof.
    bool endsProof(int index) const
    {
        return index >= 0 && index < size() && figures_[index].searching && figures_[index].proven;
    }
    bool hasEnding() const { return size() > 0 && figures_.back().ending; }

    /// A run that goes on has not ended after all, so what is appended replaces its ending.
    void append(const Record& record);
    void append(const History& other);

    /// The running average of the solutions up to a record. Each new one gets this share of it, or
    /// else the share that the step rule gave it.
    Blend blendAt(int index, std::optional<double> share = {}) const;
    /// How many edges of a solution are new, on average over the last few up to this record.
    double turnoverAt(int index) const;

    /// Roughly what appending this record takes.
    static std::size_t bytesOf(const Record& record);

private:
    void dropEnding();

    struct PackedRecord {
        /// The chosen nodes, then the two ends of each edge: in 16 bits each if all of them fit.
        std::variant<std::vector<std::uint16_t>, std::vector<int>> nodes;
        int chosenCount = 0;
        std::shared_ptr<const Tree> best;
        std::shared_ptr<const std::vector<NodeState>> states;
    };

    std::vector<Figures> figures_;
    std::vector<std::shared_ptr<const PackedRecord>> packed_;
};

inline bool isEvent(const Figures& figures)
{
    return (figures.betterTree && figures.iteration > 1) || figures.stepCut
           || figures.nodesEliminated || figures.takenOver || figures.branch.splitByHand;
}

} // namespace gmst
