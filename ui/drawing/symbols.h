#pragma once

#include "ui/drawing/drawing.h"

// Small signs that the scene and its legend share.
namespace gmst::ui {

inline constexpr int markerShapes = 6;

/// Shape 0 is a disc; the others tell overlapping clusters apart.
void drawMarker(Drawing& drawing, QPointF centre, double radius, int shape, const QColor& fill,
                const Stroke& stroke = {});
void drawCross(Drawing& drawing, QPointF centre, double radius, const Stroke& stroke);
void drawBox(Drawing& drawing, QPointF centre, double radius, const Stroke& stroke);
void drawArrow(Drawing& drawing, QPointF from, QPointF to, const Stroke& stroke);
void drawArrowhead(Drawing& drawing, QPointF base, QPointF tip, const QColor& fill);
/// A ring with a stroke through it, as on a road sign.
void drawBan(Drawing& drawing, QPointF centre, double radius, const Stroke& stroke);
void drawDiamond(Drawing& drawing, QPointF centre, double radius, const Stroke& stroke);
void drawTriangle(Drawing& drawing, QPointF centre, double radius, bool up, const QColor& fill);
/// A plus or a minus on a disc.
void drawSign(Drawing& drawing, QPointF centre, double radius, bool plus, const QColor& fill,
              const QColor& ink);

} // namespace gmst::ui
