#pragma once

#include "ui/chart/plot_layout.h"

namespace gmst::ui {

/// The size of the type on a diagram's axes, at a scale of 1.
inline constexpr double axisPixels = 12;

/// A pair of axes in a box, as a textbook draws them: on the left and below, each with its title at
/// its far end.
class Axes {
public:
    Axes() = default;
    Axes(const QRectF& box, Range across, Range up, const Theme& theme);

    /// Inside the axes. It is empty before they are laid out.
    const QRectF& area() const { return layout_.area; }
    Range across() const { return across_; }
    Range up() const { return up_; }
    QPointF pixelOf(double x, double y) const;
    /// The nearest point within the ranges.
    QPointF pointAt(QPointF pixel) const;

    void draw(Drawing& drawing, const QString& acrossTitle, const QString& upTitle,
              const Theme& theme) const;

private:
    QRectF box_;
    PlotLayout layout_;
    Range across_;
    Range up_;
};

/// Sets short texts beside points, each where it covers no earlier one and least of the lines.
class Callouts {
public:
    Callouts(Drawing& drawing, const QRectF& room, const Theme& theme)
        : drawing_(drawing), room_(room), theme_(theme)
    {
    }

    void avoid(const QLineF& line) { lines_.push_back(line); }
    void avoid(const QRectF& box) { taken_.push_back(box); }
    /// It is left out if there is no room.
    void add(QPointF point, const QString& text, const QColor& colour, bool bold = false);
    /// On the point itself, and only if it covers nothing. Returns whether it was set.
    bool addOn(QPointF point, const QString& text, const QColor& colour);

private:
    Drawing& drawing_;
    QRectF room_;
    const Theme& theme_;
    std::vector<QLineF> lines_;
    std::vector<QRectF> taken_;
};

/// A few words in the middle of the box, in place of a picture.
void drawNotice(Drawing& drawing, const QRectF& box, const QString& text, const Theme& theme);

} // namespace gmst::ui
