#include "ui/chart/run_scale.h"

#include "core/replay/history.h"

#include <cmath>

namespace gmst::ui {

void RunScale::add(std::span<const Figures> run)
{
    const int iterations = countClimb(run);
    if (iterations > 0) {
        fewestIterations_ = iterations_ == 0 ? iterations : std::min(fewestIterations_, iterations);
    }
    iterations_ = std::max(iterations_, iterations);
    branches_ = std::max(branches_, sizeOf(run) - iterations);
}

bool RunScale::isLogarithmic() const
{
    constexpr int mostEvenRatio = 5;
    constexpr int mostEvenIterations = 30;
    return iterations_ > std::max(mostEvenIterations, mostEvenRatio * fewestIterations_);
}

double RunScale::branchWidth() const
{
    constexpr double few = 8;
    return std::max<double>(few, iterations_) / std::max<double>(few, branches_);
}

double RunScale::placeOf(double position) const
{
    if (position > iterations_) {
        return iterations_ + (position - iterations_) * (branches_ > 0 ? branchWidth() : 1);
    }
    return isLogarithmic() && position > 0
               ? iterations_ * std::log1p(position) / std::log1p(iterations_)
               : position;
}

double RunScale::positionAt(double place) const
{
    if (place > iterations_) {
        return iterations_ + (place - iterations_) / (branches_ > 0 ? branchWidth() : 1);
    }
    return isLogarithmic() && place > 0 ? std::expm1(place / iterations_ * std::log1p(iterations_))
                                        : place;
}

int RunScale::positionOf(std::span<const Figures> run, int index) const
{
    const int own = countClimb(run);
    return index + 1 + (index < own ? 0 : iterations_ - own);
}

int RunScale::countUpTo(std::span<const Figures> run, double position) const
{
    const int own = countClimb(run);
    return static_cast<int>(std::clamp<double>(position, 0, own))
           + static_cast<int>(std::clamp<double>(position - iterations_, 0, sizeOf(run) - own));
}

const Figures* RunScale::figuresAt(std::span<const Figures> run, int position) const
{
    const int index = countUpTo(run, position) - 1;
    return index != none && positionOf(run, index) == position ? &run[index] : nullptr;
}

} // namespace gmst::ui
