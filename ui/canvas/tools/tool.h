#pragma once

#include "ui/scene/map_view.h"
#include "ui/workspace/picks.h"
#include "ui/workspace/view_state.h"

#include <memory>

namespace gmst::ui {

/// What a tool may read and change.
struct ToolContext {
    Document& document;
    MapView& map;
    ViewState& view;
    Picks& picks;
};

/// What the left mouse button does on the canvas. To abort a gesture the canvas drops the tool,
/// and the document its preview, so a tool needs no code for that.
class Tool {
public:
    explicit Tool(const ToolContext& context) : context_(context) {}
    Tool(const Tool&) = delete;
    Tool& operator=(const Tool&) = delete;
    virtual ~Tool() = default;

    void begin(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void extend(QPointF pixel);
    void finish(QPointF pixel);
    /// What shows during a gesture.
    virtual void draw(Drawing& /*drawing*/, const Theme& /*theme*/) const {}

protected:
    virtual void press() {}
    /// Called only once the mouse has clearly left the place where it was pressed.
    virtual void drag() {}
    virtual void release() {}

    const ToolContext& context() const { return context_; }
    Document& document() const { return context_.document; }
    MapView& map() const { return context_.map; }
    /// Where the mouse has been in this gesture.
    const QPolygonF& trail() const { return trail_; }
    QRectF box() const { return QRectF(trail_.front(), trail_.back()).normalized(); }
    bool isClick() const { return trail_.size() == 1; }
    bool withShift() const { return withShift_; }

private:
    ToolContext context_;
    QPolygonF trail_;
    bool withShift_ = false;
};

enum class ToolKind : std::uint8_t { Explore, Move, Cluster, Node, Lasso, Erase, Pick };

struct ToolInfo {
    ToolKind kind;
    const char* title;
    const char* icon; ///< A tool without one is not on the toolbar.
    const char* shortcut;
    const char* hint; ///< For the status bar.
    Qt::CursorShape cursor;
    std::unique_ptr<Tool> (*make)(const ToolContext&);
};

const std::vector<ToolInfo>& allTools();

inline const ToolInfo& describe(ToolKind kind)
{
    return allTools().at(static_cast<std::size_t>(kind));
}

} // namespace gmst::ui
