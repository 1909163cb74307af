#pragma once

#include "ui/drawing/drawing.h"
#include "ui/drawing/theme.h"
#include "ui/scene/map_layout.h"

namespace gmst::ui {

/// Where an instance lies on the canvas, and what lies at a pixel.
class MapView {
public:
    /// It keeps both references.
    MapView(const Draft& draft, const Theme& theme) : draft_(draft), theme_(theme) {}

    const MapLayout& mapLayout() const { return mapLayout_; }
    const Viewport& viewport() const { return viewport_; }

    /// Lays the instance out again, after it has changed or been mirrored. A map keeps its
    /// projection until it is fitted, so that it does not turn while the user drags a node.
    void layOut(bool mirrored);

    void setFrame(const QRectF& frame) { viewport_.frame = frame; }
    void fit(const QMarginsF& margins);
    /// Until the user zooms, pans or edits, the picture should follow the frame's size.
    bool isFitted() const { return fitted_; }
    void setFitted(bool fitted) { fitted_ = fitted; }
    /// The place under the pixel stays there.
    void zoomBy(double factor, QPointF pixel);
    void panBy(QPointF pixels);
    /// Pans to the node if it is out of view, and zooms in if a crowd leaves no room for its name.
    void bringIntoView(int node);

    void setSnapping(bool snapping) { snapping_ = snapping; }
    bool isSnapping() const { return snapping_; }
    /// The distance between the lines that it snaps to, if it snaps.
    std::optional<double> snapStep() const
    {
        return snapping_ ? std::optional(gridStep()) : std::nullopt;
    }
    /// Nothing unless it snaps. On the Earth the scene's graticule is the grid.
    void drawGrid(Drawing& drawing) const;

    QPointF pixelOf(int node) const { return viewport_.toScreen(mapLayout_.places[node]); }
    /// In the instance's coordinates: on the grid when snapping, otherwise rounded to what a pixel
    /// resolves.
    Point positionAt(QPointF pixel) const;
    /// `reach` is how far away it may be, in pixels.
    int nodeAt(QPointF pixel, double reach = 10) const;
    int clusterAt(QPointF pixel, double reach = 8) const;
    std::vector<int> nodesIn(const QPolygonF& outline) const;
    /// The names as they were last drawn, until the instance changes.
    void setNames(std::vector<PlacedName> names) { names_ = std::move(names); }
    std::optional<PlacedName> nameAt(QPointF pixel) const;
    /// What puts the name's centre at this pixel.
    MovedName moveOf(const PlacedName& name, QPointF centre) const;

private:
    double gridStep() const;

    const Draft& draft_;
    const Theme& theme_;
    MapLayout mapLayout_;
    Viewport viewport_;
    std::vector<PlacedName> names_;
    bool mirrored_ = false;
    bool fitted_ = true;
    bool snapping_ = false;
};

} // namespace gmst::ui
