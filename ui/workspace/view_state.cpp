#include "ui/workspace/view_state.h"

#include <utility>

namespace gmst::ui {

void ViewState::set(const View& view)
{
    const View before = std::exchange(view_, view);
    // Listeners may change the view again, so each signal tells of it as it is by then.
    if (before.panel != view.panel) {
        emit panelChanged(view_.panel);
    }
    if (before.layers != view.layers) {
        emit layersChanged();
    }
    if (before.commodity != view.commodity) {
        emit commodityChanged(view_.commodity);
    }
    if (before.mirrored != view.mirrored) {
        emit mirrorChanged();
    }
    if (before.measure != view.measure) {
        emit measureChanged();
    }
    if (before.charts != view.charts || before.diagram != view.diagram
        || before.enlarged != view.enlarged || before.hidesCaption != view.hidesCaption) {
        emit chartsChanged();
    }
    if (before.pointers != view.pointers) {
        emit pointersChanged();
    }
}

void ViewState::toggleLayer(Layer layer)
{
    Layers layers = view_.layers;
    setLayer(layers, layer, !layers.contains(layer));
    setLayers(layers);
}

void ViewState::showLayer(Layer layer)
{
    if (!view_.layers.contains(layer)) {
        toggleLayer(layer);
    }
}

void ViewState::setCommodity(int cluster)
{
    View view = view_;
    if (cluster != none && cluster != view.commodity && view.panel == Panel::About) {
        view.panel = Panel::Prices;
    }
    view.commodity = cluster;
    set(view);
}

} // namespace gmst::ui
