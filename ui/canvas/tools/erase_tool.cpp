#include "ui/canvas/tools/tool.h"

#include "core/model/edits.h"
#include "ui/drawing/symbols.h"

namespace gmst::ui {
namespace {

class EraseTool : public Tool {
public:
    using Tool::Tool;

    void draw(Drawing& drawing, const Theme& theme) const override
    {
        for (const int node : doomed_) {
            drawCross(drawing, map().pixelOf(node), 7 * theme.scale,
                      {theme.warning, 2.5 * theme.scale});
        }
    }

private:
    void press() override
    {
        const int node = map().nodeAt(trail().front());
        doomed_ = node == none ? std::set<int>{} : std::set{node};
    }

    void drag() override
    {
        constexpr double reach = 8;
        for (int node = 0; node < sizeOf(document().draft().nodes); ++node) {
            if (distanceToSegment(map().pixelOf(node), trail()[trail().size() - 2], trail().back())
                < reach) {
                doomed_.insert(node);
            }
        }
    }

    void release() override
    {
        if (!doomed_.empty()) {
            document().edit("Erase", [&](Draft& draft) {
                removeNodes(draft, {doomed_.begin(), doomed_.end()});
            });
        }
    }

    std::set<int> doomed_;
};

} // namespace

std::unique_ptr<Tool> makeEraseTool(const ToolContext& context)
{
    return std::make_unique<EraseTool>(context);
}

} // namespace gmst::ui
