#include "ui/canvas/canvas.h"

namespace gmst::ui {
namespace {

class PickTool : public Tool {
public:
    using Tool::Tool;

private:
    void release() override
    {
        if (const int node = canvas().map().nodeAt(trail().back()); node != none) {
            canvas().workspace().pick(node);
        }
    }
};

} // namespace

std::unique_ptr<Tool> makePickTool(Canvas& canvas)
{
    return std::make_unique<PickTool>(canvas);
}

} // namespace gmst::ui
