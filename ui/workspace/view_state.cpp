#include "ui/workspace/view_state.h"

#include <utility>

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
}

void ViewState::toggleLayer(Layer layer)
{
    setLayer(view_.layers, layer, !view_.layers.contains(layer));
    emit layersChanged();
}

void ViewState::setLayers(const Layers& layers)
{
    if (std::exchange(view_.layers, layers) != layers) {
        emit layersChanged();
    }
}

void ViewState::setCommodity(int cluster)
{
    if (std::exchange(view_.commodity, cluster) != cluster) {
        emit commodityChanged(cluster);
    }
}

void ViewState::setMirrored(bool mirrored)
{
    if (std::exchange(view_.mirrored, mirrored) != mirrored) {
        emit mirrorChanged();
    }
}

void ViewState::setMeasure(Measure measure)
{
    if (std::exchange(view_.measure, measure) != measure) {
        emit measureChanged();
    }
}

void ViewState::setPanel(Panel panel)
{
    if (std::exchange(view_.panel, panel) != panel) {
        emit panelChanged(panel);
    }
}

void ViewState::setCharts(Charts charts)
{
    if (std::exchange(view_.charts, charts) != charts) {
        emit chartsChanged();
    }
}

void ViewState::setDiagram(std::optional<DiagramKind> diagram)
{
    if (std::exchange(view_.diagram, diagram) != diagram) {
        emit chartsChanged();
    }
}

void ViewState::setEnlarged(bool enlarged)
{
    if (std::exchange(view_.enlarged, enlarged) != enlarged) {
        emit chartsChanged();
    }
}

} // namespace gmst::ui
