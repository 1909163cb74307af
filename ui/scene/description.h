#pragma once

#include "ui/scene/scene.h"

namespace gmst::ui {

/// For a screen reader: the instance in words, with the edges that these layers show if they are
/// few.
QString describeScene(const Scene& scene, const Layers& layers);

} // namespace gmst::ui
