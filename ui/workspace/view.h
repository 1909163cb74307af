#pragma once

#include "ui/chart/chart_data.h"
#include "ui/scene/layers.h"

namespace gmst::ui {

enum class Panel : std::uint8_t { About, Steps, Prices, YourTurn, Table, Settings };

struct PanelInfo {
    Panel kind;
    const char* word; ///< In lessons.
    const char* title;
};

inline constexpr std::array allPanels{
    PanelInfo{Panel::About, "about", "About"},
    PanelInfo{Panel::Steps, "steps", "Steps"},
    PanelInfo{Panel::Prices, "prices", "Prices"},
    PanelInfo{Panel::YourTurn, "your-turn", "Your turn"},
    PanelInfo{Panel::Table, "table", "Table"},
    PanelInfo{Panel::Settings, "settings", "Settings"},
};

/// How the run is looked at. None of it changes the run.
struct View {
    Layers layers = defaultLayers();
    int commodity = none; ///< The cluster whose prices are shown.
    bool mirrored = false;
    Measure measure = Measure::Gap;
    Panel panel = Panel::About;
    bool operator==(const View&) const = default;
};

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Panel> {
    static constexpr std::array words = wordsOf(ui::allPanels);
};
