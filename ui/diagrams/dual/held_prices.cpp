#include "ui/diagrams/dual/held_prices.h"

namespace gmst::ui {

HeldPrices::HeldPrices(const Subject& subject, int freeCount)
    : iteration(subject.inspection), free(subject.pricesOnShow()),
      others(subject.manualPrices.prices), scale(priceScale(*iteration, free[0].commodity))
{
    if (freeCount == 1) {
        free[1] = {};
    } else {
        scale = std::max(scale, priceScale(*iteration, free[1].commodity));
    }
    constexpr double usualReach = 4;
    reach = usualReach * scale;
    for (int axis = 0; axis < freeCount; ++axis) {
        others.erase(free.at(axis));
        while (reach < subject.manualPrices.valueOf(*iteration, free.at(axis))) {
            reach *= 2;
        }
    }
}

} // namespace gmst::ui
