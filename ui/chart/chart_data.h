#pragma once

#include "core/model/record.h"

#include <QString>

#include <span>

namespace gmst::ui {

/// What the second chart shows, beside the bounds.
enum class Measure : std::uint8_t { Gap, LogGap, StepSize, Norm };

inline constexpr std::array measureTitles{"Gap (%)", "Gap (%), log scale", "Step size (T)",
                                          "Subgradient norm"};

struct PinnedRun {
    QString name;
    std::shared_ptr<const std::vector<Figures>> figures;
};

struct Range {
    double low = 0;
    double high = 1;
    double span() const { return high - low; }
    bool operator==(const Range&) const = default;
};

struct ChartData {
    std::span<const Figures> figures; ///< The whole run, which sets the horizontal axis.
    int shown = 0;                    ///< How many of them are drawn.
    std::vector<PinnedRun> pins;
    Measure measure = Measure::Gap;
    std::optional<Range> zoom; ///< Of iterations, counted from 1.
};

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Measure> {
    static constexpr std::array words{"gap", "log-gap", "step-size", "norm"};
};
