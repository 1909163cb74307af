#pragma once

#include "core/model/record.h"
#include "core/model/steering.h"

#include <QStringList>

#include <algorithm>
#include <span>

namespace gmst::ui {

/// What the second chart shows, beside the bounds.
enum class Measure : std::uint8_t { Gap, LogGap, StepSize, Norm };

struct MeasureInfo {
    Measure kind;
    const char* word; ///< In lessons and on the command line.
    const char* title;
};

inline constexpr std::array allMeasures{
    MeasureInfo{Measure::Gap, "gap", "Gap (%)"},
    MeasureInfo{Measure::LogGap, "log-gap", "Gap (%), log scale"},
    MeasureInfo{Measure::StepSize, "step-size", "Step size (T)"},
    MeasureInfo{Measure::Norm, "norm", "Subgradient norm"},
};

inline const MeasureInfo& describe(Measure measure)
{
    return allMeasures.at(static_cast<std::size_t>(measure));
}

struct PinnedRun {
    SavedRun saved;
    std::shared_ptr<const std::vector<Figures>> figures;
};

struct Range {
    double low = 0;
    double high = 1;
    double span() const { return high - low; }
    void extendTo(double value) { *this = {std::min(low, value), std::max(high, value)}; }
    bool operator==(const Range&) const = default;
};

struct ChartData {
    std::span<const Figures> figures; ///< The whole run, which sets the horizontal axis.
    int shown = 0;                    ///< How many of them are drawn.
    std::vector<PinnedRun> pins;
    Measure measure = Measure::Gap;
    std::optional<Range> zoom;  ///< Of positions; see RunScale.
    QString unit{};             ///< Of the costs, if it is known.
    QStringList hidden{};       ///< The names of the series that the user has hidden.
    QStringList names{};        ///< Of the present run, and then of the pins; see `runNames`.
    bool secondIsAlone = false; ///< Then it needs a legend of its own.
};

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Measure> {
    static constexpr std::array words = wordsOf(ui::allMeasures);
};
