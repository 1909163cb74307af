#include "core/model/tolerance.h"

namespace gmst {

double negligibleGapOf(const Instance& instance, const Stop& stop)
{
    constexpr double shareOfSmallest = 1e-9;
    constexpr double largestGap = 1e-6;
    double smallest = infinity;
    const auto consider = [&](double amount) {
        if (amount > 0 && amount < smallest) {
            smallest = amount;
        }
    };
    for (int a = 0; a < instance.nodeCount(); ++a) {
        stop.check();
        consider(std::abs(instance.prize(a)));
        for (int b = 0; b < a; ++b) {
            if (instance.clusterOf(a) != instance.clusterOf(b)) {
                consider(instance.cost(a, b));
            }
        }
    }
    return smallest == infinity ? 0 : std::min(shareOfSmallest * smallest, largestGap);
}

} // namespace gmst
