#pragma once

#include "ui/drawing/drawing.h"
#include "ui/drawing/theme.h"

#include <memory>

namespace gmst::ui {

class Canvas;
class Document;

/// What the left mouse button does on the canvas. To abort a gesture the canvas drops the tool,
/// and the document its preview, so a tool needs no code for that.
class Tool {
public:
    explicit Tool(Canvas& canvas) : canvas_(canvas) {}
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

    Canvas& canvas() const { return canvas_; }
    Document& document() const;
    /// Where the mouse has been in this gesture.
    const QPolygonF& trail() const { return trail_; }
    QRectF box() const { return QRectF(trail_.front(), trail_.back()).normalized(); }
    bool isClick() const { return trail_.size() == 1; }
    bool withShift() const { return withShift_; }
    static void drawOutline(Drawing& drawing, const Theme& theme, const QPolygonF& outline);

private:
    Canvas& canvas_;
    QPolygonF trail_;
    bool withShift_ = false;
};

enum class ToolKind : std::uint8_t { Explore, Select, Scatter, Node, Lasso, Erase, Pick };

struct ToolInfo {
    ToolKind kind;
    const char* title;
    const char* icon;
    const char* shortcut;
    const char* hint; ///< For the status bar.
    Qt::CursorShape cursor;
    std::unique_ptr<Tool> (*make)(Canvas&);
};

const std::vector<ToolInfo>& allTools();

inline const ToolInfo& describe(ToolKind kind)
{
    return allTools().at(static_cast<std::size_t>(kind));
}

inline std::unique_ptr<Tool> makeTool(ToolKind kind, Canvas& canvas)
{
    return describe(kind).make(canvas);
}

std::unique_ptr<Tool> makeExploreTool(Canvas& canvas);
std::unique_ptr<Tool> makeSelectTool(Canvas& canvas);
std::unique_ptr<Tool> makeScatterTool(Canvas& canvas);
std::unique_ptr<Tool> makeNodeTool(Canvas& canvas);
std::unique_ptr<Tool> makeLassoTool(Canvas& canvas);
std::unique_ptr<Tool> makeEraseTool(Canvas& canvas);
std::unique_ptr<Tool> makePickTool(Canvas& canvas);

} // namespace gmst::ui
