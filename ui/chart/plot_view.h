#pragma once

#include "ui/chart/plot_layout.h"

#include <QWidget>

namespace gmst::ui {

/// Shows a plot, and takes no input. Qt Charts does this in `qt_charts`. For a Qt that lacks the
/// module, the build takes `painted` in its place.
class PlotPicture {
public:
    /// It fills its parent, which it leaves the mouse to.
    static std::unique_ptr<PlotPicture> make(QWidget* parent);
    virtual ~PlotPicture() = default;

    virtual DrawnPlot show(const Plot& plot, const Theme& theme, QSize size) = 0;
};

/// A plot in a window. It leaves all mouse events to its parent, except clicks on the legend.
class PlotView : public QWidget {
    Q_OBJECT
public:
    /// It keeps the reference.
    PlotView(const Theme& theme, QWidget* parent);

    void setPlot(Plot plot);
    const Plot& plot() const { return plot_; }
    /// Inside the axes.
    const QRectF& area() const { return drawn_.area; }
    QRectF legendEntry(int series) const { return drawn_.legend.at(series); }
    /// A vertical line at this number on the horizontal axis, if that is on show.
    void setCursorAt(std::optional<double> number);

signals:
    void legendClicked(const QString& series);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    void showPlot();
    int legendEntryAt(QPointF pixel) const;

    const Theme& theme_;
    Plot plot_;
    DrawnPlot drawn_;
    std::unique_ptr<PlotPicture> picture_ = PlotPicture::make(this);
    /// A widget of its own, so that moving it repaints only two thin strips of the picture.
    QWidget* cursor_ = new QWidget(this);
    std::optional<double> cursorAt_;
};

/// Adds the name to the list, or takes it out.
void toggleName(QStringList& names, const QString& name);

} // namespace gmst::ui
