#pragma once

#include "ui/drawing/drawing.h"
#include "ui/scene/atlas.h"
#include "ui/workspace/workspace.h"

namespace gmst::ui {

/// Where the workspace's instance lies on the canvas, and what lies at a pixel.
class MapView {
public:
    explicit MapView(const Workspace& workspace) : workspace_(workspace) {}

    const Atlas& atlas() const { return atlas_; }
    const Viewport& viewport() const { return viewport_; }

    /// Lays the instance out again, after it has changed or been mirrored.
    void layOut();
    bool isMirrored() const { return mirrored_; }

    void setFrame(const QRectF& frame) { viewport_.frame = frame; }
    void fit(const QMarginsF& margins);
    /// The place under the pixel stays there.
    void zoomBy(double factor, QPointF pixel);
    void panBy(QPointF pixels);

    void setSnapping(bool snapping) { snapping_ = snapping; }
    bool isSnapping() const { return snapping_; }
    /// Nothing unless it snaps.
    void drawGrid(Drawing& drawing) const;

    QPointF pixelOf(int node) const { return viewport_.toScreen(atlas_.places[node]); }
    /// In the instance's coordinates: on the grid when snapping, otherwise rounded to what a pixel
    /// resolves.
    Point positionAt(QPointF pixel) const;
    int nodeAt(QPointF pixel) const;
    int clusterAt(QPointF pixel) const;
    std::vector<int> nodesIn(const QPolygonF& outline) const;

private:
    double gridStep() const;

    const Workspace& workspace_;
    Atlas atlas_;
    Viewport viewport_;
    bool mirrored_ = false;
    bool snapping_ = false;
};

} // namespace gmst::ui
