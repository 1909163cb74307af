#pragma once

#include "ui/chart/plot_view.h"
#include "ui/diagrams/diagram_view.h"
#include "ui/window/panels/chart_chooser.h"

#include <QLabel>

namespace gmst::ui {

/// The run's two charts, with the cursor. A diagram may take the second chart's place.
///
/// A click or a drag moves the cursor, the wheel zooms, and a double click undoes the zoom. In a
/// zoomed chart a drag pans, unless it starts on the cursor.
class ChartView : public QWidget {
public:
    /// The readout of the figures under the mouse shows in a corner of the canvas, where it covers
    /// no curve.
    ChartView(const DiagramContext& context, QWidget& canvas);

    DiagramView& diagramView() { return *diagram_; }
    /// 0 is the bounds, and 1 the measure.
    PlotView& plotView(int index) { return *plots_.at(index); }
    const std::optional<Range>& zoom() const { return zoom_; }
    const QStringList& hiddenSeries() const { return hidden_; }
    void zoomBy(double factor, double aboutIteration);
    void resetZoom();
    /// On the horizontal axis; see RunScale.
    int cursorPosition() const;
    ChartData chartData() const;
    /// The plots follow their data once in each turn of the event loop. This does not wait.
    void catchUp();
    QPointF pixelOfIteration(int iteration) const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* /*event*/) override { invalidate(); }
    void leaveEvent(QEvent* /*event*/) override { readout_->hide(); }
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { resetZoom(); }
    void wheelEvent(QWheelEvent* event) override;

private:
    /// A press of a mouse button, until its release.
    struct Press {
        const PlotView* plot;
        QPointF pixel;
        std::optional<Range> pansFrom; ///< The zoom at the press. Unset: the drag seeks.
        bool hasMoved = false;
    };

    void invalidate();
    void followView();
    void placeChildren();
    void placeCursor();
    void askForHeight();
    Range rangeOnShow() const;
    /// Null where no plot is, and over a plot's heading.
    const PlotView* plotAt(QPointF pixel) const;
    void pan(Range from, double share);
    void seek(const PlotView& plot, QPointF pixel);
    void showReadout(QPointF pixel);

    Playback& playback_;
    const Pins& pins_;
    const ViewState& view_;
    const Theme& theme_;
    std::array<PlotView*, 2> plots_;
    ChartChooser* chooser_;
    DiagramView* diagram_;
    QLabel* readout_;
    std::optional<Range> zoom_;
    QStringList hidden_;
    std::optional<Press> press_;
    QTimer redraw_; ///< Active while the plots are out of date.
};

} // namespace gmst::ui
