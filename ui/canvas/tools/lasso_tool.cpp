#include "ui/canvas/tools/tool.h"

#include "core/model/edits.h"
#include "core/model/naming.h"

namespace gmst::ui {
namespace {

class LassoTool : public Tool {
public:
    using Tool::Tool;

    void draw(Drawing& drawing, const Theme& theme) const override
    {
        drawOutline(drawing, theme, trail());
    }

private:
    void release() override
    {
        const std::vector<int> nodes = map().nodesIn(trail());
        if (!nodes.empty()) {
            const std::string cluster =
                withShift() ? document().currentCluster() : nextClusterName(document().draft());
            document().edit("Lasso Cluster",
                            [&](Draft& draft) { moveToCluster(draft, nodes, cluster); });
            document().setCurrentCluster(cluster);
        }
    }
};

} // namespace

std::unique_ptr<Tool> makeLassoTool(const ToolContext& context)
{
    return std::make_unique<LassoTool>(context);
}

} // namespace gmst::ui
