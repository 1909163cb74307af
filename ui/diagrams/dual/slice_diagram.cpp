#include "ui/diagrams/dual/slice_diagram.h"

namespace gmst::ui {

HeldPrices::HeldPrices(const ShownRecord& input, int freeCount)
    : iteration(input.inspection), free(input.pricesOnShow()), others(input.manualPrices.prices),
      scale(priceScale(*iteration, free[0].commodity))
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
        while (reach < input.manualPrices.valueOf(*iteration, free.at(axis))) {
            reach *= 2;
        }
    }
}

} // namespace gmst::ui
