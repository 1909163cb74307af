#pragma once

#include "ui/diagrams/axes.h"
#include "ui/diagrams/diagram.h"
#include "ui/diagrams/dual/dual_controls.h"

namespace gmst::ui {

/// All that a slice of the dual function depends on. Moving a free price leaves it the same.
struct HeldPrices {
    HeldPrices() = default;
    /// Frees the first price on show, or both. The input must have `freeCount` prices.
    HeldPrices(const ShownRecord& input, int freeCount);

    /// The free prices in it are the iteration's own.
    PriceTable table() const { return pricesWith(*iteration, others); }
    bool operator==(const HeldPrices&) const = default;

    std::shared_ptr<const Inspection> iteration;
    PricePair free;
    SetPrices others;
    double scale = 1; ///< See priceScale.
    double reach = 1; ///< How far the slice goes: well past the free prices.
};

/// A slice of the dual function on a pair of axes, with a ring to drag.
class SliceDiagram : public Diagram {
public:
    explicit SliceDiagram(DualControls::Parts parts) : parts_(parts) {}
    QWidget* makeControls(const DiagramContext& context) override
    {
        return new DualControls(context, parts_);
    }
    QList<Qt::Key> keys() const override
    {
        return {Qt::Key_Left, Qt::Key_Right, Qt::Key_Up, Qt::Key_Down, Qt::Key_Backspace};
    }

protected:
    Axes axes_; ///< As last drawn. They are empty while a notice takes the picture's place.

private:
    DualControls::Parts parts_;
};

} // namespace gmst::ui
