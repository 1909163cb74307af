#pragma once

#include "ui/drawing/drawing.h"
#include "ui/drawing/theme.h"
#include "ui/scene/map_layout.h"

#include "core/model/tree.h"

namespace gmst::ui {

/// An exercise's instance, fitted to a frame. It marks no break, which is the student's to find.
class ExercisePicture {
public:
    /// It keeps the references.
    ExercisePicture(const Draft& draft, const QRectF& frame, const Theme& theme);

    /// `selected` is a node, or `none`.
    Drawing drawing(const std::vector<Edge>& arcs = {}, int selected = none) const;
    QPointF pixelOf(int node) const { return viewport_.toScreen(mapLayout_.places[node]); }

private:
    const Draft& draft_;
    const Theme& theme_;
    MapLayout mapLayout_;
    Viewport viewport_;
};

} // namespace gmst::ui
