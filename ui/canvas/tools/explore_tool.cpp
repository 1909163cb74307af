#include "ui/canvas/tools/tool.h"

namespace gmst::ui {
namespace {

class ExploreTool : public Tool {
public:
    using Tool::Tool;

private:
    void drag() override { map().panBy(trail().back() - trail()[trail().size() - 2]); }

    void release() override
    {
        if (isClick()) {
            ViewState& view = context().view;
            if (const int node = map().nodeAt(trail().front());
                node != none && view.get().takesNodeClicks()) {
                emit view.nodeClicked(node);
                return;
            }
            if (view.clicksShowPrices) {
                const int cluster = map().clusterAt(trail().front());
                view.setCommodity(view.get().commodity == cluster ? none : cluster);
            }
        }
    }
};

} // namespace

std::unique_ptr<Tool> makeExploreTool(const ToolContext& context)
{
    return std::make_unique<ExploreTool>(context);
}

} // namespace gmst::ui
