#pragma once

#include "core/checker/checker.h"
#include "core/proof/confirm.h"
#include "core/proof/proven_run.h"
#include <utility>

namespace gmst::test {

/// What the checker makes of these bytes. Throws its Refusal.
inline double provenBy(const Instance& instance, std::string_view proof)
{
    return checker::provenBound(instance, [&] { return std::exchange(proof, {}); });
}

inline std::string proofOfRun(const Result& result, const Problem& problem, ProofLog& log)
{
    std::string bytes;
    writeProofOf(result, &problem, log, [&](std::string_view piece) { bytes += piece; });
    return bytes;
}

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
