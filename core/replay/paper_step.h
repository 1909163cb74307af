#pragma once

#include <array>
#include <cstdint>

namespace gmst {

/// The steps within an iteration, under their numbers in the paper. `Whole` stands for the whole
/// iteration.
enum class PaperStep : std::uint8_t {
    Whole = 0,
    Subproblem = 2,
    Bounds,
    StopTest,
    Subgradient,
    StepSize,
    Prices
};

inline constexpr std::array allPaperSteps{PaperStep::Subproblem, PaperStep::Bounds,
                                          PaperStep::StopTest,   PaperStep::Subgradient,
                                          PaperStep::StepSize,   PaperStep::Prices};

constexpr int numberOf(PaperStep step)
{
    return static_cast<int>(step);
}

inline constexpr int firstStepNumber = numberOf(allPaperSteps.front());
inline constexpr int lastStepNumber = numberOf(allPaperSteps.back());

/// The number is from `firstStepNumber` to `lastStepNumber`.
constexpr PaperStep stepNumbered(int number)
{
    return allPaperSteps.at(number - firstStepNumber);
}

} // namespace gmst
