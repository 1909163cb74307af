#include "ui/panels/chart_view.h"

#include "ui/diagram/diagram_pane.h"
#include "ui/drawing/painting.h"
#include "ui/widgets/widgets.h"
#include "ui/words/words.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace gmst::ui {

ChartView::ChartView(const DiagramContext& context)
    : playback_(context.playback), pins_(context.pins), view_(context.view),
      theme_(context.appearance.theme()), measure_(secondChartBox(context.view, "Second chart")),
      enlarge_(pushButton("Enlarge")), diagram_(new DiagramView(context, "Diagram"))
{
    setAccessibleName("Chart");
    setMinimumHeight(130);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    measure_->setParent(this);
    enlarge_->setParent(this);
    enlarge_->setToolTip("Stand this picture beside the canvas, with its controls");
    enlarge_->hide();
    diagram_->setParent(this);
    diagram_->hide();
    const Playback& playback = playback_;
    connect(enlarge_, &QPushButton::clicked, this,
            [&view = context.view] { view.setEnlarged(true); });
    connect(&view_, &ViewState::measureChanged, this, &ChartView::invalidate);
    connect(&view_, &ViewState::chartsChanged, this, &ChartView::followView);
    connect(&playback, &Playback::moved, this, qOverload<>(&QWidget::update));
    connect(&playback, &Playback::revealedChanged, this, &ChartView::invalidate);
    connect(&playback.run(), &Run::progressed, this, &ChartView::invalidate);
    connect(&playback.run(), &Run::replaced, this, &ChartView::resetZoom);
    connect(&pins_, &Pins::changed, this, &ChartView::invalidate);
    connect(&context.appearance, &Appearance::themeChanged, this, &ChartView::followView);
}

void ChartView::followView()
{
    const View& view = view_.get();
    const bool showsSecond = view.showsSecond() && !view.showsLargeDiagram();
    measure_->setVisible(showsSecond);
    enlarge_->setVisible(showsSecond && view.diagram);
    diagram_->setVisible(showsSecond && view.diagram);
    setVisible(showsSecond || view.showsBounds());
    placeChildren();
    invalidate();
}

std::array<QRectF, 2> ChartView::boxes() const
{
    const View& view = view_.get();
    const QRectF room = QRectF(rect()).adjusted(12, 7, -6, -3);
    if (!view.showsSecond() || view.showsLargeDiagram()) {
        return {room, QRectF()};
    }
    if (!view.showsBounds()) {
        return {QRectF(), room};
    }
    if (view.diagram) {
        const double split = 0.46 * room.width();
        return {QRectF(room.topLeft(), QSizeF(split, room.height())),
                room.adjusted(split + 12 * theme_.scale, 0, 0, 0)};
    }
    return plotBoxes(room, theme_);
}

void ChartView::placeChildren()
{
    const QRect box = boxes()[1].toRect().adjusted(0, -3, 0, 0);
    const int height = qRound(23 * theme_.scale);
    const int buttonWidth = view_.get().diagram ? enlarge_->sizeHint().width() : 0;
    const int listWidth = std::min(measure_->sizeHint().width(), box.width() - buttonWidth - 4);
    measure_->setGeometry(box.left(), box.top(), listWidth, height);
    enlarge_->setGeometry(box.right() - buttonWidth, box.top(), buttonWidth, height);
    diagram_->setGeometry(box.adjusted(0, height, 0, 0));
}

ChartData ChartView::chartData() const
{
    return {playback_.run().history().figures(),
            playback_.revealed() + 1,
            pins_.runs(),
            view_.get().measure,
            {},
            qs(unitOf(playback_.run().project().draft.costKind))};
}

void ChartView::invalidate()
{
    picture_ = {};
    update();
}

void ChartView::zoomBy(double factor, double aboutIteration)
{
    const double length = lengthOf(chartData());
    const Range before = rangeOnShow();
    const double span = std::clamp(before.span() / factor, 4.0, length);
    const double low = std::clamp(
        aboutIteration - (aboutIteration - before.low) * span / before.span(), 0.0, length - span);
    zoom_ = Range{low, low + span};
    invalidate();
}

Range ChartView::rangeOnShow() const
{
    return zoom_.value_or(revealedRange(chartData()));
}

int ChartView::cursorPosition() const
{
    return scaleOf(chartData()).positionOf(playback_.run().history().figures(), playback_.index());
}

void ChartView::resetZoom()
{
    zoom_.reset();
    invalidate();
}

