// A plot as a QChartView. No other file of the program uses Qt Charts.
//
// No Qt axis knows our scale of iterations and branches. So both axes run from 0 to 1, the points
// are given as shares of them, and the ticks are categories with our own labels.

#include "ui/chart/plot_view.h"
#include "ui/drawing/painting.h"

#include <QCategoryAxis>
#include <QChartView>
#include <QGraphicsLayout>
#include <QGraphicsTextItem>
#include <QLegendMarker>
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

/// The legend's entries that are on show, in their order. Qt does not say where it puts them.
void findEntries(const QGraphicsItem& item, std::vector<QRectF>& entries)
{
    for (const QGraphicsItem* child : item.childItems()) {
        if (child->isVisible() && child->type() == QGraphicsTextItem::Type) {
            entries.push_back(item.sceneBoundingRect());
        }
        findEntries(*child, entries);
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
        chart()->legend()->detachFromChart();
        chart()->legend()->setMarkerShape(QLegend::MarkerShapeFromSeries);
        chart()->legend()->layout()->setContentsMargins(0, 0, 0, 0);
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
        const double top = placeHeading(plot, theme, drawn.legend);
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

    void fill(QXYSeries& own, const Plot& plot, const Series& series, const Theme& theme)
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
        own.setName(series.name.toHtmlEscaped());

        // A line's sample is as long as its entry's font is high, and dashes need a long one. So
        // the font is large, and the label's HTML makes the letters small again.
        const double pixels = headingPixels * theme.scale;
        QLegendMarker& entry = *chart()->legend()->markers(&own).front();
        entry.setVisible(!series.name.isEmpty());
        entry.setFont(drawingFont(2.4 * pixels));
        entry.setLabelBrush(legendColour(series, theme));
        entry.setLabel(QString("<span style='font-size:%1px; white-space:pre'>%2</span>")
                           .arg(qRound(pixels))
                           .arg(own.name()));
    }

    /// The title with the legend after it. Returns their lower edge.
    double placeHeading(const Plot& plot, const Theme& theme, std::vector<QRectF>& bySeries)
    {
        const double pixels = headingPixels * theme.scale;
        const double left = textSize(plot.title, pixels, true).width() + pixels / 2;
        QLegend& legend = *chart()->legend();
        legend.setGeometry(left, 0, width() - left, height());
        legend.layout()->invalidate();
        legend.layout()->activate();
        std::vector<QRectF> entries;
        findEntries(legend, entries);
        QRectF row(0, 0, left, entries.empty() ? 1.55 * pixels : entries.front().height());
        backdrop_.text(row, Qt::AlignLeft, plot.title, pixels, theme.ink, true);
        auto entry = entries.begin();
        for (const Series& series : plot.series) {
            const bool isListed = !series.name.isEmpty() && entry != entries.end();
            bySeries.push_back(isListed ? *entry++ : QRectF());
            row |= bySeries.back();
        }
        return row.bottom();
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
        // The sections' titles stand in the margin below.
        chart()->setMargins({0, qRound(layout.area.top()), qRound(pixels), qRound(1.2 * pixels)});
        chart()->layout()->activate();
        return chart()->plotArea();
    }

    QCategoryAxis* across_ = new QCategoryAxis;
    QCategoryAxis* up_ = new QCategoryAxis;
    std::vector<QXYSeries*> series_; ///< The chart owns them, and the axes.
    PlotLayout layout_;
    Drawing backdrop_{{}}; ///< The title and the sections.
    QColor background_;
};

} // namespace

std::unique_ptr<PlotPicture> PlotPicture::make(QWidget* parent)
{
    return std::make_unique<ChartPicture>(parent);
}

} // namespace gmst::ui
