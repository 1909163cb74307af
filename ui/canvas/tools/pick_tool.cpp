#include "ui/canvas/tools/tool.h"

namespace gmst::ui {
namespace {

class PickTool : public Tool {
public:
    using Tool::Tool;

private:
    void release() override
    {
        if (const int node = map().nodeAt(trail().back()); node != none) {
            context().picks.pick(node);
        }
    }
};

} // namespace

std::unique_ptr<Tool> makePickTool(const ToolContext& context)
{
    return std::make_unique<PickTool>(context);
}

} // namespace gmst::ui
