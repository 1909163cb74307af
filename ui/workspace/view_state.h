#pragma once

#include "ui/workspace/view.h"

#include <QObject>

namespace gmst::ui {

/// The window's view, with a signal for each of its parts.
class ViewState : public QObject {
    Q_OBJECT
public:
    const View& get() const { return view_; }

    void set(const View& view);
    void setLayers(const Layers& layers);
    void toggleLayer(Layer layer);
    void setCommodity(int cluster);
    void setMirrored(bool mirrored);
    void setMeasure(Measure measure);
    void setPanel(Panel panel);
    void setCharts(Charts charts);
    /// Without one, the second chart shows the measure again.
    void setDiagram(std::optional<DiagramKind> diagram);
    void setEnlarged(bool enlarged);

signals:
    void layersChanged();
    void commodityChanged(int cluster);
    void mirrorChanged();
    void measureChanged();
    void panelChanged(gmst::ui::Panel panel);
    /// Which charts are shown, which diagram, or whether it is enlarged.
    void chartsChanged();
    /// A node was clicked while a diagram of prices is on show.
    void nodeClicked(int node);

private:
    View view_;
};

} // namespace gmst::ui
