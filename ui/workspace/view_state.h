#pragma once

#include "ui/workspace/view.h"

#include <QObject>

#include <functional>
#include <utility>

namespace gmst::ui {

/// The window's view, with a signal for each of its parts.
class ViewState : public QObject {
    Q_OBJECT
public:
    const View& get() const { return view_; }

    void set(const View& view);
    void setLayers(const Layers& layers)
    {
        update(view_.layers, layers, &ViewState::layersChanged);
    }
    void toggleLayer(Layer layer);
    void setCommodity(int cluster);
    void setMirrored(bool mirrored) { update(view_.mirrored, mirrored, &ViewState::mirrorChanged); }
    void setMeasure(Measure measure) { update(view_.measure, measure, &ViewState::measureChanged); }
    void setPanel(Panel panel);
    void setCharts(Charts charts) { update(view_.charts, charts, &ViewState::chartsChanged); }
    /// Without one, the second chart shows the measure again.
    void setDiagram(std::optional<DiagramKind> diagram)
    {
        update(view_.diagram, diagram, &ViewState::chartsChanged);
    }
    void setEnlarged(bool enlarged) { update(view_.enlarged, enlarged, &ViewState::chartsChanged); }
    /// Drops the pointers and the commodity, because the nodes and clusters that they name may be
    /// gone. They go before `replaceRun` is called, and are signalled after it, so that no listener
    /// sees the old view with the new run, or a record of the old nodes.
    void forgetNodesAndClusters(const std::function<void()>& replaceRun);

    /// Whether a click on a cluster shows its prices. A lesson may not have explained them yet.
    bool clicksShowPrices = true;

signals:
    void layersChanged();
    void commodityChanged(int cluster);
    void mirrorChanged();
    void pointersChanged();
    void measureChanged();
    void panelChanged(gmst::ui::Panel panel);
    /// Which charts are shown, which diagram, or whether it is enlarged.
    void chartsChanged();
    /// A node was clicked while the view `takesNodeClicks`.
    void nodeClicked(int node);

private:
    /// Sets a part of the view, and emits the signal if that changed it.
    template <class Value> void update(Value& part, const Value& value, void (ViewState::*signal)())
    {
        if (std::exchange(part, value) != value) {
            (this->*signal)();
        }
    }

    View view_;
};

} // namespace gmst::ui
