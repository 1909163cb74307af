#pragma once

#include "ui/drawing/drawing.h"

#include <optional>

// The geometry of placing labels. It knows nothing of what they say.
namespace gmst::ui {

/// A place for a label. Its cost is in pixels that the reader's eye would as soon travel.
struct LabelSpot {
    QRectF box;
    double cost = 0;
    std::optional<QLineF> leader{};
    Qt::Alignment alignment = Qt::AlignHCenter; ///< Of its lines: toward what it belongs to.

    /// Whether their texts or leaders would touch.
    bool clashesWith(const LabelSpot& other) const;
};

/// What a label belongs to: a convex shape, or a point, with some clearance around it.
struct Anchor {
    QPolygonF shape;
    double clearance;
    double scale; ///< The theme's.

    /// It has a leader if it is too far to be read as the anchor's without one.
    LabelSpot spotAt(const QRectF& box) const;
    /// All round, at each of these gaps.
    std::vector<LabelSpot> spotsAround(QSizeF size, const std::vector<double>& gaps) const;
};

/// Each label has a list of spots, cheapest first. This moves to the front of each list the spot
/// that suits the whole, in which few labels clash, and puts the labels that still do last in the
/// order that it returns.
std::vector<int> arrange(std::vector<std::vector<LabelSpot>>& labels);

QPointF nearestIn(const QRectF& box, QPointF point);
double distanceTo(const QRectF& box, QPointF point);
bool touches(const QPolygonF& hull, const QRectF& box);

} // namespace gmst::ui
