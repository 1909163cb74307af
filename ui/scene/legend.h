#pragma once

#include "ui/scene/scene.h"

#include <functional>

namespace gmst::ui {

/// Draws a small sample of what an entry stands for.
using LegendSymbol = std::function<void(Drawing&, QPointF centre)>;

struct LegendEntry {
    QString text;
    LegendSymbol symbol;          ///< May be empty.
    std::optional<Layer> layer{}; ///< The legend sets this and the next.
    bool hidden = false;
};

LegendSymbol lineSymbol(const Theme& theme, const QColor& colour, double width,
                        Qt::PenStyle style = Qt::SolidLine);

/// The key under a scene. It lists only what the scene can hold.
class Legend {
public:
    /// With `listsHidden` a hidden layer stays in the key, faint, so that a click can bring it
    /// back.
    Legend(const Scene& scene, const Theme& theme, double width, bool listsHidden);

    double width() const;
    double height() const;
    void draw(Drawing& drawing, QPointF corner) const;
    /// `point` is measured from the corner.
    std::optional<Layer> layerAt(QPointF point) const;

private:
    void addLayerEntries(const Scene& scene, LayerContent content, bool listsHidden);
    void addRunEntries(const Scene& scene, bool listsHidden);
    void addInstanceEntries(const Draft& draft);
    void addPriceEntries(const Scene& scene);
    void add(const QString& text, const LegendSymbol& symbol)
    {
        entries_.push_back({text, symbol});
    }

    Theme theme_;
    std::vector<LegendEntry> entries_;
    std::vector<QRectF> boxes_;
};

} // namespace gmst::ui
