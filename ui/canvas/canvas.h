#pragma once

#include "ui/canvas/tools/tool.h"
#include "ui/drawing/painting.h"
#include "ui/scene/legend.h"
#include "ui/scene/map_view.h"
#include "ui/workspace/appearance.h"
#include "ui/workspace/shown_record.h"

#include <QWidget>

namespace gmst::ui {

/// The instance and the record under the cursor. It zooms and pans, and gives the mouse to a tool.
class Canvas : public QWidget {
    Q_OBJECT
public:
    Canvas(Document& document, Cursor cursor, Inspector& inspector, ViewState& view, Picks& picks,
           const Appearance& appearance);

    const Scene& scene() const { return scene_; }
    const MapView& map() const { return map_; }
    /// For a screen reader: the record on show, and then the picture.
    QString description() const;

    /// The picking tool comes and goes with the panel "Your turn".
    void setTool(ToolKind kind);
    ToolKind toolKind() const { return toolKind_; }
    /// Returns whether there was a gesture to abort.
    bool abortGesture();
    void setSnapping(bool snapping);
    /// Whether the legend keeps hidden layers, struck out, for a click to bring back.
    void setListsHiddenLayers(bool lists);

    using Overlay = std::function<void(const Scene&, const Viewport&, Drawing&)>;
    /// What to draw on top of the scene. Its owner calls `update` when that changes.
    void setOverlay(Overlay overlay) { overlay_ = std::move(overlay); }

    void fit();
    void zoomBy(double factor, std::optional<QPointF> about = {});
    void panBy(QPointF pixels);
    void bringIntoView(int node);

signals:
    void toolChanged(gmst::ui::ToolKind kind);
    void menuRequested(QPoint globalPosition);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void followDocument(Document::Change change);
    void refresh();
    QString news() const;
    void announce();
    void takeTool(ToolKind kind);
    void renewTool();
    std::optional<Motion> motionToward(const Scene& next);
    void animate();
    void hover(QPointF pixel);

    Legend legend() const;
    QPointF legendCorner(const Legend& key) const;
    std::optional<Layer> legendLayerAt(QPointF pixel) const;

    Document& document_;
    Cursor cursor_;
    const Playback& playback_;
    Inspector& inspector_;
    ViewState& view_;
    Picks& picks_;
    const Theme& theme_;
    MapView map_;
    Scene scene_;
    CachedDrawing backdrop_;
    Overlay overlay_;
    bool listsHiddenLayers_ = true;

    ToolKind toolKind_ = ToolKind::Explore;
    std::unique_ptr<Tool> tool_;
    bool inGesture_ = false;
    bool toolAtWork_ = false;
    QPointF pressedAt_;
    QPointF lastPixel_;

    QTimer animation_;
    Stopwatch sinceMotion_;
    double motionSeconds_ = 1;
};

} // namespace gmst::ui
