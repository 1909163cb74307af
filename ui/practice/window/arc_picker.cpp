#include "ui/practice/window/arc_picker.h"

#include "ui/drawing/painting.h"

#include <QMouseEvent>
#include <QPainter>

namespace gmst::ui {

ArcPicker::ArcPicker(const Draft& draft, const Theme& theme) : draft_(draft), theme_(theme)
{
    setAccessibleName("Picture of the instance");
    setMinimumSize(280, 210);
}

void ArcPicker::showArcs(std::vector<Edge> arcs, bool takesClicks)
{
    arcs_ = std::move(arcs);
    takesClicks_ = takesClicks;
    start_ = none;
    setCursor(takesClicks ? Qt::PointingHandCursor : Qt::ArrowCursor);
    update();
}

void ArcPicker::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), theme_.background);
    paintDrawing(painter, picture().drawing(arcs_, start_));
}

int ArcPicker::nodeAt(QPointF pixel) const
{
    for (int node = 0; takesClicks_ && node < sizeOf(draft_.nodes); ++node) {
        if (QLineF(pixel, pixelOf(node)).length() < 16 * theme_.scale) {
            return node;
        }
    }
    return none;
}

void ArcPicker::reach(int node)
{
    const int start = std::exchange(start_, node);
    const bool endsArc = start != none && node != none && draft_.nodes[node].cluster != 0
                         && draft_.nodes[node].cluster != draft_.nodes[start].cluster;
    if (endsArc) {
        start_ = none;
        emit picked({start, node});
    }
    update();
}

void ArcPicker::mousePressEvent(QMouseEvent* event)
{
    reach(nodeAt(event->position()));
}

void ArcPicker::mouseReleaseEvent(QMouseEvent* event)
{
    if (start_ != none) {
        reach(nodeAt(event->position()));
    }
}

} // namespace gmst::ui
