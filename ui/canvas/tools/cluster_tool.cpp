#include "ui/canvas/tools/tool.h"

#include "core/model/naming.h"
#include "core/model/random.h"

namespace gmst::ui {
namespace {

class ClusterTool : public Tool {
public:
    using Tool::Tool;

    void draw(Drawing& drawing, const Theme& theme) const override
    {
        drawOutline(drawing, theme, region());
        for (const QPointF pixel : scattered()) {
            drawing.disc(pixel, 4 * theme.scale,
                         theme.cluster(sizeOf(document().draft().clusterNames)));
        }
    }

private:
    QRectF region() const { return isClick() ? centredAt(trail().front(), {90, 90}) : box(); }

    /// Each point is the most isolated of a few random tries, so that none hides another.
    QPolygonF scattered() const
    {
        const QRectF area = region();
        const int count = std::clamp(static_cast<int>((area.width() + area.height()) / 45), 3, 12);
        Random random(document().draft().nodes.size());
        QPolygonF shares;
        while (shares.size() < count) {
            std::pair<double, QPointF> best(-1, {});
            for (int attempt = 0; attempt < 4; ++attempt) {
                const Point share{random.unit(), random.unit()};
                double nearest = 1;
                for (const QPointF other : shares) {
                    nearest = std::min(nearest, squaredDistance(share, {other.x(), other.y()}));
                }
                best = nearest > best.first ? std::pair(nearest, QPointF(share.x, share.y)) : best;
            }
            shares.append(best.second);
        }
        return QTransform(area.width(), 0, 0, area.height(), area.left(), area.top()).map(shares);
    }

    void release() override
    {
        std::vector<Point> positions;
        for (const QPointF pixel : scattered()) {
            positions.push_back(map().positionAt(pixel));
        }
        const std::string cluster = nextClusterName(document().draft());
        if (document().edit("Scatter Cluster",
                            [&](Draft& draft) { addNamedNodes(draft, positions, cluster); })) {
            document().setCurrentCluster(cluster);
        }
    }
};

} // namespace

std::unique_ptr<Tool> makeClusterTool(const ToolContext& context)
{
    return std::make_unique<ClusterTool>(context);
}

} // namespace gmst::ui
