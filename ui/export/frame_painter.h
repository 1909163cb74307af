#pragma once

#include "ui/chart/plot.h"
#include "ui/diagrams/diagram.h"
#include "ui/export/web/recording.h"
#include "ui/workspace/shown_record.h"

namespace gmst::ui {

/// Draws the frames of a recording, as narrow pictures that read well on a phone and on paper.
/// Only for the window's own thread.
class FramePainter {
public:
    /// It refers to the snapshot, which may change between frames, but for its draft and its view.
    /// The charts reach up to the record `lastCharted`. The `extra` layers are drawn too.
    FramePainter(const Snapshot& snapshot, int lastCharted, Layers extra);

    /// Of the record under the snapshot's cursor. See DiagramState for the `landing`.
    Frame frame(const std::function<PriceTable()>& landing = {});
    QPolygonF nodePixels() const;
    /// Of the last frame. The diagram is its last picture.
    const std::vector<DiagramState>& reachableStates() const { return reachableStates_; }
    /// Where each chart's cursor stands for a record. The charts follow the legend.
    std::vector<QPointF> chartPixelsOf(int index) const;

private:
    struct Chart {
        Plot plot;
        Drawing drawing;
        QRectF area;
    };

    void addCanvas(const ShownRecord& shownRecord, Frame& frame) const;
    Picture chartAt(const Chart& chart, int index) const;
    void addDiagram(const ShownRecord& input, Frame& frame);

    const Snapshot& snapshot_;
    int lastCharted_;
    Layers extra_;
    Theme theme_ = Theme::light();
    MapLayout mapLayout_;
    Viewport viewport_;
    std::vector<Chart> charts_;
    std::unique_ptr<Diagram> diagram_;
    std::vector<DiagramState> reachableStates_;
};

} // namespace gmst::ui
