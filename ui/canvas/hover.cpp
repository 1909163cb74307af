#include "ui/canvas/hover.h"

#include "ui/words/step_story.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

QString describeNode(const Scene& scene, int index)
{
    const Node& node = scene.draft->nodes[index];
    QString text =
        "Node " + qs(node.label())
        + (node.cluster == none ? ", in no cluster"
                                : ", in cluster " + qs(scene.draft->clusterNames[node.cluster]));
    if (node.prize != 0) {
        text += "\nPrize " + numberText(node.prize);
    }
    if (scene.showsPrices() && scene.inspection->isPriced(index, scene.commodity)) {
        text += "\nPrice t = " + numberText(scene.inspection->price(index, scene.commodity))
                + "\nSubgradient H = "
                + numberText(scene.inspection->subgradient(index, scene.commodity));
    }
    if (node.demand != Demand::Free) {
        return text + (node.demand == Demand::Required ? "\nRequired" : "\nForbidden");
    }
    const auto isRequiredRival = [&](const Node& other) {
        return other.cluster == node.cluster && other.demand == Demand::Required;
    };
    if (std::ranges::any_of(scene.draft->nodes, isRequiredRival)) {
        return text + "\nLeft out: another node of its cluster is required";
    }
    return scene.marks.eliminated.contains(index) ? text + "\nEliminated: no better tree needs it"
                                                  : text;
}

} // namespace

Hover hoverAt(QPointF pixel, const Scene& scene, const MapView& map, const Playback& playback,
              Inspector& inspector)
{
    if (const int node = map.nodeAt(pixel); node != none) {
        return {scene.draft->nodes[node].cluster, {}, describeNode(scene, node)};
    }
    const auto record =
        inspector.trial() ? std::optional(inspector.trial()->record) : playback.record();
    const auto edgeAt = [&](const std::vector<Edge>& edges) {
        const auto away = [&](Edge edge) {
            return Route(edge, *scene.draft, map.mapLayout(), map.viewport()).distanceTo(pixel);
        };
        const auto nearest = std::ranges::min_element(edges, {}, away);
        return nearest != edges.end() && away(*nearest) < 6 ? *nearest : Edge{};
    };
    if (record && !scene.hidesRun) {
        const Edge relaxed = scene.shows(Layer::Tree) ? edgeAt(record->edges) : Edge{};
        const Edge edge = relaxed.from == none && scene.shows(Layer::Best)
                              ? edgeAt(record->best->edges)
                              : relaxed;
        if (edge.from != none) {
            inspector.request();
            const auto inspection = inspector.shown();
            const bool priced = inspection && inspection->graph->alive[edge.from]
                                && inspection->graph->alive[edge.to];
            return {none, edge,
                    priced ? describeEdge(*inspection, edge)
                           : "Cost "
                                 + amountText(*scene.draft, scene.draft->cost(edge.from, edge.to))};
        }
    }
    return {map.clusterAt(pixel), {}, {}};
}

} // namespace gmst::ui
