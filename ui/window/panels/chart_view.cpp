#include "ui/window/panels/chart_view.h"

#include "ui/chart/chart_data.h"
#include "ui/chart/run_plots.h"
#include "ui/words/words.h"

#include <QApplication>
#include <QMouseEvent>

namespace gmst::ui {
namespace {

/// The number on the plot's horizontal axis that is nearest to a pixel of its parent.
double numberUnder(const PlotView& plot, QPointF pixel)
{
    const double share =
        (pixel.x() - plot.x() - plot.area().left()) / std::max(1.0, plot.area().width());
    return plot.plot().x.numberAt(std::clamp(share, 0.0, 1.0));
}

double xOfNumber(const PlotView& plot, double number)
{
    return plot.x() + pixelIn(plot.area(), plot.plot(), {number, 0}).x();
}

/// The figures of the run and of the pinned runs at a position, as a table in HTML. It is empty
/// if none of them has a record there.
QString readoutAt(const ChartData& data, int position)
{
    const RunScale scale = scaleOf(data);
    QString rows;
    const auto add = [&](const QString& name, const QString& value) {
        rows += "<tr><td>" + name.toHtmlEscaped() + "&nbsp;&nbsp;</td><td align=right>" + value
                + "</td></tr>";
    };
    if (const Figures* figures = scale.figuresAt(data.figures.first(data.shown), position)) {
        add("Current value", numberText(figures->value));
        add("Lower bound", numberText(figures->lowerBound));
        add("Best tree", numberText(figures->upperBound));
        add("Gap", gapText(figures->gap()));
        if (figures->round > 0) {
            add("Nodes left", numberText(figures->nodesLeft));
        } else if (!figures->searching) {
            add("Step size", numberText(figures->stepSize));
            add("Subgradient norm", numberText(std::sqrt(figures->squaredNorm)));
        }
    }
    for (int pin = 0; pin < sizeOf(data.pins); ++pin) {
        if (const Figures* pinned = scale.figuresAt(*data.pins[pin].figures, position)) {
            add(data.names[pin + 1], numberText(pinned->lowerBound));
        }
    }
    const int branch = position - scale.iterations();
    const QString title = branch > 0 && scale.branches() > 0 ? "Branch " + numberText(branch)
                                                             : "Iteration " + numberText(position);
    return rows.isEmpty()
               ? ""
               : "<b>" + title + "</b><table style='white-space:pre'>" + rows + "</table>";
}

} // namespace

ChartView::ChartView(const DiagramContext& context, QWidget& canvas)
    : playback_(context.playback), pins_(context.pins), view_(context.view),
      theme_(context.appearance.theme()),
      plots_{new PlotView(theme_, this), new PlotView(theme_, this)},
      chooser_(new ChartChooser(context.view, context.playback, this)),
      diagram_(new DiagramView(context, "Diagram")), readout_(new QLabel(&canvas))
{
    setAccessibleName("Chart");
    plots_[0]->setAccessibleName("Bounds");
    setMouseTracking(true);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    diagram_->setParent(this);
    diagram_->hide();
    readout_->setAccessibleName("Readout");
    readout_->setProperty("role", "card");
    readout_->setMargin(6);
    readout_->setAttribute(Qt::WA_TransparentForMouseEvents);
    readout_->hide();
    for (PlotView* plot : plots_) {
        plot->setStatusTip("Click or drag to move the cursor. Scroll to zoom, then drag to pan; "
                           "double-click to see it all. Click the legend to hide a line.");
        connect(plot, &PlotView::legendClicked, this, [this](const QString& series) {
            toggleName(hidden_, series);
            invalidate();
        });
    }
    redraw_.setSingleShot(true);
    redraw_.setInterval(0);
    connect(&redraw_, &QTimer::timeout, this, &ChartView::catchUp);
    connect(&view_, &ViewState::measureChanged, this, &ChartView::invalidate);
    connect(&view_, &ViewState::chartsChanged, this, &ChartView::followView);
    connect(&playback_, &Playback::moved, this, &ChartView::placeCursor);
    connect(&playback_, &Playback::revealedChanged, this, &ChartView::invalidate);
    connect(&playback_.run(), &Run::progressed, this, &ChartView::invalidate);
    connect(&playback_.run(), &Run::replaced, this, &ChartView::resetZoom);
    connect(&pins_, &Pins::changed, this, &ChartView::placeChildren);
    connect(&context.appearance, &Appearance::themeChanged, this, &ChartView::followView);
}

void ChartView::followView()
{
    const View& view = view_.get();
    const bool showsSecond = view.showsSecond() && !view.showsLargeDiagram();
    plots_[0]->setVisible(view.showsBounds());
    plots_[1]->setVisible(showsSecond && !view.diagram);
    chooser_->setVisible(showsSecond);
    diagram_->setVisible(showsSecond && view.diagram);
    setVisible(showsSecond || view.showsBounds());
    placeChildren();
}

void ChartView::placeChildren()
{
    const QRectF room = QRectF(rect()).adjusted(12, 4, -6, -3);
    std::array<QRectF, 2> boxes{room, room};
    if (!plots_[0]->isHidden() && !chooser_->isHidden()) {
        // A diagram needs more room than a measure.
        boxes = plotBoxes(room, theme_, view_.get().diagram ? 0.44 : 0.56);
    }
    const QRect second = boxes[1].toRect();
    const int rowHeight = qRound(23 * theme_.scale);
    plots_[0]->setGeometry(boxes[0].toRect());
    // The chooser lies over the room for the second plot's heading, unless a legend needs that.
    const bool hasLegend = plots_[0]->isHidden() && !pins_.names().front().isEmpty();
    plots_[1]->setGeometry(
        second.adjusted(0, hasLegend ? rowHeight : qRound(5 * theme_.scale), 0, 0));
    chooser_->setGeometry(second.left(), second.top(), second.width(), rowHeight);
    chooser_->placeButtons();
    diagram_->setGeometry(second.adjusted(0, rowHeight, 0, 0));
    invalidate();
}

ChartData ChartView::chartData() const
{
    return {playback_.run().history().figures(),
            playback_.revealed() + 1,
            pins_.runs(),
            view_.get().measure,
            {},
            qs(unitOf(playback_.run().project().draft.costKind)),
            hidden_,
            pins_.names(),
            !view_.get().showsBounds()};
}

void ChartView::invalidate()
{
    if (!redraw_.isActive() && isVisible()) {
        redraw_.start();
    }
}

void ChartView::catchUp()
{
    redraw_.stop();
    ChartData content = chartData();
    content.zoom = rangeOnShow();
    // A column of three pixels hides no swing, and Qt Charts is slow on more points.
    std::array<Plot, 2> plots = runPlots(content, theme_, std::max(50, plots_[0]->width() / 3));
    plots_[1]->setAccessibleName(std::exchange(plots[1].title, {})); // The chooser shows it.
    for (std::size_t plot = 0; plot < plots.size(); ++plot) {
        if (!plots_.at(plot)->isHidden()) {
            plots_.at(plot)->setPlot(std::move(plots.at(plot)));
        }
    }
    placeCursor();
    askForHeight();
}

/// A legend of several rows takes its room from the canvas, and not from the plot.
void ChartView::askForHeight()
{
    const double most = 200 * theme_.scale;
    const double aroundPlot =
        plots_[0]->isHidden() ? 0 : plots_[0]->height() - plots_[0]->area().height();
    const double needed = std::clamp(aroundPlot + 90 * theme_.scale, 130.0, most);
    setMinimumSize(qRound(260 * theme_.scale), qRound(diagram_->isVisible() ? most : needed));
}

void ChartView::placeCursor()
{
    const int position = cursorPosition();
    for (PlotView* plot : plots_) {
        plot->setCursorAt(position >= 1 ? std::optional<double>(position) : std::nullopt);
    }
}

void ChartView::zoomBy(double factor, double aboutIteration)
{
    const double length = lengthOf(chartData());
    const Range before = rangeOnShow();
    const double span = std::clamp(before.span() / factor, 4.0, length);
    const double low = std::clamp(
        aboutIteration - (aboutIteration - before.low) * span / before.span(), 0.0, length - span);
    zoom_ = span < length ? std::optional(Range{low, low + span}) : std::nullopt;
    invalidate();
}

/// Moves the range to the right by a share of its width on the screen.
void ChartView::pan(Range from, double share)
{
    const ChartData content = chartData();
    const RunScale scale = scaleOf(content);
    const Range places{scale.placeOf(from.low), scale.placeOf(from.high)};
    const double shift = std::clamp(share * places.span(), -places.low,
                                    std::max(0.0, scale.placeOf(lengthOf(content)) - places.high));
    zoom_ = Range{scale.positionAt(places.low + shift), scale.positionAt(places.high + shift)};
    invalidate();
}

void ChartView::resetZoom()
{
    zoom_.reset();
    press_.reset();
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

QPointF ChartView::pixelOfIteration(int iteration) const
{
    return {xOfNumber(*plots_[0], iteration), plots_[0]->y() + plots_[0]->area().center().y()};
}

const PlotView* ChartView::plotAt(QPointF pixel) const
{
    for (const PlotView* plot : plots_) {
        if (plot->isVisible() && plot->geometry().contains(pixel.toPoint())
            && pixel.y() >= plot->y() + plot->area().top()) {
            return plot;
        }
    }
    return nullptr;
}

void ChartView::seek(const PlotView& plot, QPointF pixel)
{
    const int position = std::max(1, qRound(numberUnder(plot, pixel)));
    playback_.seek(scaleOf(chartData()).countUpTo(playback_.run().history().figures(), position)
                   - 1);
}

void ChartView::showReadout(QPointF pixel)
{
    constexpr int margin = 6;
    const PlotView* plot = plotAt(pixel);
    readout_->setText(plot != nullptr
                          ? readoutAt(chartData(), std::max(1, qRound(numberUnder(*plot, pixel))))
                          : QString());
    readout_->setVisible(!readout_->text().isEmpty());
    readout_->adjustSize();
    // As near to the mouse as it can be while it stays on the canvas.
    const QWidget& canvas = *readout_->parentWidget();
    const QPoint wanted =
        canvas.mapFromGlobal(mapToGlobal(pixel.toPoint())) - readout_->rect().center();
    const QSize room = canvas.size() - readout_->size() - QSize(margin, margin);
    readout_->move(qBound(margin, wanted.x(), std::max(margin, room.width())),
                   qBound(margin, wanted.y(), std::max(margin, room.height())));
}

void ChartView::resizeEvent(QResizeEvent* /*event*/)
{
    readout_->hide();
    placeChildren();
}

void ChartView::mousePressEvent(QMouseEvent* event)
{
    constexpr double cursorReach = 5; // Pixels.
    const QPointF pixel = event->position();
    const PlotView* plot = plotAt(pixel);
    const bool isLeft = event->button() == Qt::LeftButton;
    if (plot == nullptr || (!isLeft && !zoom_)) {
        return;
    }
    const bool holdsCursor =
        isLeft && std::abs(pixel.x() - xOfNumber(*plot, cursorPosition())) <= cursorReach;
    press_ = Press{plot, pixel, holdsCursor ? std::nullopt : zoom_};
    readout_->hide();
    if (!press_->pansFrom) {
        seek(*plot, pixel);
    }
}

void ChartView::mouseMoveEvent(QMouseEvent* event)
{
    const QPointF pixel = event->position();
    if (!press_) {
        showReadout(pixel);
    } else if (!press_->pansFrom) {
        seek(*press_->plot, pixel);
    } else {
        const double moved = press_->pixel.x() - pixel.x();
        press_->hasMoved = press_->hasMoved || std::abs(moved) >= QApplication::startDragDistance();
        if (press_->hasMoved) {
            pan(*press_->pansFrom, moved / press_->plot->area().width());
        }
    }
}

void ChartView::mouseReleaseEvent(QMouseEvent* event)
{
    const std::optional<Press> press = std::exchange(press_, std::nullopt);
    if (press && press->pansFrom && !press->hasMoved && event->button() == Qt::LeftButton) {
        seek(*press->plot, press->pixel);
    }
}

void ChartView::wheelEvent(QWheelEvent* event)
{
    constexpr double turnPerWidth = 1200; // Ten notches of a wheel.
    const PlotView* plot = plotAt(event->position());
    const QPoint turn = event->angleDelta();
    if (plot != nullptr && std::abs(turn.y()) > std::abs(turn.x())) {
        zoomBy(std::pow(1.002, turn.y()), numberUnder(*plot, event->position()));
    } else if (plot != nullptr && zoom_) {
        pan(*zoom_, -turn.x() / turnPerWidth);
    }
}

} // namespace gmst::ui
