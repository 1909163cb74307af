#pragma once

#include "ui/diagrams/diagram_context.h"
#include "ui/drawing/drawing.h"

class QWidget;

namespace gmst::ui {

/// A state that the user can put a diagram in. A recording has a frame for each.
struct DiagramState {
    QString name;
    std::optional<QPointF> pixel{}; ///< Where the mouse brings it about.
    bool isPresent = false;
    /// What differs from the present state.
    SetPrices prices{};
    std::optional<double> alpha{};
    int index = none;                      ///< Of a record.
    std::function<PriceTable()> landing{}; ///< Prices that only the canvas and its words follow.
};

/// An interactive picture: a choice of the second chart. It draws itself into a Drawing, so it
/// looks the same on the screen and in every export. See `allDiagrams`.
///
/// It is drawn again when the cursor, the run, the view or the user's prices change, and after each
/// event. An event changes what the context holds, and its pixels are those of the last `draw`.
class Diagram {
public:
    /// Runs on another thread and touches only its own copies. What it returns is then called on
    /// the window's thread, to keep the result.
    using Work = std::function<std::function<void()>(const Stop&)>;

    virtual ~Diagram() = default;

    /// The heavy work that this input still needs, if any. `draw` may come before it is done.
    virtual Work prepare(const ShownRecord& /*input*/) { return {}; }
    virtual void draw(const ShownRecord& input, Drawing& drawing, const QRectF& box,
                      const Theme& theme) = 0;
    /// What the picture shows, in plain words: its caption, and its text for a screen reader.
    virtual QString sentence(const ShownRecord& input) const = 0;
    /// Fields and buttons to stand under the enlarged picture, or null. The caller owns them.
    virtual QWidget* makeControls(const DiagramContext& /*context*/) { return nullptr; }

    /// In their order along a slider. It is called after `draw`.
    virtual std::vector<DiagramState> reachableStates(const ShownRecord& /*input*/) const
    {
        return {};
    }

    virtual void press(const DiagramContext& context, QPointF pixel) { drag(context, pixel); }
    virtual void drag(const DiagramContext& /*context*/, QPointF /*pixel*/) {}
    virtual void doubleClick(const DiagramContext& context, QPointF pixel)
    {
        press(context, pixel);
    }
    /// The pointer is here with no button down, or has left. Returns a tooltip, as plain text.
    virtual QString point(const DiagramContext& /*context*/, std::optional<QPointF> /*pixel*/)
    {
        return {};
    }
    virtual void zoom(double /*factor*/, QPointF /*about*/) {}
    /// The keys that it takes from the window's menus while it has the focus, alone or with Shift.
    virtual QList<Qt::Key> keys() const { return {}; }
    virtual void key(const DiagramContext& /*context*/, Qt::Key /*code*/, bool /*shift*/) {}
};

/// The diagram with its sentence under it, or beside it in a wide box. A small box has no sentence.
void drawCaptioned(Diagram& diagram, const ShownRecord& input, Drawing& drawing, const QRectF& box,
                   const Theme& theme);

/// Does all the work that the input needs, on this thread.
void finish(Diagram& diagram, const ShownRecord& input);

/// For an export: does the diagram's work on this thread, and draws it.
void drawFinished(DiagramKind kind, const ShownRecord& input, Drawing& drawing, const QRectF& box,
                  const Theme& theme, bool captioned);

} // namespace gmst::ui
