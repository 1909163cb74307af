#pragma once

#include "core/proof/encoding.h"

#include <QTemporaryFile>

#include <deque>
#include <mutex>
#include <optional>

namespace gmst {

using ByteSink = std::function<void(std::string_view)>;

/// Keeps what a run tells its witnesses. Threads work on branches in any order, and a proof takes
/// them depth first, so the tables wait in a temporary file until the run has ended. If the disk
/// fills, the run goes on, and only its proof is lost.
class ProofLog {
public:
    /// Throws an Error if there can be no temporary file.
    explicit ProofLog(InstancePtr given);

    /// The log's figures are those of the levelled instance, as the solver's are.
    const Levelling& levelling() const { return levelling_; }
    Witness& firstBranch() { return branches_.front(); }
    /// Writes only the steps that are needed to show that every tree costs more than the cutoff.
    /// Throws an Error if they could not be kept.
    void write(int root, double cutoff, double largestAmount, const ByteSink& sink);

private:
    /// A part of the temporary file.
    struct FilePart {
        qint64 start = 0;
        qint64 size = 0;
    };

    struct LoggedStep {
        char kind;
        FilePart table{};
        std::vector<int> nodes{}; ///< Replaced ones, each followed by its rival.
    };

    struct BranchLog : Witness {
        BranchLog(ProofLog& owner, double inherited) : log(owner), bound(inherited) {}

        void bounded(const Ascent& ascent) override;
        void eliminated(const Ascent& ascent) override;
        void testedBottlenecks() override { steps.push_back({'C'}); }
        void replaced(int node, int rival) override;
        void finished() override;
        Witness* split(Decision decision) override;

        ProofLog& log;
        std::vector<LoggedStep> steps;
        double bound; ///< The best so far, which at first is an ancestor's.
        std::size_t stepsBeforeBound = 0;
        FilePart boundTable;
        /// The multipliers of the best bound. They stay out of the file while better ones may come.
        std::optional<proof::Multipliers> unwritten;
        int splitNode = none;
        BranchLog* with = nullptr;
        BranchLog* without = nullptr;
    };

    FilePart keep(const proof::EncodedTable& table);
    void write(const LoggedStep& step, const ByteSink& sink);
    /// Deletes the file, so that the run's other outputs have its room, and notes why.
    void giveUp();
    void throwIfGivenUp() const;

    Levelling levelling_;
    const Instance& instance_ = *levelling_.levelled();
    std::mutex mutex_;
    std::optional<QTemporaryFile> tables_{std::in_place};
    std::string whyGivenUp_;
    double largestPrice_ = 0;
    std::deque<BranchLog> branches_;
};

} // namespace gmst
