#pragma once

#include "core/checker/checker.h"
#include "core/proof/confirm.h"
#include "core/proof/proven_run.h"
#include "core/solver/solver.h"

#include <numeric>
#include <utility>

namespace gmst::test {

/// What the checker makes of these bytes. Throws its Refusal.
inline double provenBy(const Instance& instance, std::string_view proof)
{
    return checker::provenBound(instance, [&] { return std::exchange(proof, {}); });
}

inline std::string wholeOf(const std::vector<std::string>& steps)
{
    return std::accumulate(steps.begin(), steps.end(), std::string());
}

/// A solver that tells its steps to a log, and has made its first iteration.
struct LoggedRun {
    ProofLog log;
    Solver solver;

    LoggedRun(const InstancePtr& instance, const Settings& settings, Grain grain = Grain::Automatic)
        : log(instance), solver(instance, settings, {}, grain)
    {
        solver.reportTo(log.firstBranch());
        solver.step();
    }

    /// In the pieces that were written: the heading, and each step.
    std::vector<std::string> stepsOf(const Result& result)
    {
        std::vector<std::string> steps;
        writeProofOf(result, solver.problem().get(), log,
                     [&](std::string_view step) { steps.emplace_back(step); });
        return steps;
    }

    std::string proofOf(const Result& result) { return wholeOf(stepsOf(result)); }
};

/// Empty if the proof confirms the result's bound, and proves nothing above the optimum. `Number`
/// may be more exact than a double.
template <class Number>
QString flawOf(const Instance& instance, const Result& result, std::string_view proof,
               const Number& optimum)
{
    try {
        const double proven = provenBy(instance, proof);
        if (proven > optimum) {
            return "it proves more than the optimum";
        }
        return confirms(instance, proven, result.lowerBound)
                   ? ""
                   : QString("it proves only %1 of %2")
                         .arg(proven, 0, 'g', 17)
                         .arg(result.lowerBound, 0, 'g', 17);
    } catch (const Error& refusal) {
        return refusal.what();
    }
}

} // namespace gmst::test
