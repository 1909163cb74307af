#include "ui/canvas/canvas.h"

#include "ui/canvas/hover.h"
#include "ui/scene/description.h"
#include "ui/widgets/widgets.h"
#include "ui/words/narration.h"

#include <QAccessible>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace gmst::ui {
namespace {

/// In seconds.
constexpr double longestMotion = 0.6;

} // namespace

Canvas::Canvas(Document& document, Cursor cursor, Inspector& inspector, ViewState& view,
               Picks& picks, const Appearance& appearance)
    : document_(document), cursor_(cursor), playback_(cursor.playback), inspector_(inspector),
      view_(view), picks_(picks), theme_(appearance.theme()), map_(document.draft(), theme_)
{
    setAccessibleName("Canvas");
    setMinimumSize(260, 180);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    renewTool();
    animation_.setInterval(16);
    connect(&animation_, &QTimer::timeout, this, &Canvas::animate);
    connect(&document, &Document::changed, this, &Canvas::followDocument);
    const SignalsTo refreshOn{this, &Canvas::refresh};
    refreshOn(document, &Document::selectionChanged);
    refreshOn(playback_, &Playback::moved, &Playback::playingChanged);
    refreshOn(inspector, &Inspector::arrived, &Inspector::trialChanged);
    refreshOn(view, &ViewState::layersChanged, &ViewState::commodityChanged,
              &ViewState::pointersChanged, &ViewState::chartsChanged);
    refreshOn(picks, &Picks::changed);
    refreshOn(appearance, &Appearance::themeChanged);
    connect(&view, &ViewState::panelChanged, this, [this](Panel panel) {
        if (panel == Panel::YourTurn || toolKind_ == ToolKind::Pick) {
            takeTool(panel == Panel::YourTurn ? ToolKind::Pick : ToolKind::Explore);
        }
    });
    connect(&view, &ViewState::sentencePointedAt, this, [this](const std::vector<Edge>& named) {
        scene_.lit = named;
        update();
    });
    connect(&view, &ViewState::mirrorChanged, this, [this] {
        map_.layOut(view_.get().mirrored);
        fit();
    });
    followDocument(Document::Change::Replaced);
}

void Canvas::renewTool()
{
    tool_ = describe(toolKind_).make({document_, map_, view_, picks_});
}

void Canvas::followDocument(Document::Change change)
{
    using enum Document::Change;
    if (!toolAtWork_ && inGesture_) {
        // An undo or a new file has taken away what the gesture held.
        inGesture_ = false;
        renewTool();
    }
    // While the user edits with a tool, the picture must keep still.
    map_.setFitted(change == Replaced || (map_.isFitted() && !toolAtWork_));
    map_.layOut(view_.get().mirrored);
    if (change == Structure || change == Replaced) {
        scene_ = {};
    }
    refresh();
}

void Canvas::refresh()
{
    ShownRecord shown = cursor_.shown();
    shown.picks = picks_.nodes();
    Scene next = shown.sceneOn(document_.draft(), map_.mapLayout(), view_.get().layers);
    next.selection = document_.selection();
    next.hoveredCluster = scene_.hoveredCluster;
    if (toolKind_ != ToolKind::Explore) {
        // A node that is to be edited must be plain to see.
        next.hidesEliminated = true;
        next.marks.eliminated.clear();
    }
    // Names that dodged every record of a playing run would never keep still.
    if (playback_.isPlaying() && !scene_.keptClear.empty()) {
        next.keptClear = std::move(scene_.keptClear);
    }
    next.motion = motionToward(next);
    scene_ = std::move(next);
    if (map_.isFitted() && !inGesture_) {
        fit(); // The legend may have grown a row.
    }
    update();
    announce();
}

QString Canvas::news() const
{
    const ShownRecord shown = cursor_.shown();
    return shown.index == none
               ? textOf(shown.story())
               : shown.title() + ". " + boundsLine(document_.draft(), shown.record().figures) + ". "
                     + shown.account(view_.get().layers);
}

QString Canvas::description() const
{
    return news() + ' ' + describeScene(scene_, scene_.layers);
}

/// A screen reader could not keep up with a run that plays or works.
void Canvas::announce()
{
    if (playback_.isPlaying() || inGesture_
        || (playback_.run().isWorking()
            && playback_.index() + 1 >= playback_.run().history().size())) {
        return;
    }
    if (const QString words = news(); words != accessibleDescription()) {
        // A reader speaks this change while the canvas has the focus.
        setAccessibleDescription(words);
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0)
        QAccessibleAnnouncementEvent event(this, words);
        QAccessible::updateAccessibility(&event);
#endif
    }
}

