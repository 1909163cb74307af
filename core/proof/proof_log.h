#pragma once

#include "core/proof/encoding.h"

#include <QTemporaryFile>

#include <deque>
#include <mutex>
#include <optional>

namespace gmst {

using ByteSink = std::function<void(std::string_view)>;

/// Keeps what a run tells its witnesses. Threads work on branches in any order, and a proof takes
/// them depth first, so the tables wait in a temporary file until the run has ended.
class ProofLog {
public:
    /// It keeps the reference. Throws an Error if there can be no temporary file.
    explicit ProofLog(const Instance& instance);

    Witness& firstBranch() { return branches_.front(); }
    /// The steps that show every tree to cost more than the cutoff, and none that this does not
    /// need.
    void write(int root, double cutoff, double largestAmount, const ByteSink& sink);

private:
    /// A part of the temporary file.
    struct Piece {
        qint64 start = 0;
        qint64 size = 0;
    };

    struct Step {
        char kind;
        Piece table{};
        std::vector<int> nodes{}; ///< Replaced ones, each followed by its rival.
    };

    struct Branch : Witness {
        Branch(ProofLog& owner, double inherited) : log(owner), bound(inherited) {}

        void bounded(const Ascent& ascent) override;
        void eliminated(const Ascent& ascent) override;
        void testedBottlenecks() override { steps.push_back({'C'}); }
        void replaced(int node, int rival) override;
        void finished() override;
        Witness* split(Decision decision) override;

        ProofLog& log;
        std::vector<Step> steps;
        double bound; ///< The best so far, which at first is an ancestor's.
        std::size_t stepsBeforeBound = 0;
        Piece boundTable;
        std::optional<proof::Multipliers> unwritten; ///< In place of that, while better may come.
        int splitNode = none;
        Branch* with = nullptr;
        Branch* without = nullptr;
    };

    Piece keep(const proof::Table& table);
    void write(const Step& step, const ByteSink& sink);
    [[noreturn]] void fail() const;

    const Instance& instance_;
    std::mutex mutex_;
    QTemporaryFile tables_;
    double largestPrice_ = 0;
    std::deque<Branch> branches_;
};

} // namespace gmst
