#include "ui/chart/plot_view.h"

#include <QMouseEvent>

namespace gmst::ui {

PlotView::PlotView(const Theme& theme, QWidget* parent) : QWidget(parent), theme_(theme)
{
    setMouseTracking(true);
    cursor_->setAttribute(Qt::WA_TransparentForMouseEvents);
    cursor_->setAutoFillBackground(true);
    cursor_->setBackgroundRole(QPalette::PlaceholderText);
    cursor_->hide();
}

void PlotView::setPlot(Plot plot)
{
    plot_ = std::move(plot);
    showPlot();
}

void PlotView::showPlot()
{
    drawn_ = picture_->show(plot_, theme_, size());
    setCursorAt(cursorAt_);
}

void PlotView::setCursorAt(std::optional<double> number)
{
    cursorAt_ = number;
    const bool isOnShow = number && *number >= plot_.x.range.low && *number <= plot_.x.range.high;
    if (isOnShow) {
        const double x = pixelIn(area(), plot_, {*number, 0}).x();
        cursor_->setGeometry(qFloor(x), qRound(area().top()), qRound(theme_.scale),
                             qRound(area().height()));
    }
    cursor_->setVisible(isOnShow);
}

void PlotView::resizeEvent(QResizeEvent* /*event*/)
{
    showPlot();
}

int PlotView::legendEntryAt(QPointF pixel) const
{
    const auto found = std::ranges::find_if(
        drawn_.legend, [pixel](const QRectF& entry) { return entry.contains(pixel); });
    return found == drawn_.legend.end() ? none : static_cast<int>(found - drawn_.legend.begin());
}

void PlotView::mousePressEvent(QMouseEvent* event)
{
    const int entry = legendEntryAt(event->position());
    event->setAccepted(entry != none && event->button() == Qt::LeftButton);
    if (event->isAccepted()) {
        const QString name = plot_.series[entry].name; // A copy, since listeners replace the plot.
        emit legendClicked(name);
    }
}

void PlotView::mouseMoveEvent(QMouseEvent* event)
{
    if (legendEntryAt(event->position()) != none) {
        setCursor(Qt::PointingHandCursor);
    } else {
        unsetCursor();
    }
    event->ignore();
}

void toggleName(QStringList& names, const QString& name)
{
    if (!names.removeOne(name)) {
        names.append(name);
    }
}

} // namespace gmst::ui
