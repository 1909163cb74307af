#include "ui/canvas/canvas.h"

namespace gmst::ui {
namespace {

class ExploreTool : public Tool {
public:
    using Tool::Tool;

private:
    void drag() override { canvas().panBy(trail().back() - trail()[trail().size() - 2]); }

    void release() override
    {
        if (isClick()) {
            const int cluster = canvas().map().clusterAt(trail().front());
            canvas().workspace().changeView([cluster](View& view) {
                view.commodity = view.commodity == cluster ? none : cluster;
            });
        }
    }
};

} // namespace

std::unique_ptr<Tool> makeExploreTool(Canvas& canvas)
{
    return std::make_unique<ExploreTool>(canvas);
}

} // namespace gmst::ui
