#pragma once

#include "core/io/benchmarks/tsplib_outline.h"

namespace gmst {

/// The clusters of a file of the TSPLIB family, from whichever section holds them. Faults are
/// ParseErrors.
class TsplibSets {
public:
    /// With `clustersAnew`, only GTSPLIB's own section is read, so that no depot is dropped.
    TsplibSets(TsplibOutline& file, int nodeCount, bool clustersAnew);

    /// Whether the file speaks of a node 0.
    bool countFromZero() const;
    /// Clusters the draft's nodes. Those that the format keeps outside all clusters are removed.
    void applyTo(Loaded& loaded) const;

private:
    struct Number {
        std::int64_t value;
        int line;
    };
    struct ListedSet {
        Number name;
        std::vector<Number> nodes;
    };

    void readEndedSets(Scanner scanner);
    void readLines(const std::vector<Number>& numbers, int nodeCount);
    void checkStatedCount(TsplibOutline& file, const std::string& keys);
    void readDepots(TsplibOutline& file);
    void settleUnclustered(Loaded& loaded) const;

    std::string section_; ///< Empty if there is none.
    int line_ = 0;
    std::vector<ListedSet> sets_;
    bool listsPlaces_ = false; ///< The nodes are known by their place in the file, from 1.
    bool countIsStated_ = false;
    std::set<std::int64_t> depots_;
};

} // namespace gmst
