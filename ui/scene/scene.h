#pragma once

#include "core/dual/dual_function.h"
#include "core/replay/history.h"
#include "core/replay/paper_step.h"
#include "ui/drawing/drawing.h"
#include "ui/drawing/theme.h"
#include "ui/scene/layers.h"
#include "ui/scene/map_layout.h"
#include "ui/scene/motion.h"
#include "ui/scene/pointer.h"
#include "ui/scene/route.h"

namespace gmst::ui {

/// All that one picture of an instance shows.
struct Scene {
    const Draft* draft = nullptr;
    const MapLayout* mapLayout = nullptr;
    Layers layers;
    Settings settings;
    int root = none; ///< A cluster.
    Marks marks;
    std::optional<Motion> motion; ///< While the picture is on its way to the marks.
    Blend average;
    /// If it is not empty, it takes the lead, and the Lagrangian tree is drawn light on top of it.
    Blend haze;

    /// May be null; then prices and steps do not show.
    std::shared_ptr<const Inspection> inspection;
    PaperStep step = PaperStep::Whole;
    int commodity = none;
    double blend = 1; ///< Of the iteration's figures.

    std::vector<int> mended; ///< Nodes that the best tree has just taken in.
    std::set<int> spokenOf;  ///< Nodes that the words beside the picture name.
    std::vector<int> picks;
    std::vector<Edge> pickedEdges;
    std::vector<int> selection;
    std::vector<Pointer> pointers;
    std::vector<Edge> lit; ///< What the sentence under the mouse names. See Sentence.
    int hoveredCluster = none;
    Edge hoveredEdge;
    std::vector<Edge> keptClear;     ///< Lines that names avoid where they can.
    std::optional<QRectF> labelRoom; ///< Where names may stand, if not in the whole drawing.
    /// In degrees, if the graticule is the grid that tools snap to.
    std::optional<double> snapStep;
    /// Whether the run, or its eliminated nodes, are kept out of the marks. The legend follows.
    bool hidesRun = false;
    bool hidesEliminated = false;
    bool isAnswer =
        false;            ///< The run has done what it can, so its best tree stands, proven or not.
    bool isStill = false; ///< No other picture takes its place, so the legend need not keep room.

    /// A node that is to be picked must be plain to see, and a puzzle must not show its answer.
    void hideForPicking();
    /// The part of the drawing that is in plain view, where a text is not cut.
    QRectF textRoom(const Drawing& drawing) const { return labelRoom.value_or(drawing.frame()); }
    bool shows(Layer layer) const { return layers.contains(layer); }
    bool showsProvenTree() const { return shows(Layer::Best) && !marks.proven.empty(); }
    /// Whether the node is a site of the answer with a name to show, or is spoken of.
    bool namesSite(int node) const
    {
        const bool isSite = shows(Layer::Best)
                            && (isAnswer || !marks.proven.empty() || !shows(Layer::Tree))
                            && !draft->nodes[node].name.empty() && marks.sites.contains(node);
        return shows(Layer::SiteNames) && (isSite || spokenOf.contains(node));
    }
    /// Clusters that overlap have no ground for a name. The legend has room for a few.
    bool listsClusters() const
    {
        return mapLayout->overlapping && sizeOf(draft->clusterNames) <= 12 && !showsPrices();
    }
    /// Whether the legend has an entry for marks of this kind.
    bool lists(const auto& kind) const { return !isStill || !kind.empty(); }
    /// A haze has no chosen nodes, because they would flicker.
    bool showsChoice() const { return (shows(Layer::Tree) && haze.empty()) || showsProvenTree(); }
    /// The steps and a parcel's prices explain the value in another way, and need the room.
    bool showsCause() const
    {
        return marks.hasBill && step == PaperStep::Whole && commodity == none;
    }
    bool showsPrices() const { return inspection && commodity != none; }
    /// The root matters to a Lagrangian tree and to a parcel, and not to the answer.
    bool showsRoot() const
    {
        const bool growsFromIt =
            describe(settings.method).keepsTree && shows(Layer::Tree) && !marks.tree.empty();
        return shows(Layer::Root) && root != none && (growsFromIt || showsPrices());
    }
};

/// An instance by itself. The scene refers to the draft and the map.
Scene sceneOf(const Draft& draft, const MapLayout& mapLayout, const Layers& layers);

/// While it lives, the shapes that a drawing gets are in the group of this layer.
class OnLayer {
public:
    OnLayer(Drawing& drawing, std::optional<Layer> layer)
        : drawing_(drawing), before_(drawing.setGroup(layer ? static_cast<int>(*layer) : none))
    {
    }
    OnLayer(const OnLayer&) = delete;
    OnLayer& operator=(const OnLayer&) = delete;
    ~OnLayer() { drawing_.setGroup(before_); }

private:
    Drawing& drawing_;
    int before_;
};

/// A few words or a number that belong beside a place in the picture.
struct Callout {
    QPointF spot;
    QString text;
    QColor colour;
    std::optional<Layer> layer{};
};

/// A scene placed in a drawing: the pixels of its nodes, and the sizes of things at this zoom.
struct PlacedScene {
    PlacedScene(const Scene& shown, const Viewport& view, const Theme& style, Drawing& target);

    const Scene& scene;
    const Viewport& viewport;
    const Theme& theme;
    Drawing& drawing;
    Motion motion; ///< The scene's, or one in which nothing moves.
    QPolygonF at;  ///< By node.
    std::vector<QPolygonF> hulls;
    double nodeRadius;
    double chosenRadius;
    double lineWidth;
    double hullPadding;
    double textPixels;
    bool roomy;   ///< Whether there is space for numbers beside nodes and edges.
    bool isCrowd; ///< The nodes are so many and so close that lines and names may cover them.

    Route route(Edge edge) const { return {edge, *scene.draft, *scene.mapLayout, viewport}; }
    /// Where the line is at this moment of the motion.
    Route route(const Slide& slide) const;
    void line(const Route& way, const Stroke& stroke) const;
    void line(Edge edge, const Stroke& stroke) const { line(route(edge), stroke); }
    /// With its tip at this share of the way.
    void arrowhead(const Route& way, double share, const Stroke& stroke) const;
    /// Draws a short text on a plate of the background's colour, unless it would cover another.
    /// Returns whether it was drawn.
    bool tag(QPointF centre, const QString& text, const QColor& colour) const;
    /// A number on an edge, as near its middle as there is room.
    void tagEdge(Edge edge, double value, const QColor& colour) const;

    mutable std::vector<QRectF> tags; ///< Those drawn so far, and other texts to keep clear of.
};

/// The one painter, for the screen and for every export. The legend is drawn apart.
/// The hulls, which seldom change, go into the backdrop if there is one.
Naming drawScene(const Scene& scene, const Viewport& viewport, const Theme& theme, Drawing& drawing,
                 Drawing* backdrop = nullptr);

/// The room that hulls and names need around the nodes.
QMarginsF sceneMargins(const Theme& theme);

} // namespace gmst::ui
