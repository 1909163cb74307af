#include "ui/scene/layers.h"

#include "core/io/text/text.h"
#include "core/model/basics.h"

#include <QStringList>

namespace gmst::ui {

bool hasPrizesToDraw(const Draft& draft)
{
    return draft.hasPrizes();
}

bool hasGraticule(const Draft& draft)
{
    return isOnGlobe(draft.costKind);
}

bool hasNamedNodes(const Draft& draft)
{
    return std::ranges::any_of(draft.nodes, [](const Node& node) { return !node.name.empty(); });
}

Layers defaultLayers()
{
    Layers layers;
    for (const LayerInfo& layer : allLayers) {
        setLayer(layers, layer.kind, layer.shownAtFirst);
    }
    return layers;
}

void setLayer(Layers& layers, Layer layer, bool shown)
{
    if (shown) {
        layers.insert(layer);
    } else {
        layers.erase(layer);
    }
}

Layers parseLayers(const QString& list)
{
    Layers layers;
    for (const QString& word :
         QString(list).replace(',', ' ').simplified().split(' ', Qt::SkipEmptyParts)) {
        const auto layer = fromName<Layer>(word.toStdString());
        if (!layer) {
            throw Error("the layer " + quote(word.toStdString()) + " is not one of "
                        + joined(allNames<Layer>(), ", "));
        }
        layers.insert(*layer);
    }
    return layers;
}

} // namespace gmst::ui
