#pragma once

#include "ui/chart/run_plots.h"
#include "ui/diagram/diagram_view.h"

#include <QComboBox>
#include <QPushButton>

namespace gmst::ui {

/// The run's two charts, with the cursor. A click or a drag moves the cursor, the wheel zooms,
/// and a double click undoes the zoom. A diagram may take the second chart's place.
class ChartView : public QWidget {
    Q_OBJECT
public:
    explicit ChartView(const DiagramContext& context);

    DiagramView& diagramView() { return *diagram_; }
    const std::optional<Range>& zoom() const { return zoom_; }
    void zoomBy(double factor, double aboutIteration);
    void resetZoom();
    ChartData chartData() const;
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
    void invalidate();
    void followView();
    /// Of the two charts. That of one which is not shown here is empty.
    std::array<QRectF, 2> boxes() const;
    void placeChildren();
    void redraw();
    Range rangeOnShow() const;
    double iterationAt(QPointF pixel) const;
    QString valuesAt(int index) const;

    Playback& playback_;
    const Pins& pins_;
    const ViewState& view_;
    const Theme& theme_;
    QComboBox* measure_;
    QPushButton* enlarge_;
    DiagramView* diagram_;
    std::optional<Range> zoom_;
    std::array<Plot, 2> plots_;
    std::array<QRectF, 2> areas_;
    QPixmap picture_; ///< Without the cursor. Null when it is out of date.
};

} // namespace gmst::ui
