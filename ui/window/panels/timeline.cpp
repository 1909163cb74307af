#include "ui/window/panels/timeline.h"

#include "ui/drawing/painting.h"
#include "ui/drawing/symbols.h"

#include <QMouseEvent>
#include <QPainter>

namespace gmst::ui {
namespace {

struct EventMark {
    const char* name; ///< In the key.
    double below;     ///< How far under the track it stands, at a scale of 1.
    bool (*marks)(const Figures&);
    void (*draw)(Drawing&, QPointF centre, const Theme&);
};

constexpr std::array eventMarks{
    EventMark{"better tree", -9,
              [](const Figures& now) { return now.betterTree && now.iteration > 1; },
              [](Drawing& drawing, QPointF centre, const Theme& theme) {
                  drawTriangle(drawing, centre, 4.5 * theme.scale, false, theme.bestLine);
              }},
    EventMark{"step cut", -8, [](const Figures& now) { return now.stepCut; },
              [](Drawing& drawing, QPointF centre, const Theme& theme) {
                  const QPointF half(0, 3 * theme.scale);
                  drawing.line(centre - half, centre + half, {theme.muted, 1.3 * theme.scale});
              }},
    EventMark{"nodes eliminated", 7, [](const Figures& now) { return now.nodesEliminated; },
              [](Drawing& drawing, QPointF centre, const Theme& theme) {
                  drawing.disc(centre, 1.8 * theme.scale, theme.muted);
              }},
    EventMark{"you took over", 0,
              [](const Figures& now) { return now.takenOver || now.branch.splitByHand; },
              [](Drawing& drawing, QPointF centre, const Theme& theme) {
                  constexpr int diamond = 3;
                  drawMarker(drawing, centre, 5 * theme.scale, diamond, theme.yours,
                             {theme.background, theme.scale});
              }},
};

} // namespace

Timeline::Timeline(Playback& playback, const Theme& theme) : playback_(playback), theme_(theme)
{
    setOrientation(Qt::Horizontal);
    setAccessibleName("Timeline");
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
    return QSize(120, 44) * theme_.scale;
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
    QRectF part(0, 0, width(), 31 * theme_.scale);
    part.setLeft(xOf(history.climbCount() - 1));
    drawing.polygon(part, withAlpha(theme_.muted, 0.1));
    const double pixels = 10 * theme_.scale;
    part.setHeight(1.1 * pixels);
    drawing.text(part, Qt::AlignCenter, "search", pixels, theme_.muted);
}

Drawing Timeline::drawing() const
{
    const double unit = theme_.scale;
    const double middle = 21 * unit;
    Drawing drawing(rect());
    drawSearch(drawing);
    drawing.line({margin(), middle}, {width() - margin(), middle}, {theme_.grid, 4 * unit});
    drawing.line({margin(), middle}, {xOf(value()), middle}, {theme_.accent, 4 * unit});

    const auto& figures = playback_.run().history().figures();
    QRectF key(margin(), 31 * unit, width(), 13 * unit);
    for (const EventMark& mark : eventMarks) {
        double lastX = -infinity;
        for (int index = 0; index < sizeOf(figures); ++index) {
            // Marks of one kind that would touch are drawn once.
            if (mark.marks(figures[index]) && xOf(index) - lastX > 4 * unit) {
                lastX = xOf(index);
                mark.draw(drawing, {lastX, middle + mark.below * unit}, theme_);
            }
        }
        if (lastX > -infinity) {
            mark.draw(drawing, {key.left(), key.center().y()}, theme_);
            drawing.text(key.translated(8 * unit, 0), Qt::AlignLeft, mark.name, 11 * unit,
                         theme_.muted);
            key.translate(textSize(mark.name, 11 * unit).width() + 23 * unit, 0);
        }
    }
    drawing.disc({xOf(value()), middle}, 6.5 * unit, theme_.background,
                 {hasFocus() ? theme_.ink : theme_.accent, 2.5 * unit});
    return drawing;
}

void Timeline::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintDrawing(painter, drawing());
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
