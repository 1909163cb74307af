#include "ui/canvas/canvas.h"

#include "ui/canvas/hover.h"
#include "ui/chart/ticks.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QToolTip>

namespace gmst::ui {

Canvas::Canvas(Workspace& workspace) : workspace_(workspace), tool_(makeTool(toolKind_, *this))
{
    setAccessibleName("Canvas");
    setMinimumSize(260, 180);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    scene_.draft = &workspace.draft();
    scene_.atlas = &atlas_;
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
    mirrored_ = workspace_.view().mirrored;
    atlas_ = Atlas(workspace_.draft(), mirrored_);
    if (change == Structure || change == Replaced) {
        scene_.marks = {};
        scene_.hoveredCluster = none;
    }
    // Under the user's hand the picture must keep still.
    fitted_ = change == Replaced || (fitted_ && !toolAtWork_);
    refresh();
}

void Canvas::refresh()
{
    const View& view = workspace_.view();
    if (view.mirrored != mirrored_) {
        mirrored_ = view.mirrored;
        atlas_ = Atlas(workspace_.draft(), mirrored_);
        fitted_ = true;
    }
    const Run& run = workspace_.run();
    const auto record = workspace_.record();
    scene_.layers = view.layers;
    scene_.settings = run.project().settings;
    scene_.step = workspace_.playback().step();
    scene_.commodity = view.commodity;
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
    if (toolKind_ != ToolKind::Explore) {
        target_.eliminated.clear();
    }
    if (toolKind_ == ToolKind::Pick && view.picks.size() < atlas_.hulls.size()) {
        target_ = {};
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
    snapping_ = snapping;
    update();
}

void Canvas::fit()
{
    const QMarginsF margins =
        sceneMargins(workspace_.theme()) + QMarginsF(0, 0, 0, legend().height());
    viewport_ = Viewport::fitting(atlas_.bounds, rect(), margins);
    fitted_ = true;
    update();
}

void Canvas::zoomBy(double factor, std::optional<QPointF> about)
{
    const QPointF pixel = about.value_or(viewport_.frame.center());
    const QPointF place = viewport_.toMap(pixel);
    const double whole = Viewport::fitting(atlas_.bounds, rect(), {}).zoom;
    viewport_.zoom = std::clamp(viewport_.zoom * factor, std::min(viewport_.zoom, whole / 20),
                                std::max(viewport_.zoom, whole * 1e4));
    panBy(pixel - viewport_.toScreen(place));
}

void Canvas::panBy(QPointF pixels)
{
    viewport_.centre -= pixels / viewport_.zoom;
    fitted_ = false;
    update();
}

double Canvas::gridStep() const
{
    return roundStep(22 / viewport_.zoom);
}

Point Canvas::positionAt(QPointF pixel) const
{
    const QPointF position = atlas_.projection.inverted().map(viewport_.toMap(pixel));
    const double step =
        snapping_ ? gridStep() : std::pow(10.0, std::floor(std::log10(1 / viewport_.zoom)));
    return {nearestMultiple(position.x(), step), nearestMultiple(position.y(), step)};
}

int Canvas::nodeAt(QPointF pixel) const
{
    int nearest = none;
    double least = 10 * workspace_.theme().scale;
    for (int node = 0; node < atlas_.places.size(); ++node) {
        if (const double away = QLineF(pixel, pixelOf(node)).length(); away <= least) {
            least = away;
            nearest = node;
        }
    }
    return nearest;
}

int Canvas::clusterAt(QPointF pixel) const
{
    if (const int node = nodeAt(pixel); node != none) {
        return workspace_.draft().nodes[node].cluster;
    }
    const auto hull = std::ranges::find_if(atlas_.hulls, [&](const QPolygonF& each) {
        return isWithin(each, 8 / viewport_.zoom, viewport_.toMap(pixel));
    });
    return hull == atlas_.hulls.end() || atlas_.overlapping
               ? none
               : static_cast<int>(hull - atlas_.hulls.begin());
}

std::vector<int> Canvas::nodesIn(const QPolygonF& outline) const
{
    std::vector<int> nodes;
    for (int node = 0; node < atlas_.places.size(); ++node) {
        if (outline.containsPoint(pixelOf(node), Qt::WindingFill)) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

Legend Canvas::legend() const
{
    return {scene_, workspace_.theme(), width() - 24.0, true};
}

QPointF Canvas::legendCorner(const Legend& key) const
{
    return {12, height() - key.height() - 4};
}

void Canvas::drawGrid(Drawing& drawing) const
{
    const QRectF area = atlas_.projection.inverted().mapRect(viewport_.visibleArea());
    const auto line = [&](QPointF from, QPointF to) {
        drawing.line(viewport_.toScreen(atlas_.projection.map(from)),
                     viewport_.toScreen(atlas_.projection.map(to)),
                     {withAlpha(workspace_.theme().grid, 0.7), 1});
    };
    for (const double x : multiplesWithin(area.left(), area.right(), gridStep())) {
        line({x, area.top()}, {x, area.bottom()});
    }
    for (const double y : multiplesWithin(area.top(), area.bottom(), gridStep())) {
        line({area.left(), y}, {area.right(), y});
    }
}

void Canvas::paintEvent(QPaintEvent* /*event*/)
{
    const Theme& theme = workspace_.theme();
    Drawing drawing(shrunk(rect(), -30));
    Drawing backdrop(drawing.frame());
    if (snapping_) {
        drawGrid(backdrop);
    }
    drawScene(scene_, viewport_, theme, drawing, &backdrop);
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
    const Legend key = legend();
    if (key.height() > 0) {
        drawing.polygon(QRectF(0, legendCorner(key).y() - 2, width(), key.height() + 6),
                        withAlpha(theme.paper, 0.88));
    }
    key.draw(drawing, legendCorner(key));
    QPainter painter(this);
    painter.drawImage(0, 0, backdrop_.imageOf(backdrop, size(), devicePixelRatioF(), theme.paper));
    drawing.paintOnScreen(painter);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/)
{
    viewport_.frame = rect();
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
    const Legend key = legend();
    if (const auto layer = key.layerAt(event->position() - legendCorner(key))) {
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
        const int node = nodeAt(event->position());
        if (const int cluster = clusterAt(event->position());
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
    const Legend key = legend();
    const bool onLegend = key.layerAt(pixel - legendCorner(key)).has_value();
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
