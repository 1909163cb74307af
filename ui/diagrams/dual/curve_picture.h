#pragma once

#include "core/dual/curve.h"
#include "ui/diagrams/axes.h"

namespace gmst::ui {

/// A curve of the dual function on its axes, under the line of the best tree.
class CurvePicture {
public:
    /// From zero to `end`. It refers to all of these.
    CurvePicture(const Curve& curve, double end, double bestTree, Drawing& drawing,
                 const QRectF& box, const Theme& theme);

    const Axes& axes() const { return axes_; }
    Callouts& callouts() { return callouts_; }
    QPointF pixelAt(double place) const { return axes_.pixelOf(place, curve_.at(place)); }

    void drawFrame(const QString& acrossTitle);
    /// Each piece, continued both ways as a faint line.
    void drawContinuations();
    /// `pointed` is a piece to stress, or `none`.
    void drawCurve(int pointed);
    /// Cut to the axes.
    void drawLine(QPointF from, QPointF to, const Stroke& stroke);
    /// A ring to take hold of, with a dotted line down to the axis.
    void drawHandle(double place, const QColor& colour);

private:
    void drawWhole(const Piece& piece, const Stroke& stroke);

    const Curve& curve_;
    double bestTree_;
    Drawing& drawing_;
    const Theme& theme_;
    Axes axes_;
    Callouts callouts_;
};

} // namespace gmst::ui
