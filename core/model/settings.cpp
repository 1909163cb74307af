#include "core/model/settings.h"

#include "core/model/basics.h"

#include <algorithm>
#include <cmath>
#include <thread>

namespace gmst {

int Settings::effectiveThreads() const
{
    return threads > 0 ? threads
                       : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void checkSettings(const Settings& settings)
{
    const auto require = [](bool holds, const char* rule) {
        if (!holds) {
            throw Error(rule);
        }
    };
    require(settings.alpha > 0 && settings.alpha <= 2, "alpha must be above 0 and at most 2");
    require(settings.patience >= 1, "the patience N must be at least 1");
    require(std::abs(settings.upperBound.value_or(0)) <= 1e16,
            "the upper bound must be a number within 1e16 of zero");
    require(settings.maxIterations.value_or(1) >= 1, "the iteration limit must be at least 1");
    require(settings.timeLimit.value_or(0) >= 0, "the time limit must not be negative");
    require(settings.tolerance >= 0 && settings.tolerance <= 0.01,
            "the tolerance must be between 0 and 0.01");
    require(settings.threads >= 0 && settings.threads <= 256,
            "the number of threads must be between 0 and 256");
}

} // namespace gmst
