#pragma once

#include "ui/scene/map_view.h"
#include "ui/scene/scene.h"
#include "ui/workspace/inspector.h"

namespace gmst::ui {

/// What lies under the mouse, and what there is to say about it in plain text.
struct Hover {
    int cluster = none;
    Edge edge;
    QString text;
};

/// On an edge it asks the inspector for the prices.
Hover hoverAt(QPointF pixel, const Scene& scene, const MapView& map, const Playback& playback,
              Inspector& inspector);

} // namespace gmst::ui
