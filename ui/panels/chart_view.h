#pragma once

#include "ui/chart/run_plots.h"
#include "ui/workspace/workspace.h"

#include <QComboBox>

namespace gmst::ui {

/// The run's two charts, with the cursor. A click or a drag moves the cursor, the wheel zooms,
/// and a double click undoes the zoom.
class ChartView : public QWidget {
    Q_OBJECT
public:
    explicit ChartView(Workspace& workspace);

    const std::optional<Range>& zoom() const { return zoom_; }
    void zoomBy(double factor, double aboutIteration);
    void resetZoom();
    /// As last painted.
    const std::array<Plot, 2>& plots() const { return plots_; }
    QPointF pixelOfIteration(int iteration) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    void refresh();
    void invalidate();
    void redraw();
    Range rangeOnShow() const;
    double iterationAt(QPointF pixel) const;
    QString valuesAt(int index) const;

    Workspace& workspace_;
    QComboBox* measure_;
    std::optional<Range> zoom_;
    std::array<Plot, 2> plots_;
    std::array<QRectF, 2> areas_;
    QPixmap picture_; ///< Without the cursor. Null when it is out of date.
    std::tuple<std::size_t, int, std::size_t, Measure> drawnFor_;
};

} // namespace gmst::ui
