#include "ui/canvas/tools/tool.h"

namespace gmst::ui {
namespace {

class MoveTool : public Tool {
public:
    using Tool::Tool;

    void draw(Drawing& drawing, const Theme& theme) const override
    {
        if (held_ == none && !isClick()) {
            drawOutline(drawing, theme, box());
        }
    }

private:
    void press() override
    {
        const int node = map().nodeAt(trail().front());
        const int cluster = map().clusterAt(trail().front());
        std::vector<int> selection = document().selection();
        const std::vector<int> hit = node == none && cluster != none
                                         ? document().draft().members()[cluster]
                                         : std::vector<int>(node == none ? 0 : 1, node);
        held_ = hit.empty() ? none : hit.front();
        const bool alreadySelected = !hit.empty() && std::ranges::includes(selection, hit);
        if (alreadySelected && withShift()) {
            std::erase_if(selection,
                          [&](int each) { return std::ranges::binary_search(hit, each); });
            held_ = none;
        } else if (withShift()) {
            selection.insert(selection.end(), hit.begin(), hit.end());
        } else if (!alreadySelected) {
            selection = hit;
        }
        document().select(selection);
        heldAt_ = held_ == none ? QPointF() : map().pixelOf(held_);
    }

    void drag() override
    {
        if (held_ == none) {
            return;
        }
        const Point to = map().positionAt(heldAt_ + trail().back() - trail().front());
        document().preview([&](Draft& draft) {
            const Point from = draft.nodes[held_].position;
            for (const int node : document().selection()) {
                Point& position = draft.nodes[node].position;
                position = {to.x + (position.x - from.x), to.y + (position.y - from.y)};
            }
        });
    }

    void release() override
    {
        if (held_ != none) {
            document().commit("Move");
        } else if (!isClick()) {
            std::vector<int> selection = map().nodesIn(box());
            selection.insert(selection.end(), document().selection().begin(),
                             document().selection().end());
            document().select(selection);
        }
    }

    int held_ = none; ///< The node that follows the mouse; the rest of the selection follows it.
    QPointF heldAt_;
};

} // namespace

std::unique_ptr<Tool> makeMoveTool(const ToolContext& context)
{
    return std::make_unique<MoveTool>(context);
}

} // namespace gmst::ui
