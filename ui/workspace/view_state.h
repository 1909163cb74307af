#pragma once

#include "ui/workspace/view.h"

#include <QObject>

namespace gmst::ui {

/// The window's view, with a signal for each of its parts.
class ViewState : public QObject {
    Q_OBJECT
public:
    const View& get() const { return view_; }

    /// The whole view changes before the first signal.
    void set(const View& view);
    void setLayers(const Layers& layers) { setPart(&View::layers, layers); }
    void toggleLayer(Layer layer);
    void showLayer(Layer layer);
    /// It also brings up the panel that explains the prices, in place of the About panel.
    void setCommodity(int cluster);
    void setMirrored(bool mirrored) { setPart(&View::mirrored, mirrored); }
    void setMeasure(Measure measure) { setPart(&View::measure, measure); }
    void setPanel(Panel panel) { setPart(&View::panel, panel); }
    void setCharts(Charts charts) { setPart(&View::charts, charts); }
    /// Without one, the second chart shows the measure again.
    void setDiagram(std::optional<DiagramKind> diagram) { setPart(&View::diagram, diagram); }
    void setEnlarged(bool enlarged) { setPart(&View::enlarged, enlarged); }
    void setPointers(const std::vector<Pointer>& pointers) { setPart(&View::pointers, pointers); }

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
    /// The mouse is on a sentence that names these, or on none. See Sentence.
    void sentencePointedAt(const std::vector<gmst::Edge>& named);
    /// A node was clicked while the view `takesNodeClicks`.
    void nodeClicked(int node);

private:
    template <class Value> void setPart(Value View::* part, const Value& value)
    {
        View view = view_;
        view.*part = value;
        set(view);
    }

    View view_;
};

} // namespace gmst::ui
