#include "core/io/benchmarks/tsplib_metrics.h"

#include <algorithm>
#include <cmath>

namespace gmst {
namespace {

double straightLength(const Coordinates& gap)
{
    return std::sqrt(gap[0] * gap[0] + gap[1] * gap[1] + gap[2] * gap[2]);
}

double manhattanLength(const Coordinates& gap)
{
    return gap[0] + gap[1] + gap[2];
}

double maximumLength(const Coordinates& gap)
{
    return std::ranges::max(gap);
}

/// Three motors turn a crystal at once, the first either way round. The time is in hundredths.
double turningTime(const Coordinates& gap, const Coordinates& speeds)
{
    const double turn = std::min(gap[0], std::abs(gap[0] - 360));
    return 100 * std::max({turn / speeds[0], gap[1] / speeds[1], gap[2] / speeds[2]});
}

} // namespace

const std::vector<TsplibMetric>& tsplibMetrics()
{
    constexpr auto nearest = [](double length) { return std::floor(length + 0.5); };
    constexpr auto up = [](double length) { return std::ceil(length); };
    constexpr auto down = [](double length) { return std::floor(length); };
    static const std::vector<TsplibMetric> metrics{
        {"MAN_2D", "Manhattan distances", 2, manhattanLength, nearest},
        {"MAN_3D", "Manhattan distances in space", 3, manhattanLength, nearest},
        {"MAX_2D", "maximum distances", 2, maximumLength, nearest},
        {"MAX_3D", "maximum distances in space", 3, maximumLength, nearest},
        {"EUC_3D", "distances in space", 3, straightLength, nearest},
        {"CEIL_3D", "distances in space", 3, straightLength, up},
        {"FLOOR_2D", "distances in a plane", 2, straightLength, down},
        {"FLOOR_3D", "distances in space", 3, straightLength, down},
        {"XRAY1", "times to turn a crystal", 3,
         [](const Coordinates& gap) { return turningTime(gap, {1, 1, 1}); }, nearest},
        {"XRAY2", "times to turn a crystal", 3,
         [](const Coordinates& gap) { return turningTime(gap, {1.25, 1.5, 1.15}); }, nearest},
    };
    return metrics;
}

} // namespace gmst
