#pragma once

#include "core/model/names.h"

#include <QString>

#include <cstdint>
#include <set>

namespace gmst::ui {

enum class Layer : std::uint8_t {
    Clusters,
    ClusterNames,
    NodeNames,
    Costs,
    Tree,
    Breaks,
    Best,
    Average,
    Eliminated,
    Legend,
    Root,
    Prizes,
    Graticule
};

/// The View menu, the export dialog, --layers and lessons are made from these.
struct LayerInfo {
    Layer kind;
    const char* word; ///< In lessons and on the command line.
    const char* title;
    const char* shortcut; ///< May be empty.
    bool shownAtFirst;
};

inline constexpr std::array allLayers{
    LayerInfo{Layer::Clusters, "clusters", "Clusters", "1", true},
    LayerInfo{Layer::ClusterNames, "cluster-names", "Cluster names", "2", true},
    LayerInfo{Layer::NodeNames, "node-names", "Node names", "3", false},
    LayerInfo{Layer::Costs, "costs", "Edge costs", "4", false},
    LayerInfo{Layer::Tree, "tree", "Lagrangian tree", "5", true},
    LayerInfo{Layer::Breaks, "breaks", "Breaks", "6", true},
    LayerInfo{Layer::Best, "best", "Best tree", "7", true},
    LayerInfo{Layer::Average, "average", "Averaged solution", "8", false},
    LayerInfo{Layer::Eliminated, "eliminated", "Eliminated nodes", "9", true},
    LayerInfo{Layer::Legend, "legend", "Legend", "0", true},
    LayerInfo{Layer::Root, "root", "Root and directions", "", true},
    LayerInfo{Layer::Prizes, "prizes", "Prizes", "", true},
    LayerInfo{Layer::Graticule, "graticule", "Graticule and scale", "", true},
};

using Layers = std::set<Layer>;

Layers defaultLayers();
void setLayer(Layers& layers, Layer layer, bool shown);

/// Reads words such as "clusters, tree, best". Throws an Error on one that is no layer.
Layers parseLayers(const QString& list);

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Layer> {
    static constexpr std::array words = wordsOf(ui::allLayers);
};
