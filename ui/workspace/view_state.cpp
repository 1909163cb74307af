#include "ui/workspace/view_state.h"

namespace gmst::ui {

void ViewState::set(const View& view)
{
    setPanel(view.panel);
    setLayers(view.layers);
    setCommodity(view.commodity);
    setMirrored(view.mirrored);
    setMeasure(view.measure);
    setCharts(view.charts);
    setDiagram(view.diagram);
    setEnlarged(view.enlarged);
    update(view_.hidesCaption, view.hidesCaption, &ViewState::chartsChanged);
    update(view_.pointers, view.pointers, &ViewState::pointersChanged);
}

void ViewState::forgetNodesAndClusters(const std::function<void()>& replaceRun)
{
    view_.pointers.clear();
    view_.commodity = none;
    replaceRun();
    emit pointersChanged();
    emit commodityChanged(none);
}

void ViewState::toggleLayer(Layer layer)
{
    setLayer(view_.layers, layer, !view_.layers.contains(layer));
    emit layersChanged();
}

void ViewState::setCommodity(int cluster)
{
    if (std::exchange(view_.commodity, cluster) != cluster) {
        emit commodityChanged(cluster);
    }
}

void ViewState::setPanel(Panel panel)
{
    if (std::exchange(view_.panel, panel) != panel) {
        emit panelChanged(panel);
    }
}

} // namespace gmst::ui