/// A motion that is under way goes on if the marks are the same, and otherwise ends at once.
std::optional<Motion> Canvas::motionToward(const Scene& next)
{
    const Marks& now = scene_.marks;
    // A drag must be followed at once, and a haze moves by itself.
    const bool isDragged = document_.isPreviewing() || inspector_.trial() != nullptr;
    if (now.chosen.empty() || next.marks.chosen.empty() || !next.haze.empty() || isDragged
        || playback_.isFast()) {
        return std::nullopt;
    }
    if (std::tie(now.tree, now.best, now.proven, now.chosen, now.bill.fines)
        == std::tie(next.marks.tree, next.marks.best, next.marks.proven, next.marks.chosen,
                    next.marks.bill.fines)) {
        return std::move(scene_.motion);
    }
    Motion motion(now, next.marks, *next.draft);
    motion.time = 0;
    // It leaves some time to see the record before the next one comes.
    motionSeconds_ =
        playback_.isPlaying() ? std::min(longestMotion, 0.7 / playback_.pace()) : longestMotion;
    sinceMotion_ = {};
    animation_.start();
    return motion;
}

void Canvas::animate()
{
    const double time = sinceMotion_.seconds() / motionSeconds_;
    if (scene_.motion && time < 1) {
        scene_.motion->time = time;
    } else {
        scene_.motion.reset();
        animation_.stop();
    }
    update();
}

void Canvas::setTool(ToolKind kind)
{
    if (kind == ToolKind::Pick) {
        view_.setPanel(Panel::YourTurn);
    } else if (view_.get().panel == Panel::YourTurn) {
        view_.setPanel(Panel::About);
    }
    takeTool(kind);
}

void Canvas::takeTool(ToolKind kind)
{
    abortGesture();
    toolKind_ = kind;
    renewTool();
    setCursor(describe(kind).cursor);
    refresh();
    emit toolChanged(kind);
}

bool Canvas::abortGesture()
{
    if (!std::exchange(inGesture_, false)) {
        return false;
    }
    renewTool();
    document_.abandonPreview();
    update();
    return true;
}

void Canvas::setListsHiddenLayers(bool lists)
{
    if (std::exchange(listsHiddenLayers_, lists) != lists) {
        refresh();
    }
}

void Canvas::setSnapping(bool snapping)
{
    map_.setSnapping(snapping);
    update();
}

void Canvas::fit()
{
    map_.setFrame(rect());
    map_.fit(sceneMargins(theme_) + QMarginsF(0, 0, 0, legend().height()));
    update();
}

void Canvas::zoomBy(double factor, std::optional<QPointF> about)
{
    map_.zoomBy(factor, about.value_or(map_.viewport().frame.center()));
    update();
}

void Canvas::panBy(QPointF pixels)
{
    map_.panBy(pixels);
    update();
}

void Canvas::bringIntoView(int node)
{
    map_.bringIntoView(node);
    update();
}

Legend Canvas::legend() const
{
    return {scene_, theme_, width() - 24.0, listsHiddenLayers_};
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
    const Theme& theme = theme_;
    Drawing drawing(shrunk(rect(), -30));
    Drawing backdrop(drawing.frame());
    map_.drawGrid(backdrop);
    const Legend key = legend();
    scene_.snapStep = map_.snapStep();
    scene_.labelRoom = QRectF(0, 0, width(), legendCorner(key).y() - 2);
    map_.setNames(drawScene(scene_, map_.viewport(), theme, drawing, &backdrop).names);
    if (overlay_) {
        overlay_(scene_, map_.viewport(), drawing);
    }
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
                        withAlpha(theme.background, 0.88));
    }
    key.draw(drawing, legendCorner(key));
    QPainter painter(this);
    painter.drawImage(0, 0,
                      backdrop_.imageOf(backdrop, size(), devicePixelRatioF(), theme.background));
    paintOnScreen(painter, drawing);
}

void Canvas::resizeEvent(QResizeEvent* /*event*/)
{
    map_.setFrame(rect());
    if (map_.isFitted()) {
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
        view_.toggleLayer(*layer);
        return;
    }
    const QScopedValueRollback atWork(toolAtWork_, true);
    inGesture_ = true;
    tool_->begin(event->position(), event->modifiers());
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF pixel = event->position();
    if (!event->buttons().testFlag(Qt::LeftButton)) {
        abortGesture(); // On Windows, the click that closes a menu can arrive without its release.
    }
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
        const int node = map_.nodeAt(event->position());
        if (const int cluster = map_.clusterAt(event->position());
            node != none && !std::ranges::binary_search(document_.selection(), node)) {
            document_.select({node});
        } else if (node == none && cluster != none) {
            document_.select(document_.draft().members()[cluster]);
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
    const Hover found = onLegend ? Hover{none, {}, "Click to show or hide"}
                                 : hoverAt(pixel, scene_, map_, playback_, inspector_);
    const bool onName = toolKind_ == ToolKind::Explore && map_.nameAt(pixel);
    const Qt::CursorShape ofTool = onName ? Qt::OpenHandCursor : describe(toolKind_).cursor;
    setCursor(onLegend ? Qt::PointingHandCursor : ofTool);
    if (found.cluster != scene_.hoveredCluster || found.edge != scene_.hoveredEdge) {
        scene_.hoveredCluster = found.cluster;
        scene_.hoveredEdge = found.edge;
        update();
    }
    showPlainToolTip(this, pixel, found.text);
}

} // namespace gmst::ui
