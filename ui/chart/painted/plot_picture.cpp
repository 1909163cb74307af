// A plot as the exports' painter draws it, for a Qt without Qt Charts.

#include "ui/chart/plot_view.h"
#include "ui/drawing/painting.h"

#include <QPainter>

namespace gmst::ui {
namespace {

class PaintedPicture : public QWidget, public PlotPicture {
public:
    explicit PaintedPicture(QWidget* parent) : QWidget(parent)
    {
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

    DrawnPlot show(const Plot& plot, const Theme& theme, QSize size) override
    {
        resize(size);
        background_ = theme.background;
        drawing_ = Drawing(rect());
        update();
        return drawPlot(drawing_, plot, rect(), theme, true);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.fillRect(rect(), background_);
        paintOnScreen(painter, drawing_);
    }

private:
    Drawing drawing_{{}};
    QColor background_;
};

} // namespace

std::unique_ptr<PlotPicture> PlotPicture::make(QWidget* parent)
{
    return std::make_unique<PaintedPicture>(parent);
}

} // namespace gmst::ui
