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
            const int cluster = map().clusterAt(trail().front());
            ViewState& view = context().view;
            view.setCommodity(view.get().commodity == cluster ? none : cluster);
        }
    }
};

} // namespace

std::unique_ptr<Tool> makeExploreTool(const ToolContext& context)
{
    return std::make_unique<ExploreTool>(context);
}

} // namespace gmst::ui
