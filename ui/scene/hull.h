#pragma once

#include <QPolygonF>

namespace gmst::ui {

/// The corners of the convex hull, clockwise where y runs down, and each once. Points on one line
/// give its two ends, and equal points give one.
QPolygonF convexHull(const QPolygonF& points);

double areaOf(const QPolygonF& hull);

} // namespace gmst::ui
