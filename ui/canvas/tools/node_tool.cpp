#include "ui/canvas/tools/tool.h"

#include "core/model/naming.h"

namespace gmst::ui {
namespace {

class NodeTool : public Tool {
public:
    using Tool::Tool;

private:
    void press() override
    {
        const Draft& draft = document().draft();
        const int node = map().nodeAt(trail().front());
        adding_ = node == none || draft.nodes[node].cluster == none;
        if (!adding_) {
            document().setCurrentCluster(draft.clusterNames[draft.nodes[node].cluster]);
        } else if (withShift()) {
            document().setCurrentCluster(nextClusterName(draft));
        }
        drag();
    }

    void drag() override
    {
        if (adding_) {
            document().preview([&](Draft& draft) {
                addNamedNodes(draft, {map().positionAt(trail().back())},
                              document().currentCluster());
            });
        }
    }

    void release() override { document().commit("Add Node"); }

    bool adding_ = false;
};

} // namespace

std::unique_ptr<Tool> makeNodeTool(const ToolContext& context)
{
    return std::make_unique<NodeTool>(context);
}

} // namespace gmst::ui
