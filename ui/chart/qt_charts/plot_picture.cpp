// A plot as a QChartView. No other file of the program uses Qt Charts.
//
// No Qt axis knows our scale of iterations and branches. So both axes run from 0 to 1, the points
// are given as shares of them, and the ticks are categories with our own labels. The legend is ours
// too, because Qt's cuts off an entry that is longer than the one before it.

#include "ui/chart/plot_view.h"
#include "ui/drawing/painting.h"

#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QScatterSeries>

namespace gmst::ui {
namespace {

/// In the order of `drawMarker`'s shapes.
constexpr std::array chartMarkerShapes{
    QScatterSeries::MarkerShapeCircle,   QScatterSeries::MarkerShapeRectangle,
    QScatterSeries::MarkerShapeTriangle, QScatterSeries::MarkerShapeRotatedRectangle,
    QScatterSeries::MarkerShapePentagon, QScatterSeries::MarkerShapeStar};

void setTicks(QCategoryAxis& axis, const Ticks& ticks)
{
    for (const QString& label : axis.categoriesLabels()) {
        axis.remove(label);
    }
    axis.setStartValue(-1); // The first category must end above its start.
    for (int index = 0; index < sizeOf(ticks); ++index) {
        // Labels are HTML and must differ, but iteration 10 and branch 10 read alike.
        axis.append(QString("<span id=%1>%2</span>").arg(index).arg(ticks[index].text),
                    ticks[index].share);
    }
}

class ChartPicture : public QChartView, public PlotPicture {
public:
    explicit ChartPicture(QWidget* parent) : QChartView(parent)
    {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setFocusPolicy(Qt::NoFocus);
        setFrameShape(QFrame::NoFrame);
        setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
        setViewportUpdateMode(FullViewportUpdate);
        scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
        chart()->setBackgroundVisible(false);
        chart()->setMinimumSize(1, 1);
        chart()->layout()->setContentsMargins(0, 0, 0, 0);
        chart()->legend()->hide();
        chart()->addAxis(across_, Qt::AlignBottom);
        chart()->addAxis(up_, Qt::AlignLeft);
        for (QCategoryAxis* axis : {across_, up_}) {
            axis->setRange(0, 1);
            axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
            axis->setTruncateLabels(false);
        }
        across_->setGridLineVisible(false);
        up_->setLineVisible(false);
    }

    DrawnPlot show(const Plot& plot, const Theme& theme, QSize size) override
    {
        resize(size);
        chart()->resize(size); // While the view is hidden, it would pass its size on only later.
        matchSeries(plot);
        for (int index = 0; index < sizeOf(plot.series); ++index) {
            fill(*series_[index], plot, plot.series[index], theme);
        }
        backdrop_ = Drawing(rect());
        DrawnPlot drawn;
        const double top = drawHeading(backdrop_, plot, theme, true, drawn.legend);
        const PlotLayout layout = layOutPlot(plot, rect(), top, theme);
        across_->setVisible(layout.hasRoom());
        up_->setVisible(layout.hasRoom());
        if (layout.hasRoom()) {
            drawn.area = placeAxes(layout, theme);
            drawSections(backdrop_, plot, drawn.area, theme);
        } else {
            drawn.area = layout.area;
            std::ranges::for_each(series_, &QXYSeries::clear); // They would run through the legend.
        }
        background_ = theme.background;
        viewport()->update();
        return drawn;
    }

protected:
    void drawBackground(QPainter* painter, const QRectF& exposed) override
    {
        painter->fillRect(exposed, background_);
        paintDrawing(*painter, backdrop_);
    }

private:
    /// Keeps Qt's series while they are of the right kinds, because making them is slow.
    void matchSeries(const Plot& plot)
    {
        const auto fits = [](const QXYSeries* own, const Series& wanted) {
            return (own->type() == QAbstractSeries::SeriesTypeScatter) == wanted.marker.has_value();
        };
        if (std::ranges::equal(series_, plot.series, fits)) {
            return;
        }
        chart()->removeAllSeries();
        series_.clear();
        for (const Series& wanted : plot.series) {
            if (wanted.marker) {
                series_.push_back(new QScatterSeries);
            } else {
                series_.push_back(new QLineSeries);
            }
            chart()->addSeries(series_.back());
            series_.back()->attachAxis(across_);
            series_.back()->attachAxis(up_);
        }
    }

    static void fill(QXYSeries& own, const Plot& plot, const Series& series, const Theme& theme)
    {
        if (auto* scatter = qobject_cast<QScatterSeries*>(&own)) {
            scatter->setMarkerShape(chartMarkerShapes.at(series.marker.value()));
            scatter->setMarkerSize((*series.marker == 0 ? 2 : 2.4) * series.markerRadius
                                   * theme.scale);
            scatter->setPen(QPen(Qt::transparent));
            scatter->setBrush(series.stroke.colour);
        } else {
            QPen pen = penOf(series.stroke);
            // Qt draws a solid line piece by piece, and flat ends would leave notches between them.
            pen.setCapStyle(series.stroke.style == Qt::SolidLine ? Qt::RoundCap : Qt::FlatCap);
            own.setPen(pen);
            // A line of one point would not show at all.
            own.setMarkerSize(series.markerRadius * theme.scale);
            own.setPointsVisible(series.points.size() == 1);
        }
        const QRectF unitSquare(0, 1, 1, -1);
        QList<QPointF> shares;
        for (const QPointF point : series.points) {
            shares.append(pixelIn(unitSquare, plot, point));
        }
        own.replace(shares);
    }

    /// Returns the area inside them. Qt chooses it, because its axes do not follow a fixed one.
    QRectF placeAxes(const PlotLayout& layout, const Theme& theme)
    {
        // Qt smooths a line of up to one pixel dot by dot, which would take a third of each frame.
        const double lineWidth = theme.scale + 0.01;
        for (QCategoryAxis* axis : {across_, up_}) {
            axis->setLabelsFont(drawingFont(tickPixels * theme.scale));
            axis->setLabelsBrush(theme.muted);
            axis->setLinePen(QPen(theme.muted, lineWidth));
            axis->setGridLinePen(QPen(theme.grid, lineWidth));
        }
        if (layout.across != layout_.across) {
            setTicks(*across_, layout.across);
        }
        if (layout.up != layout_.up) {
            setTicks(*up_, layout.up);
        }
        layout_ = layout;
        const double pixels = tickPixels * theme.scale;
        // The sections' titles stand in the margin below. Qt pads its labels more than we do.
        chart()->setMargins(
            {-qRound(2 * pixels), qRound(layout.area.top()), qRound(pixels), qRound(1.2 * pixels)});
        chart()->layout()->activate();
        if (const double shift = layout.area.left() - chart()->plotArea().left();
            std::abs(shift) > 0.01) {
            indent_ = std::max(0.0, indent_ + shift);
            chart()->layout()->setContentsMargins(indent_, 0, 0, 0);
            chart()->layout()->activate();
        }
        return chart()->plotArea();
    }

    QCategoryAxis* across_ = new QCategoryAxis;
    QCategoryAxis* up_ = new QCategoryAxis;
    std::vector<QXYSeries*> series_; ///< The chart owns them, and the axes.
    PlotLayout layout_;
    double indent_ = 0;    ///< Brings Qt's left edge to the layout's, which stacked charts share.
    Drawing backdrop_{{}}; ///< The title, the legend and the sections.
    QColor background_;
};

} // namespace

std::unique_ptr<PlotPicture> PlotPicture::make(QWidget* parent)
{
    return std::make_unique<ChartPicture>(parent);
}

} // namespace gmst::ui
