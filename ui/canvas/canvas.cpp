#include "ui/canvas/canvas.h"

#include "ui/canvas/hover.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QToolTip>

namespace gmst::ui {

Canvas::Canvas(Workspace& workspace)
    : workspace_(workspace), map_(workspace), tool_(makeTool(toolKind_, *this))
{
    setAccessibleName("Canvas");
    setMinimumSize(260, 180);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    scene_.draft = &workspace.draft();
    scene_.atlas = &map_.atlas();
    animation_.setInterval(16);
    connect(&animation_, &QTimer::timeout, this, &Canvas::animate);
    connect(&workspace.document(), &Document::changed, this, &Canvas::followDocument);
    connect(&workspace.document(), &Document::selectionChanged, this, &Canvas::refresh);
    connect(&workspace, &Workspace::changed, this, &Canvas::refresh);
    connect(&workspace, &Workspace::themeChanged, this, [this] { resizeEvent(nullptr); });
    followDocument(Document::Change::Replaced);
}

void Canvas::followDocument(Document::Change change)
{
    using enum Document::Change;
    if (!toolAtWork_ && inGesture_) {
        // An undo or a new file has taken away what the gesture held.
        inGesture_ = false;
        tool_ = makeTool(toolKind_, *this);
    }
    map_.layOut();
    if (change == Structure || change == Replaced) {
        scene_.marks = {};
        scene_.keptClear.clear();
        scene_.hoveredCluster = none;
    }
    // Under the user's hand the picture must keep still.
    fitted_ = change == Replaced || (fitted_ && !toolAtWork_);
    refresh();
}

void Canvas::refresh()
{
    const View& view = workspace_.view();
    if (view.mirrored != map_.isMirrored()) {
        map_.layOut();
        fitted_ = true;
    }
    const Run& run = workspace_.run();
    const auto record = workspace_.record();
    scene_.layers = view.layers;
    scene_.settings = run.project().settings;
    scene_.step = workspace_.playback().step();
    scene_.commodity = view.commodity;
    scene_.onLastBranch = workspace_.playback().isOnLastBranch();
    scene_.inspection =
        scene_.step != wholeIteration || view.commodity != none ? workspace_.inspection() : nullptr;
    scene_.average = record && scene_.shows(Layer::Average)
                         ? run.history().averageEdges(workspace_.playback().index())
                         : std::map<Edge, double>{};
    scene_.picks = view.picks;
    scene_.pickedEdges = workspace_.pickedTree().edges;
    scene_.selection = workspace_.document().selection();
    scene_.hoveredEdge = {};
    target_ = record ? Marks(*run.outcome().instance, *record, scene_.showsAnswer()) : Marks();
    if (!record) {
        scene_.marks = {};
    }
    // A node that is to be edited or picked must be plain to see, and a puzzle must not show its
    // answer.
    scene_.hidesEliminated = toolKind_ != ToolKind::Explore;
    scene_.hidesRun = toolKind_ == ToolKind::Pick && view.picks.size() < map_.atlas().hulls.size();
    if (scene_.hidesEliminated) {
        target_.eliminated.clear();
    }
    if (scene_.hidesRun) {
        target_ = {};
        scene_.average.clear();
        scene_.layers.insert(Layer::NodeNames); // For a class to call out.
    }
    // Names that dodged every record of a playing run would never keep still.
    if (!workspace_.playback().isPlaying() || scene_.keptClear.empty()) {
        scene_.keptClear = target_.lagrangianLines();
    }
    // A fade ends before the next record is likely to come.
    const double interval = std::exchange(sinceTarget_, {}).seconds();
    fadeSeconds_ = workspace_.playback().isPlaying() ? std::clamp(0.8 * interval, 0.05, 0.25)
                                                     : (inGesture_ ? 0.05 : 0.2);
    if (!animation_.isActive()) {
        sinceFrame_ = {};
        animation_.start();
    }
    // The legend may have grown a row.
    fitted_ && !inGesture_ ? fit() : update();
}

void Canvas::animate()
{
    if (scene_.marks.approach(target_, std::exchange(sinceFrame_, {}).seconds() / fadeSeconds_)) {
        animation_.stop();
    }
    update();
}

void Canvas::setTool(ToolKind kind)
{
    abortGesture();
    toolKind_ = kind;
    tool_ = makeTool(kind, *this);
    setCursor(describe(kind).cursor);
    refresh();
    emit toolChanged(kind);
}

bool Canvas::abortGesture()
{
    if (!std::exchange(inGesture_, false)) {
        return false;
    }
    tool_ = makeTool(toolKind_, *this);
    workspace_.document().abandonPreview();
    update();
    return true;
}

void Canvas::setSnapping(bool snapping)
{
    map_.setSnapping(snapping);
    update();
}

void Canvas::fit()
{
    map_.setFrame(rect());
    map_.fit(sceneMargins(workspace_.theme()) + QMarginsF(0, 0, 0, legend().height()));
    fitted_ = true;
    update();
}

void Canvas::zoomBy(double factor, std::optional<QPointF> about)
{
    map_.zoomBy(factor, about.value_or(map_.viewport().frame.center()));
    fitted_ = false;
    update();
}

void Canvas::panBy(QPointF pixels)
{
    map_.panBy(pixels);
    fitted_ = false;
    update();
}

Legend Canvas::legend() const
{
    return {scene_, workspace_.theme(), width() - 24.0, listsHiddenLayers_};
}

QPointF Canvas::legendCorner(const Legend& key) const
{
    return {12, height() - key.height() - 4};
}

std::optional<Layer> Canvas::legendLayerAt(QPointF pixel) const
{
    const Legend key = legend();
    return key.layerAt(pixel - legendCorner(key));
}

void Canvas::paintEvent(QPaintEvent* /*event*/)
{
    const Theme& theme = workspace_.theme();
    Drawing drawing(shrunk(rect(), -30));
    Drawing backdrop(drawing.frame());
    map_.drawGrid(backdrop);
    const Legend key = legend();
    scene_.labelRoom = QRectF(0, 0, width(), legendCorner(key).y() - 2);
    drawScene(scene_, map_.viewport(), theme, drawing, &backdrop);
    if (inGesture_) {
        tool_->draw(drawing, theme);
    } else if (scene_.draft->nodes.empty()) {
        const QRectF middle = centredAt(rect().center(), QSizeF(width(), 30 * theme.scale));
        drawing.text(middle, Qt::AlignCenter,
                     toolKind_ == ToolKind::Node ? "Click to add a node"
                                                 : "Drag out a box to scatter a cluster",
                     20 * theme.scale, theme.muted);
        drawing.text(middle.translated(0, middle.height()), Qt::AlignCenter,
                     "or drop a file here, or paste cells from a spreadsheet", 13 * theme.scale,
                     theme.muted);
    }
    if (key.height() > 0) {
        drawing.polygon(QRectF(0, legendCorner(key).y() - 2, width(), key.height() + 6),
                        withAlpha(theme.paper, 0.88));
    }
    key.draw(drawing, legendCorner(key));
    QPainter painter(this);
    painter.drawImage(0, 0, backdrop_.imageOf(backdrop, size(), devicePixelRatioF(), theme.paper));
    paintOnScreen(painter, drawing);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/)
{
    map_.setFrame(rect());
    if (fitted_) {
        fit();
    }
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    pressedAt_ = lastPixel_ = event->position();
    if (event->button() != Qt::LeftButton) {
        abortGesture();
        return;
    }
    if (const auto layer = legendLayerAt(event->position())) {
        workspace_.toggleLayer(*layer);
        return;
    }
    const QScopedValueRollback atWork(toolAtWork_, true);
    inGesture_ = true;
    tool_->begin(event->position(), event->modifiers());
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF pixel = event->position();
    if (inGesture_) {
        const QScopedValueRollback atWork(toolAtWork_, true);
        tool_->extend(pixel);
        update();
    } else if (event->buttons().testAnyFlags(Qt::MiddleButton | Qt::RightButton)) {
        panBy(pixel - lastPixel_);
    } else {
        hover(pixel);
    }
    lastPixel_ = pixel;
}

void Canvas::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && std::exchange(inGesture_, false)) {
        const QScopedValueRollback atWork(toolAtWork_, true);
        tool_->finish(event->position());
        update();
    } else if (event->button() == Qt::RightButton
               && (event->position() - pressedAt_).manhattanLength() < 5) {
        Document& document = workspace_.document();
        const int node = map_.nodeAt(event->position());
        if (const int cluster = map_.clusterAt(event->position());
            node != none && !std::ranges::binary_search(document.selection(), node)) {
            document.select({node});
        } else if (node == none && cluster != none) {
            document.select(document.draft().members()[cluster]);
        }
        emit menuRequested(event->globalPosition().toPoint());
    }
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    if (!inGesture_) {
        zoomBy(std::pow(1.0015, event->angleDelta().y()), event->position());
    }
}

void Canvas::leaveEvent(QEvent* /*event*/)
{
    scene_.hoveredCluster = none;
    scene_.hoveredEdge = {};
    update();
}

void Canvas::hover(QPointF pixel)
{
    const bool onLegend = legendLayerAt(pixel).has_value();
    const Hover found = onLegend ? Hover{none, {}, "Click to show or hide"} : hoverAt(*this, pixel);
    setCursor(onLegend ? Qt::PointingHandCursor : describe(toolKind_).cursor);
    if (found.cluster != scene_.hoveredCluster || found.edge != scene_.hoveredEdge) {
        scene_.hoveredCluster = found.cluster;
        scene_.hoveredEdge = found.edge;
        update();
    }
    // A tooltip is HTML.
    QToolTip::showText(mapToGlobal(pixel.toPoint()),
                       found.text.isEmpty()
                           ? ""
                           : "<p style='white-space:pre'>" + found.text.toHtmlEscaped() + "</p>",
                       this);
}

} // namespace gmst::ui
