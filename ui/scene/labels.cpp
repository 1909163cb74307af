#include "ui/scene/labels.h"

#include "ui/scene/fines_layer.h"
#include "ui/scene/label_placer.h"
#include "ui/scene/price_overlay.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

void drawCosts(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    std::set<Edge> edges(scene.pickedEdges.begin(), scene.pickedEdges.end());
    for (const auto& [layer, marks] :
         {std::pair(Layer::Tree, &scene.marks.tree), {Layer::Best, &scene.marks.best}}) {
        if (scene.shows(layer)) {
            std::ranges::transform(*marks, std::inserter(edges, edges.end()), undirected);
        }
    }
    for (const Edge edge : edges) {
        placed.tagEdge(edge, scene.draft->cost(edge.from, edge.to), placed.theme.ink);
    }
}

/// Its name and its prize, as far as they are asked for.
QString textBeside(const Node& node, bool withName, bool withPrize)
{
    QString name = withName ? qs(node.label()) : QString();
    if (!withPrize || node.prize == 0) {
        return name;
    }
    return (name + (node.prize > 0 ? " +" : " ") + numberText(node.prize)).trimmed();
}

/// The nodes in view that are to have a text, in the order in which they pick their places.
struct NodesToName {
    /// The best tree's, one that is selected alone, and those whose names were moved.
    std::vector<int> first;
    std::vector<int> rest;
};

NodesToName nodesToName(const PlacedScene& placed, bool takesAll)
{
    const Scene& scene = placed.scene;
    const QRectF frame = scene.textRoom(placed.drawing);
    NodesToName nodes;
    for (int node = 0; node < placed.at.size(); ++node) {
        if (frame.contains(placed.at[node]) && (takesAll || scene.namesSite(node))) {
            const bool isFirst = scene.marks.sites.contains(node)
                                 || (scene.selection.size() == 1 && scene.selection[0] == node)
                                 || std::ranges::count(scene.draft->movedNames,
                                                       scene.draft->nodes[node].id, &MovedName::id)
                                        > 0;
            (isFirst ? nodes.first : nodes.rest).push_back(node);
        }
    }
    return nodes;
}

std::vector<LabelPlacer::NodeText> textsOfNodes(const Scene& scene, const std::vector<int>& nodes,
                                                bool withPrizes)
{
    const bool namesAll = scene.shows(Layer::NodeNames);
    const Layer ofOthers = namesAll ? Layer::NodeNames : Layer::Prizes;
    std::vector<LabelPlacer::NodeText> texts;
    for (const int node : nodes) {
        const bool isSite = scene.namesSite(node);
        const QString text = textBeside(scene.draft->nodes[node], namesAll || isSite, withPrizes);
        if (!text.isEmpty()) {
            texts.push_back({node, text, isSite ? Layer::SiteNames : ofOthers});
        }
    }
    return texts;
}

/// Those in view. If they are too many for a picture of so many letters, they count as omitted.
std::vector<int> clustersToName(const PlacedScene& placed, double letters, Naming& naming)
{
    const Scene& scene = placed.scene;
    const QRectF frame = scene.textRoom(placed.drawing);
    std::vector<int> clusters;
    for (int cluster = 0; cluster < sizeOf(placed.hulls); ++cluster) {
        if (scene.shows(Layer::ClusterNames) && !scene.listsClusters()
            && shrunk(placed.hulls[cluster].boundingRect(), -1).intersects(frame)) {
            clusters.push_back(cluster);
        }
    }
    if (scene.mapLayout->overlapping || sizeOf(clusters) > std::min(70.0, letters / 22)) {
        naming.omittedClusters = sizeOf(clusters);
        clusters.clear();
    }
    return clusters;
}

} // namespace

Naming drawLabels(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    if (scene.shows(Layer::Costs) && scene.step != PaperStep::Subproblem) {
        const OnLayer on(placed.drawing, Layer::Costs);
        drawCosts(placed);
    }
    const QRectF frame = scene.textRoom(placed.drawing);
    // Names of a kind that would fill the picture are not even tried.
    const double letters = frame.width() * frame.height() / (placed.textPixels * placed.textPixels);
    Naming naming;
    const bool namesNodes = scene.shows(Layer::NodeNames);
    const bool givesPrizes = scene.shows(Layer::Prizes) && placed.roomy && scene.draft->hasPrizes();
    auto [nodes, rest] = nodesToName(placed, namesNodes || givesPrizes);
    const bool hasRoomForAll = sizeOf(nodes) + sizeOf(rest) < letters / 8;
    if (!hasRoomForAll) {
        naming.omittedNodes += namesNodes ? sizeOf(rest) : 0;
        rest.clear();
    }
    if (sizeOf(nodes) > letters / 8) {
        naming.omittedNodes += namesNodes || !givesPrizes ? sizeOf(nodes) : 0;
        nodes.clear();
    }

    const std::vector<int> clusters = clustersToName(placed, letters, naming);
    std::vector<Callout> callouts = fineCallouts(placed);
    std::ranges::move(priceCallouts(placed), std::back_inserter(callouts));
    if (nodes.empty() && rest.empty() && clusters.empty() && callouts.empty() && !scene.showsRoot()
        && scene.pointers.empty()) {
        return naming;
    }

    LabelPlacer placer(placed, naming);
    for (const Pointer& pointer : scene.pointers) {
        if (!pointer.note.isEmpty()) {
            placer.note(pointer, placed.theme.yours);
        }
    }
    const auto nameClusters = [&](bool moved) {
        const OnLayer on(placed.drawing, Layer::ClusterNames);
        for (const int cluster : clusters) {
            if (placer.isMoved(none, cluster) == moved) {
                placer.nameCluster(cluster);
            }
        }
    };
    nameClusters(true); // Those that the user has moved, so that the others keep clear of them.
    placer.nameNodes(textsOfNodes(scene, nodes, givesPrizes && hasRoomForAll));
    placer.nameNodes(textsOfNodes(scene, rest, givesPrizes));
    nameClusters(false);
    const bool rootIsNamed = std::ranges::count(naming.names, scene.root, &PlacedName::cluster) > 0;
    for (const int node :
         scene.showsRoot() && !rootIsNamed ? scene.marks.chosen : std::set<int>{}) {
        if (scene.draft->nodes[node].cluster == scene.root) {
            callouts.insert(callouts.begin(), {placed.at[node], "root", placed.theme.ink});
        }
    }
    placer.callOut(callouts);
    return naming;
}

} // namespace gmst::ui
