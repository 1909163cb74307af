#include "ui/lessons/quantities.h"

namespace gmst::ui {

std::map<QString, double> quantitiesOf(const Playback& playback, const Picks& picks)
{
    const auto record = playback.record();
    if (!record) {
        return {};
    }
    const Figures& now = record->figures;
    const Outcome& outcome = playback.run().outcome();
    const std::array<double, quantityNames.size()> values{
        static_cast<double>(now.iteration),
        now.value,
        now.lowerBound,
        now.upperBound,
        now.gap(),
        static_cast<double>(breaksOf(*outcome.instance, *record).size()),
        now.stepSize,
        now.stepFactor,
        now.squaredNorm,
        picks.tree().value,
        now.proven ? 1.0 : 0.0,
        static_cast<double>(outcome.result.branches)};
    std::map<QString, double> quantities;
    for (std::size_t index = 0; index < values.size(); ++index) {
        quantities[quantityNames[index]] = values[index];
    }
    return quantities;
}

} // namespace gmst::ui
