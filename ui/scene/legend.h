#pragma once

#include "ui/scene/scene.h"

#include <functional>

namespace gmst::ui {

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
    using Symbol = std::function<void(Drawing&, QPointF centre)>;
    struct Entry {
        QString text;
        Symbol symbol;
        std::optional<Layer> layer;
        bool hidden = false;
    };

    void addRunEntries(const Scene& scene, bool listsHidden);
    void addInstanceEntries(const Scene& scene, bool listsHidden);
    void addPriceEntries(const Scene& scene);
    void add(const QString& text, const Symbol& symbol)
    {
        entries_.push_back({text, symbol, std::nullopt, false});
    }
    Symbol lineSymbol(const QColor& colour, double width, Qt::PenStyle style = Qt::SolidLine) const;

    Theme theme_;
    std::vector<Entry> entries_;
    std::vector<QRectF> boxes_;
};

} // namespace gmst::ui
