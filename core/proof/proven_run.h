#pragma once

#include "core/proof/proof_log.h"
#include "core/solver/solve.h"

namespace gmst {

/// Throws an Error if a run under these settings leaves no proof.
void checkProvable(const Instance& instance, const Settings& settings);

/// A run as `solve` makes it, and the proof of its lower bound.
class ProvenRun {
public:
    /// Does all the work. It ends early if the lower bound reaches `enough`.
    ProvenRun(InstancePtr instance, const Settings& settings, const Stop& stop = {},
              const RecordSink& sink = {}, double enough = infinity);

    const Result& result() const { return result_; }
    void writeProof(const ByteSink& sink);
    std::string proof();

private:
    InstancePtr instance_;
    ProofLog log_{instance_};
    ProblemPtr problem_; ///< Null if the run ended before its set-up did.
    Result result_;
};

/// Writes the proof of a run that has told all its steps to the log. `problem` may be null.
void writeProofOf(const Result& result, const Problem* problem, ProofLog& log,
                  const ByteSink& sink);

/// The proof of a bound that some other run has reached, by any method. Throws Stopped.
std::string proofOf(const InstancePtr& instance, const Settings& settings, const Result& reached,
                    const Stop& stop);

} // namespace gmst