QPointF ChartView::pixelOfIteration(int iteration) const
{
    return {pixelIn(areas_[0], plots_[0], QPointF(iteration, 0)).x(), areas_[0].center().y()};
}

double ChartView::iterationAt(QPointF pixel) const
{
    const bool onSecond = areas_[0].isEmpty() || shrunk(boxes()[1], -6).contains(pixel);
    const QRectF& area = areas_[onSecond && !areas_[1].isEmpty() ? 1 : 0];
    return plots_[0].x.numberAt(
        std::clamp((pixel.x() - area.left()) / std::max(1.0, area.width()), 0.0, 1.0));
}

void ChartView::redraw()
{
    const Theme& theme = theme_;
    ChartData content = chartData();
    content.zoom = rangeOnShow();
    plots_ = runPlots(content, theme, std::max(50, width() / 4));
    picture_ = QPixmap(size() * devicePixelRatioF());
    picture_.setDevicePixelRatio(devicePixelRatioF());
    picture_.fill(theme.paper);
    Drawing drawing(rect());
    std::array<QRectF, 2> places = boxes();
    plots_[1].title.clear(); // The menu stands in its place.
    if (view_.get().diagram) {
        places[1] = {};
    }
    for (std::size_t plot = 0; plot < plots_.size(); ++plot) {
        areas_[plot] = places[plot].isEmpty()
                           ? QRectF()
                           : drawPlot(drawing, plots_[plot], places[plot], theme);
    }
    QPainter painter(&picture_);
    paintOnScreen(painter, drawing);
    // A legend of several rows takes its room from the canvas, and not from the plot.
    const double aroundPlot = places[0].height() - areas_[0].height() + 10;
    const double most = 200 * theme.scale;
    const int needed = qRound(
        diagram_->isVisible() ? most : std::clamp(aroundPlot + 80 * theme.scale, 130.0, most));
    // Later, because a widget must not be resized while it paints.
    QTimer::singleShot(0, this, [this, needed] { setMinimumHeight(needed); });
}

void ChartView::paintEvent(QPaintEvent* /*event*/)
{
    if (picture_.isNull()) {
        redraw();
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, picture_);
    Drawing cursor(rect());
    drawChartCursor(cursor, plots_, areas_, cursorPosition(), theme_);
    paintDrawing(painter, cursor);
}

void ChartView::resizeEvent(QResizeEvent* /*event*/)
{
    placeChildren();
    invalidate();
}

void ChartView::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
}

void ChartView::mouseMoveEvent(QMouseEvent* event)
{
    const int position = std::max(1, qRound(iterationAt(event->position())));
    if (event->buttons().testFlag(Qt::LeftButton)) {
        playback_.seek(scaleOf(chartData()).countUpTo(playback_.run().history().figures(), position)
                       - 1);
    } else {
        QToolTip::showText(event->globalPosition().toPoint(), valuesAt(position), this);
    }
}

void ChartView::mouseDoubleClickEvent(QMouseEvent* /*event*/)
{
    resetZoom();
}

void ChartView::wheelEvent(QWheelEvent* event)
{
    zoomBy(std::pow(1.002, event->angleDelta().y()), iterationAt(event->position()));
}

QString ChartView::valuesAt(int position) const
{
    const ChartData content = chartData();
    const RunScale scale = scaleOf(content);
    QString rows;
    const auto add = [&](const QString& name, const QString& value) {
        rows += "<tr><td>" + name.toHtmlEscaped() + "&nbsp;&nbsp;</td><td align=right>" + value
                + "</td></tr>";
    };
    if (const Figures* own = scale.figuresAt(content.figures.first(content.shown), position)) {
        const Figures& figures = *own;
        add("Current value", numberText(figures.value));
        add("Lower bound", numberText(figures.lowerBound));
        add("Best tree", numberText(figures.upperBound));
        add("Gap", gapText(figures.gap()));
        if (!figures.searching) {
            add("Step size", numberText(figures.stepSize));
            add("Subgradient norm", numberText(std::sqrt(figures.squaredNorm)));
        }
    }
    for (const PinnedRun& pin : content.pins) {
        if (const Figures* pinned = scale.figuresAt(*pin.figures, position)) {
            add(pin.name, numberText(pinned->lowerBound));
        }
    }
    const int branch = position - scale.iterations();
    const QString title = branch > 0 && scale.branches() > 0 ? "Branch " + numberText(branch)
                                                             : "Iteration " + numberText(position);
    return rows.isEmpty()
               ? ""
               : "<b>" + title + "</b><table style='white-space:pre'>" + rows + "</table>";
}

} // namespace gmst::ui
