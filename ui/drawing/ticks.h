#pragma once

#include <cmath>
#include <vector>

// Round numbers for axes and grids.
namespace gmst::ui {

/// The least of 1, 2 or 5 times a power of ten that is at least `size`.
inline double roundStep(double size)
{
    const double power = std::pow(10.0, std::floor(std::log10(size)));
    for (const double factor : {1.0, 2.0, 5.0}) {
        if (factor * power >= size) {
            return factor * power;
        }
    }
    return 10 * power;
}

/// Gives 0.3 and not 0.30000000000000004 for a round step.
inline double nearestMultiple(double value, double step)
{
    return step < 1 ? std::round(value / step) / std::round(1 / step)
                    : std::round(value / step) * step;
}

inline std::vector<double> multiplesWithin(double low, double high, double step)
{
    constexpr int most = 1000;
    std::vector<double> multiples;
    const double first = std::ceil(low / step - 1e-9);
    for (int count = 0; count < most && first + count <= high / step + 1e-9; ++count) {
        multiples.push_back(nearestMultiple((first + count) * step, step));
    }
    return multiples;
}

} // namespace gmst::ui
