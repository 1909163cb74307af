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
    const QStringList words =
        QString(list).replace(',', ' ').simplified().split(' ', Qt::SkipEmptyParts);
    const auto isChange = [](const QString& word) { return word[0] == '+' || word[0] == '-'; };
    Layers layers = !words.empty() && isChange(words[0]) ? defaultLayers() : Layers();
    for (const QString& word : words) {
        const std::string name = word.mid(isChange(word) ? 1 : 0).toStdString();
        const auto layer = fromName<Layer>(name);
        if (!layer) {
            throw Error("the layer " + quote(name) + " is not one of "
                        + joined(allNames<Layer>(), ", "));
        }
        setLayer(layers, *layer, word[0] != '-');
    }
    return layers;
}

} // namespace gmst::ui
