#pragma once

#include "core/model/draft.h"
#include "core/model/names.h"

#include <QString>

#include <cstdint>
#include <set>
#include <vector>

namespace gmst::ui {

enum class Layer : std::uint8_t {
    Clusters,
    ClusterNames,
    NodeNames,
    Costs,
    Tree,
    Breaks,
    Fines,
    Ghosts,
    Best,
    Average,
    Eliminated,
    Legend,
    Root,
    Prizes,
    Graticule,
    Land,
    SiteNames
};

/// What a layer draws. The legend lists the run's layers first, and not at all while a puzzle hides
/// the run. Texts dodge each other, so a recording places those that start hidden by themselves.
enum class LayerContent : std::uint8_t { Instance, Run, Text };

/// When the web page of a run has a switch for a layer. Such a layer is recorded even while it is
/// hidden, which for some would take long.
enum class WebSwitch : std::uint8_t { Always, IfShown, Never };

struct LegendEntry;
struct Scene;
struct Theme;

// What layers put in the legend. Each function stands beside the code that draws its layer.
std::vector<LegendEntry> clustersLegend(const Scene& scene, const Theme& theme);
std::vector<LegendEntry> treeLegend(const Scene& scene, const Theme& theme);
std::vector<LegendEntry> breaksLegend(const Scene& scene, const Theme& theme);
std::vector<LegendEntry> finesLegend(const Scene& scene, const Theme& theme);
std::vector<LegendEntry> ghostsLegend(const Scene& scene, const Theme& theme);
std::vector<LegendEntry> bestLegend(const Scene& scene, const Theme& theme);
std::vector<LegendEntry> averageLegend(const Scene& scene, const Theme& theme);
std::vector<LegendEntry> eliminatedLegend(const Scene& scene, const Theme& theme);
std::vector<LegendEntry> prizesLegend(const Scene& scene, const Theme& theme);

bool hasPrizesToDraw(const Draft& draft);
bool hasGraticule(const Draft& draft);
bool hasNamedNodes(const Draft& draft);

/// The View menu, the legend, the export dialog, web pages, --layers and lessons are made from
/// these.
struct LayerInfo {
    Layer kind;
    const char* word; ///< In lessons and on the command line.
    const char* title;
    const char* shortcut; ///< May be empty.
    bool shownAtFirst;
    LayerContent content = LayerContent::Instance;
    WebSwitch webSwitch = WebSwitch::Always;
    /// Null if the layer has no entry in the legend.
    std::vector<LegendEntry> (*legend)(const Scene&, const Theme&) = nullptr;
    /// Whether an instance has anything for the layer to draw. Null if every instance has.
    bool (*appliesTo)(const Draft&) = nullptr;
};

inline constexpr std::array allLayers{
    LayerInfo{Layer::Clusters, "clusters", "Clusters", "1", true},
    LayerInfo{Layer::ClusterNames, "cluster-names", "Cluster names", "2", true, LayerContent::Text,
              WebSwitch::Always, clustersLegend},
    LayerInfo{Layer::NodeNames, "node-names", "Node names", "3", false, LayerContent::Text},
    LayerInfo{Layer::Costs, "costs", "Edge costs", "4", false, LayerContent::Text},
    LayerInfo{Layer::Tree, "tree", "Lagrangian tree", "5", true, LayerContent::Run,
              WebSwitch::Always, treeLegend},
    LayerInfo{Layer::Breaks, "breaks", "Breaks", "6", true, LayerContent::Run, WebSwitch::Always,
              breaksLegend},
    LayerInfo{Layer::Fines, "fines", "Fines", "", true, LayerContent::Run, WebSwitch::Always,
              finesLegend},
    LayerInfo{Layer::Ghosts, "ghosts", "What was just given up", "", true, LayerContent::Run,
              WebSwitch::Always, ghostsLegend},
    LayerInfo{Layer::Best, "best", "Best tree", "7", true, LayerContent::Run, WebSwitch::Always,
              bestLegend},
    LayerInfo{Layer::Average, "average", "Averaged solution", "8", false, LayerContent::Run,
              WebSwitch::IfShown, averageLegend},
    LayerInfo{Layer::Eliminated, "eliminated", "Eliminated nodes", "9", true, LayerContent::Run,
              WebSwitch::IfShown, eliminatedLegend},
    LayerInfo{Layer::Legend, "legend", "Legend", "0", true, LayerContent::Instance,
              WebSwitch::Never},
    LayerInfo{Layer::Root, "root", "Root and directions", "", true, LayerContent::Run,
              WebSwitch::Never},
    LayerInfo{Layer::Prizes, "prizes", "Prizes", "", true, LayerContent::Instance,
              WebSwitch::Always, prizesLegend, hasPrizesToDraw},
    LayerInfo{Layer::Graticule, "graticule", "Graticule and scale", "", true,
              LayerContent::Instance, WebSwitch::Always, nullptr, hasGraticule},
    LayerInfo{Layer::Land, "land", "Land and borders", "", true, LayerContent::Instance,
              WebSwitch::IfShown, nullptr, hasGraticule},
    LayerInfo{Layer::SiteNames, "site-names", "Names of the chosen sites", "", true,
              LayerContent::Text, WebSwitch::IfShown, nullptr, hasNamedNodes},
};

inline bool isText(Layer layer)
{
    return allLayers.at(static_cast<std::size_t>(layer)).content == LayerContent::Text;
}

using Layers = std::set<Layer>;

Layers defaultLayers();
void setLayer(Layers& layers, Layer layer, bool shown);

/// Reads words such as "clusters, tree, best". A list that starts with a sign, such as
/// "+costs, -best", changes the default layers. Throws an Error on one that is no layer.
Layers parseLayers(const QString& list);

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Layer> {
    static constexpr std::array words = wordsOf(ui::allLayers);
};
