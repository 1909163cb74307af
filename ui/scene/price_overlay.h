#pragma once

#include "ui/scene/scene.h"

// The parts of a scene that show the inside of an iteration.
namespace gmst::ui {

/// The top of the colour scale of the scene's commodity. Requires `scene.showsPrices()`.
double highestPrice(const Scene& scene);

class PriceShades {
public:
    explicit PriceShades(const Stage& stage)
        : stage_(stage), highest_(stage.scene.showsPrices() ? highestPrice(stage.scene) : 0)
    {
    }

    /// Nothing if no prices are shown, or if the commodity has none at this node.
    std::optional<QColor> of(int node) const;

private:
    const Stage& stage_;
    double highest_;
};

/// The commodity's flow, as arrows along the edges.
void drawFlow(const Stage& stage);

/// What the current step looks at, and the signs where the commodity's flow is not conserved.
void drawStepOverlay(const Stage& stage);

} // namespace gmst::ui
