#pragma once

#include "ui/chart/chart_data.h"
#include "ui/scene/layers.h"
#include "ui/scene/pointer.h"
#include "ui/workspace/diagram_list.h"

namespace gmst::ui {

enum class Panel : std::uint8_t { About, Steps, Prices, YourTurn, Table, Settings };

struct PanelInfo {
    Panel kind;
    const char* word; ///< In lessons.
    const char* title;
    const char* shortcut;
};

inline constexpr std::array allPanels{
    PanelInfo{Panel::About, "about", "About", "Ctrl+1"},
    PanelInfo{Panel::Steps, "steps", "Steps", "Ctrl+2"},
    PanelInfo{Panel::Prices, "prices", "Prices", "Ctrl+3"},
    PanelInfo{Panel::YourTurn, "your-turn", "Your turn", "Ctrl+4"},
    PanelInfo{Panel::Table, "table", "Table", "Ctrl+5"},
    PanelInfo{Panel::Settings, "settings", "Settings", "Ctrl+6"},
};

/// Which of the two charts are shown. The second is a measure or a diagram.
enum class Charts : std::uint8_t { Both, Bounds, Second, None };

/// How the run is looked at. None of it changes the run.
struct View {
    Layers layers = defaultLayers();
    int commodity = none; ///< The cluster whose prices are shown.
    bool mirrored = false;
    Measure measure = Measure::Gap;
    Panel panel = Panel::About;
    Charts charts = Charts::Both;
    std::optional<DiagramKind> diagram{}; ///< Takes the measure's place as the second chart.
    bool enlarged = false; ///< A diagram then stands beside the canvas, in the side panel's place.
    std::vector<Pointer> pointers{};
    bool hidesCaption = false; ///< A diagram's sentence would give away the answer to a question.

    bool showsBounds() const { return charts == Charts::Both || charts == Charts::Bounds; }
    bool showsSecond() const { return charts == Charts::Both || charts == Charts::Second; }
    bool showsLargeDiagram() const { return showsSecond() && diagram && enlarged; }
    bool showsPriceDiagram() const
    {
        return showsSecond() && diagram && describe(*diagram).showsPrices;
    }
    /// Whether a diagram wants the clicks on nodes, to choose a price or a node to split on.
    bool takesNodeClicks() const
    {
        return showsPriceDiagram() || (showsLargeDiagram() && diagram == DiagramKind::Branches);
    }
    bool operator==(const View&) const = default;
};

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Charts> {
    static constexpr std::array words{"both", "bounds", "second", "none"};
};
template <> struct gmst::Names<gmst::ui::Panel> {
    static constexpr std::array words = wordsOf(ui::allPanels);
};
