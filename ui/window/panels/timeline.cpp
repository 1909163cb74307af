#include "ui/window/panels/timeline.h"

#include "ui/drawing/painting.h"
#include "ui/drawing/symbols.h"

#include <QMouseEvent>
#include <QPainter>

namespace gmst::ui {

Timeline::Timeline(Playback& playback, const Theme& theme) : playback_(playback), theme_(theme)
{
    setOrientation(Qt::Horizontal);
    setAccessibleName("Timeline");
    setToolTip("▼ a better tree\n|  the step was cut\n•  nodes were eliminated\n◆ you took over");
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setFocusPolicy(Qt::TabFocus);
    connect(this, &QAbstractSlider::valueChanged, this,
            [this](int index) { playback_.seek(index, playback_.step()); });
    const auto follow = [this] {
        const QSignalBlocker blocker(this);
        setRange(0, std::max(0, playback_.run().history().size() - 1));
        setValue(playback_.index());
        update();
    };
    connect(&playback, &Playback::moved, this, follow);
    connect(&playback.run(), &Run::progressed, this, follow);
}

QSize Timeline::sizeHint() const
{
    return QSize(120, 30) * theme_.scale;
}

double Timeline::xOf(int index) const
{
    return margin() + (width() - 2 * margin()) * axis().shareOf(index + 1);
}

Axis Timeline::axis() const
{
    return {.range = {1, std::max(2.0, maximum() + 1.0)},
            .scale = RunScale(playback_.run().history().figures())};
}

void Timeline::drawSearch(Drawing& drawing) const
{
    const History& history = playback_.run().history();
    if (history.climbCount() == history.size()) {
        return;
    }
    QRectF part = rect();
    part.setLeft(xOf(history.climbCount() - 1));
    drawing.polygon(part, withAlpha(theme_.muted, 0.1));
    const double pixels = 10 * theme_.scale;
    part.setTop(part.bottom() - 1.3 * pixels);
    drawing.text(part, Qt::AlignCenter, "search", pixels, theme_.muted);
}

void Timeline::paintEvent(QPaintEvent* /*event*/)
{
    const double unit = theme_.scale;
    const double middle = height() / 2.0;
    Drawing drawing(rect());
    drawSearch(drawing);
    drawing.line({margin(), middle}, {width() - margin(), middle}, {theme_.grid, 4 * unit});
    drawing.line({margin(), middle}, {xOf(value()), middle}, {theme_.accent, 4 * unit});

    // Marks of one kind that would touch are drawn once.
    double lastTree = -infinity;
    double lastCut = -infinity;
    double lastElimination = -infinity;
    double lastTakeOver = -infinity;
    const auto claimRoom = [unit](double& lastX, double x) {
        if (x - lastX <= 4 * unit) {
            return false;
        }
        lastX = x;
        return true;
    };
    const auto& figures = playback_.run().history().figures();
    for (int index = 0; index < sizeOf(figures); ++index) {
        const Figures& now = figures[index];
        if (!isEvent(now)) {
            continue;
        }
        const double x = xOf(index);
        if (now.betterTree && index > 0 && claimRoom(lastTree, x)) {
            drawTriangle(drawing, {x, middle - 9 * unit}, 4.5 * unit, false, theme_.bestLine);
        }
        if (now.stepCut && claimRoom(lastCut, x)) {
            drawing.line({x, middle - 10 * unit}, {x, middle - 5 * unit},
                         {theme_.muted, 1.3 * unit});
        }
        if (now.nodesEliminated && claimRoom(lastElimination, x)) {
            drawing.disc({x, middle + 8 * unit}, 1.8 * unit, theme_.muted);
        }
        if ((now.takenOver || now.branch.splitByHand) && claimRoom(lastTakeOver, x)) {
            constexpr int diamond = 3;
            drawMarker(drawing, {x, middle}, 5 * unit, diamond, theme_.yours,
                       {theme_.background, unit});
        }
    }
    drawing.disc({xOf(value()), middle}, 6.5 * unit, theme_.background,
                 {hasFocus() ? theme_.ink : theme_.accent, 2.5 * unit});
    QPainter painter(this);
    paintDrawing(painter, drawing);
}

void Timeline::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton)) {
        const double share =
            std::clamp((event->position().x() - margin()) / (width() - 2 * margin()), 0.0, 1.0);
        playback_.seek(qRound(axis().numberAt(share)) - 1, playback_.step());
    }
}

} // namespace gmst::ui
