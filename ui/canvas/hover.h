#pragma once

#include "ui/canvas/canvas.h"

namespace gmst::ui {

/// What lies under the mouse, and what there is to say about it in plain text.
struct Hover {
    int cluster = none;
    Edge edge;
    QString text;
};

Hover hoverAt(const Canvas& canvas, QPointF pixel);

} // namespace gmst::ui
