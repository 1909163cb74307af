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
    Legend
};

using Layers = std::set<Layer>;

inline Layers defaultLayers()
{
    return {Layer::Clusters, Layer::ClusterNames, Layer::Tree,  Layer::Breaks,
            Layer::Best,     Layer::Eliminated,   Layer::Legend};
}

inline constexpr std::array layerTitles{
    "Clusters", "Cluster names", "Node names",        "Edge costs",       "Lagrangian tree",
    "Breaks",   "Best tree",     "Averaged solution", "Eliminated nodes", "Legend"};

inline QString titleOf(Layer layer)
{
    return layerTitles.at(static_cast<std::size_t>(layer));
}

inline void setLayer(Layers& layers, Layer layer, bool shown)
{
    layers.erase(layer);
    if (shown) {
        layers.insert(layer);
    }
}

/// Reads words such as "clusters, tree, best". Throws an Error on one that is no layer.
Layers parseLayers(const QString& list);

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Layer> {
    static constexpr std::array words{"clusters",   "cluster-names", "node-names", "costs",
                                      "tree",       "breaks",        "best",       "average",
                                      "eliminated", "legend"};
};
