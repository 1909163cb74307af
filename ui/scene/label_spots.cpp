#include "ui/scene/label_spots.h"

#include "core/model/basics.h"

#include <array>
#include <deque>
#include <numbers>
#include <numeric>

namespace gmst::ui {
namespace {

/// A quick test that most pairs fail. Lines within two pixels of the box pass it.
bool isNear(const QLineF& line, const QRectF& box)
{
    return std::min(line.x1(), line.x2()) <= box.right() + 2
           && std::max(line.x1(), line.x2()) >= box.left() - 2
           && std::min(line.y1(), line.y2()) <= box.bottom() + 2
           && std::max(line.y1(), line.y2()) >= box.top() - 2;
}

/// By label: those that it could clash with.
std::vector<std::vector<int>> neighboursOf(const std::vector<std::vector<LabelSpot>>& labels,
                                           const std::vector<int>& order)
{
    std::vector<QRectF> reaches(labels.size());
    for (const int label : order) {
        for (const LabelSpot& spot : labels[label]) {
            reaches[label] |= shrunk(spot.box, -5);
            reaches[label] |= spot.leader ? centredAt(spot.leader->p1(), {1, 1}) : spot.box;
        }
    }
    std::vector<std::vector<int>> neighbours(labels.size());
    for (const int label : order) {
        std::ranges::copy_if(order, std::back_inserter(neighbours[label]), [&](int other) {
            return other != label && reaches[label].intersects(reaches[other]);
        });
    }
    return neighbours;
}

} // namespace

QPointF nearestIn(const QRectF& box, QPointF point)
{
    return {std::clamp(point.x(), box.left(), box.right()),
            std::clamp(point.y(), box.top(), box.bottom())};
}

double distanceTo(const QRectF& box, QPointF point)
{
    return QLineF(point, nearestIn(box, point)).length();
}

bool touches(const QPolygonF& hull, const QRectF& box)
{
    for (qsizetype corner = 0; corner < hull.size(); ++corner) {
        if (QLineF side(hull[corner], hull[(corner + 1) % hull.size()]);
            isNear(side, box) && clipLine(side, box)) {
            return true;
        }
    }
    return hull.containsPoint(box.center(), Qt::OddEvenFill);
}

bool LabelSpot::clashesWith(const LabelSpot& other) const
{
    const auto cuts = [](std::optional<QLineF> line, const QRectF& text) {
        return line && isNear(*line, text) && clipLine(*line, shrunk(text, -2));
    };
    return box.adjusted(-5, -2, 5, 2).intersects(other.box) || cuts(leader, other.box)
           || cuts(other.leader, box)
           || (leader && other.leader
               && leader->intersects(*other.leader) == QLineF::BoundedIntersection);
}

LabelSpot Anchor::spotAt(const QRectF& box) const
{
    const QPointF corner = std::ranges::min(shape, {}, [&](QPointF point) {
        const QPointF way = nearestIn(box, point) - point;
        return QPointF::dotProduct(way, way);
    });
    const QLineF way(corner, nearestIn(shrunk(box, -scale), corner));
    LabelSpot spot{box};
    if (std::abs(corner.x() - box.center().x()) > 0.4 * box.width()) {
        spot.alignment = corner.x() < box.center().x() ? Qt::AlignLeft : Qt::AlignRight;
    }
    if (way.length() > clearance + 5 * scale
        && !touches(shape, shrunk(box, -clearance - 3 * scale))) {
        spot.leader = QLineF(way.unitVector().pointAt(clearance), way.p2());
        spot.cost = 6;
    }
    return spot;
}

std::vector<LabelSpot> Anchor::spotsAround(QSizeF size, const std::vector<double>& gaps) const
{
    // In sixteenths of a turn from straight up. The signs of a flow stand at the upper right.
    constexpr std::array turns{0, 8, 12, 4, 14, 10, 6, 2, 15, 9, 7, 1, 13, 11, 5, 3};
    std::vector<LabelSpot> spots;
    for (const int turn : turns) {
        const double angle = turn * std::numbers::pi / 8;
        const QPointF way(std::sin(angle), -std::cos(angle));
        const QPointF corner = std::ranges::max(
            shape, {}, [way](QPointF point) { return QPointF::dotProduct(point, way); });
        // The box turns a corner to its anchor, or the middle of a side.
        const QPointF half(std::clamp(3 * way.x(), -1.0, 1.0) * size.width() / 2,
                           std::clamp(1.5 * way.y(), -1.0, 1.0) * size.height() / 2);
        for (const double gap : gaps) {
            spots.push_back(
                spotAt(centredAt(corner + way * (clearance + gap * scale) + half, size)));
            spots.back().cost += gap + turn % 2;
        }
    }
    return spots;
}

/// The labels take turns at their best reply to the others. A clash is cheap at first, and each one
/// that lasts gets dearer, until one of the two gives way.
std::vector<int> arrange(std::vector<std::vector<LabelSpot>>& labels)
{
    constexpr int mostTurns = 1200;
    std::vector<int> order(labels.size());
    std::iota(order.begin(), order.end(), 0);
    const std::vector<std::vector<int>> neighbours = neighboursOf(labels, order);
    std::vector<const LabelSpot*> taken(labels.size());
    const auto clash = [&](const LabelSpot& spot, int other) {
        return taken[other] != nullptr && spot.clashesWith(*taken[other]);
    };
    std::vector fines(labels.size(), std::vector<double>(labels.size(), 5));
    const auto reply = [&](int label, double surcharge) {
        double least = infinity;
        for (const LabelSpot& spot : labels[label]) {
            double cost = spot.cost;
            for (auto other = neighbours[label].begin();
                 other != neighbours[label].end() && cost < least; ++other) {
                cost += clash(spot, *other) ? fines[label][*other] + surcharge : 0;
            }
            taken[label] = cost < least ? &spot : taken[label];
            least = std::min(least, cost);
        }
    };
    std::deque<int> waiting(order.begin(), order.end());
    // The turns are counted, so that a hopeless crowd does not slow the picture down.
    for (int turn = 0; turn < sizeOf(labels) + mostTurns && !waiting.empty(); ++turn) {
        const int label = waiting.front();
        waiting.pop_front();
        reply(label, 0);
        for (const int other : neighbours[label]) {
            if (clash(*taken[label], other)) {
                fines[other][label] = fines[label][other] += 8;
                if (std::ranges::count(waiting, other) == 0) {
                    waiting.push_back(other);
                }
            }
        }
    }
    for (const int label : order) {
        reply(label, 1e6); // Room that another has given up may be nearer.
    }
    std::ranges::stable_partition(order, [&](int label) {
        return std::ranges::none_of(neighbours[label],
                                    [&](int other) { return clash(*taken[label], other); });
    });
    for (const int label : order) {
        if (std::vector<LabelSpot>& spots = labels[label]; !spots.empty()) {
            const auto best = spots.begin() + (taken[label] - spots.data());
            std::rotate(spots.begin(), best, best + 1);
        }
    }
    return order;
}

} // namespace gmst::ui
