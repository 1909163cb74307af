#include "ui/scene/label_placer.h"

#include "ui/words/words.h"

namespace gmst::ui {
namespace {

constexpr double lineSpacing = 1.15;

void take(Occupancy& room, const Route& way)
{
    for (const QLineF& line : way.segments()) {
        room.take(line.p1(), line.p2());
    }
}

} // namespace

LabelPlacer::LabelPlacer(const PlacedScene& placed, Naming& naming)
    : placed_(placed), naming_(naming),
      occupancy_(placed.scene.textRoom(placed.drawing), 2 * placed.theme.scale,
                 placed.viewport.toScreen(QPointF())),
      shunned_(occupancy_)
{
    const Scene& scene = placed.scene;
    // The best tree seldom changes, so names can keep clear of it without jumping about.
    for (const Edge edge : scene.marks.best) {
        take(occupancy_, placed.route(edge));
    }
    for (const QRectF& tag : placed.tags) {
        written_.push_back({tag});
    }
    for (const Edge edge : scene.pickedEdges) {
        take(shunned_, placed.route(edge));
    }
    const QRectF near = shrunk(placed.drawing.frame(), -placed.chosenRadius);
    for (int node = 0; node < placed.at.size(); ++node) {
        const QPointF pixel = placed.at[node];
        // Any node may be chosen next, but in a crowd such room for each would leave none.
        if (near.contains(pixel) && (placed.roomy || scene.marks.sites.contains(node))) {
            occupancy_.take(pixel, placed.chosenRadius);
            landmarks_.append(pixel);
        } else if (!placed.isCrowd) {
            occupancy_.take(pixel, placed.nodeRadius);
        } else if (near.contains(pixel) && !scene.marks.eliminated.contains(node)) {
            shunned_.take(centredAt(pixel, QSizeF(2, 2) * placed.nodeRadius));
        }
    }
    for (const Edge edge : scene.shows(Layer::Tree) ? scene.keptClear : std::vector<Edge>{}) {
        // In a crowd an edge is so short that a name would hide all of it.
        take(placed.roomy ? shunned_ : occupancy_, placed.route(edge));
    }
    for (int cluster = 0; cluster < sizeOf(placed.hulls); ++cluster) {
        if (const QRectF bounds = shrunk(placed.hulls[cluster].boundingRect(), -1);
            bounds.intersects(near)) {
            hullsInView_.emplace_back(cluster, bounds);
        }
    }
    for (const auto& [id, ofCluster, offset] : scene.draft->movedNames) {
        const std::vector<Node>& nodes = scene.draft->nodes;
        if (const auto found = std::ranges::find(nodes, id, &Node::id); found != nodes.end()) {
            const int node = static_cast<int>(found - nodes.begin());
            moved_[ofCluster ? std::pair(none, found->cluster) : std::pair(node, none)] =
                placed.at[node] + QPointF(offset.x, offset.y) * placed.theme.scale;
        }
    }
}

void LabelPlacer::nameNodes(const std::vector<NodeText>& texts)
{
    const double share = !placed_.roomy && texts.size() > 30 ? 0.88 : 1; // Of the usual type.
    std::vector<Label> labels;
    QPolygonF owners;
    double area = 0;
    for (const NodeText& each : texts) {
        labels.push_back(labelOf(each.text, placed_.theme.ink, false, share));
        area += labels.back().size.width() * labels.back().size.height();
        owners.append(placed_.at[each.node]);
    }
    // Long leaders would make a thicket of very many names, or of those that outgrow their ground.
    const QSizeF ground = owners.boundingRect().size();
    const bool isThick =
        texts.size() > 80 || (texts.size() > 15 && 2 * area > ground.width() * ground.height());
    std::vector<std::vector<LabelSpot>> spots;
    for (std::size_t each = 0; each < texts.size(); ++each) {
        spots.push_back(spotsOfNode(texts[each].node, labels[each].size, !isThick));
    }
    std::vector<int> order = arrange(spots);
    std::ranges::stable_partition(order, [&](int each) { return isMoved(texts[each].node, none); });
    for (const int each : order) {
        const OnLayer on(placed_.drawing, texts[each].layer);
        name({.node = texts[each].node}, labels[each], spots[each]);
    }
}

std::vector<LabelSpot> LabelPlacer::spotsOfNode(int node, QSizeF size, bool mayGoFar)
{
    const Scene& scene = placed_.scene;
    const double unit = placed_.theme.scale;
    const bool hasSign = scene.draft->nodes[node].demand != Demand::Free
                         || scene.marks.fixed.contains(node)
                         || std::ranges::count(scene.picks, node) > 0;
    const double air = placed_.roomy ? 3 : 1;
    const QPointF own = placed_.at[node];
    const Anchor anchor{QPolygonF({own}), placed_.chosenRadius + (hasSign ? 7 : air) * unit, unit};
    if (isMoved(node, none)) {
        return movedSpot(node, none, anchor, size);
    }
    std::vector<double> gaps{1.5, 4, 11, 20};
    if (mayGoFar && scene.marks.sites.contains(node)) {
        gaps.insert(gaps.end(), {32, 46, 64, 86, 115});
    }
    std::vector<LabelSpot> spots = freeOf(anchor.spotsAround(size, gaps));
    // A reader gives a name to the nearest node that catches the eye, or to one in line with it.
    std::erase_if(spots, [&](const LabelSpot& spot) {
        const double reach =
            spot.leader ? placed_.chosenRadius + 5 * unit : distanceTo(spot.box, own) + 4 * unit;
        const QRectF near = shrunk(spot.box, -reach);
        const QRectF line = spot.box.adjusted(-13 * unit, 0, 13 * unit, 0);
        const bool isPlain = spot.leader || line.contains(own);
        return std::ranges::any_of(landmarks_, [&](QPointF other) {
            return other != own
                   && ((!isPlain && line.contains(other))
                       || (near.contains(other) && distanceTo(spot.box, other) < reach));
        });
    });
    return spots;
}

void LabelPlacer::nameCluster(int cluster)
{
    const QPolygonF& hull = placed_.hulls[cluster];
    const Scene& scene = placed_.scene;
    const char* role = cluster == scene.root && scene.showsRoot() ? " (root)" : "";
    const Label label = labelOf(qs(scene.draft->clusterNames[cluster] + role),
                                mix(placed_.theme.cluster(cluster), placed_.theme.ink, 0.3), true);
    const Anchor anchor{hull, placed_.hullPadding, placed_.theme.scale};
    if (isMoved(none, cluster)) {
        name({.cluster = cluster}, label, movedSpot(none, cluster, anchor, label.size));
        return;
    }
    std::vector<LabelSpot> spots = anchor.spotsAround(label.size, {2, 14, 24, 36});
    const double reachOfSite = placed_.chosenRadius + 6 * placed_.theme.scale;
    std::erase_if(spots, [&](const LabelSpot& spot) { // Its leader would seem to name that site.
        return spot.leader && placed_.isCrowd && std::ranges::any_of(landmarks_, [&](QPointF site) {
                   return QLineF(site, spot.leader->p1()).length() < reachOfSite;
               });
    });
    // A large cluster is named inside, as a country is; a small one's nodes need the room.
    const QRectF bounds = hull.boundingRect();
    const bool isLarge = !placed_.roomy && bounds.width() > label.size.width();
    for (int row = -3; row <= 3; ++row) {
        for (int column = -3; column <= 3; ++column) {
            const QPointF centre =
                bounds.center() + QPointF(column * bounds.width(), row * bounds.height()) / 8;
            if (hull.containsPoint(centre, Qt::OddEvenFill)) {
                spots.push_back({centredAt(centre, label.size),
                                 (isLarge ? -40 : 8) + 2 * std::hypot(row, column)});
            }
        }
    }
    const auto isNearAnother = [&](const QRectF& box, double reach) {
        const QRectF ground = shrunk(box, -reach);
        return std::ranges::any_of(hullsInView_, [&](const auto& other) {
            return other.first != cluster && other.second.intersects(ground)
                   && touches(placed_.hulls[other.first], ground);
        });
    };
    std::erase_if(spots, [&](const LabelSpot& spot) {
        const bool isInside = bounds.contains(spot.box.center())
                              && hull.containsPoint(spot.box.center(), Qt::OddEvenFill);
        return isNearAnother(spot.box, isInside ? 0 : placed_.hullPadding + 2);
    });
    // As a last resort it stands beyond a node's name, which a leader would cut.
    constexpr double beyondName = 20;
    for (const LabelSpot& spot : anchor.spotsAround(label.size, {beyondName})) {
        if (!isNearAnother(spot.box, beyondName * placed_.theme.scale)) {
            spots.push_back({spot.box, spot.cost + 100});
        }
    }
    name({.cluster = cluster}, label, freeOf(spots));
}

void LabelPlacer::note(const Pointer& pointer, const QColor& colour)
{
    const Theme& theme = placed_.theme;
    const bool isOnNode = pointer.otherEnd == none;
    const QPointF target =
        isOnNode ? placed_.at[pointer.node]
                 : placed_.route(Edge{pointer.node, pointer.otherEnd}).headingAt(0.4).p1();
    const Anchor anchor{QPolygonF({target}), isOnNode ? placed_.chosenRadius + 8 * theme.scale : 0,
                        theme.scale};
    const QSizeF size =
        textSize(pointer.note, placed_.textPixels, true) + QSizeF(10, 4) * theme.scale;
    for (const LabelSpot& spot : freeOf(anchor.spotsAround(size, {18, 34, 60, 100}))) {
        if (spot.leader && isClear(spot)) {
            written_.push_back(spot);
            placed_.drawing.line(spot.leader->p1(), spot.leader->p2(), {colour, 1.4 * theme.scale});
            placed_.drawing.polygon(spot.box, theme.background, {colour, 1.4 * theme.scale});
            placed_.drawing.text(spot.box, Qt::AlignCenter, pointer.note, placed_.textPixels,
                                 colour, true);
            return;
        }
    }
    ++naming_.omittedNodes;
}

void LabelPlacer::callOut(const std::vector<Callout>& callouts)
{
    const Marks& marks = placed_.scene.marks;
    const double unit = placed_.theme.scale;
    shunned_ = occupancy_;
    for (const Slide& slide : placed_.motion.tree) {
        take(shunned_, placed_.route(slide));
    }
    for (const Slide& slide : placed_.motion.breaks) {
        take(shunned_, placed_.route(slide));
    }
    for (const Edge edge : marks.ghostEdges) {
        take(shunned_, placed_.route(edge));
    }
    for (const Fine& ghost : marks.ghostBreaks) {
        take(shunned_, placed_.route(ghost.at));
    }
    const QRectF room = shrunk(placed_.scene.textRoom(placed_.drawing), 0.3 * placed_.textPixels);
    for (const auto& [target, text, colour, layer] : callouts) {
        const Label label = labelOf(text, colour, true);
        std::vector<LabelSpot> spots;
        for (const LabelSpot& spot :
             Anchor{QPolygonF({target}), 0, unit}.spotsAround(label.size, {9, 13, 19, 27})) {
            if (room.contains(spot.box) && isClear({spot.box})) {
                // With no leader. The gap is rounded, or the last digit would decide among equals.
                spots.push_back({spot.box, unit * std::round(distanceTo(spot.box, target) / unit)});
            }
        }
        if (const std::vector<LabelSpot> free = freeOf(spots); !spots.empty()) {
            const OnLayer on(placed_.drawing, layer);
            write(label, std::ranges::min(free.empty() ? spots : free, {}, &LabelSpot::cost));
        }
    }
}

LabelPlacer::Label LabelPlacer::labelOf(const QString& text, const QColor& colour, bool bold,
                                        double share) const
{
    const double pixels = share * placed_.textPixels * (bold && placed_.roomy ? 1 : 0.85);
    Label label{wrappedLines(text, pixels, 16 * pixels),
                colour,
                bold,
                pixels,
                {0, (0.9 - lineSpacing) * pixels}};
    for (const QString& line : label.lines) {
        label.size = {std::max(label.size.width(), textSize(line, pixels, bold).width()),
                      label.size.height() + lineSpacing * pixels};
    }
    return label;
}

std::vector<LabelSpot> LabelPlacer::freeOf(std::vector<LabelSpot> spots)
{
    std::erase_if(spots, [&](const LabelSpot& spot) {
        return !occupancy_.isFree(spot.box) || !isClear(spot);
    });
    for (LabelSpot& spot : spots) {
        // Lines matter more than the nodes of a crowd.
        const double covered = shunned_.shareOf(spot.box);
        spot.cost += (placed_.roomy && covered > 0 ? 40 : 0) + 20 * covered
                     + (spot.leader ? costOfLeader(*spot.leader) : 0);
    }
    std::erase_if(spots, [](const LabelSpot& spot) { return spot.cost == infinity; });
    std::ranges::stable_sort(spots, {}, &LabelSpot::cost);
    return spots;
}

/// It may cross a line of the tree, but should not run along one, and never over a landmark.
double LabelPlacer::costOfLeader(const QLineF& leader)
{
    const double unit = placed_.theme.scale;
    const QRectF near =
        shrunk(QRectF(leader.p1(), leader.p2()).normalized(), -placed_.chosenRadius);
    const auto grazes = [&](QPointF node) {
        return near.contains(node)
               && distanceToSegment(node, leader.p1(), leader.p2()) < 0.99 * placed_.chosenRadius;
    };
    if (std::ranges::any_of(landmarks_, grazes)) {
        return infinity;
    }
    double cost = 0;
    const double stride = 5 * unit / leader.length();
    for (int step = 1; step * stride < 1; ++step) {
        cost += occupancy_.isFree(centredAt(leader.pointAt(step * stride), QSizeF(5, 5) * unit))
                    ? 0
                    : 14;
    }
    return cost;
}

std::vector<LabelSpot> LabelPlacer::movedSpot(int node, int cluster, const Anchor& anchor,
                                              QSizeF size) const
{
    // In a smaller picture than the user's, the name stays in view.
    const QPointF half(size.width() / 2 + 2, size.height() / 2 + 2);
    const QRectF room = placed_.scene.textRoom(placed_.drawing);
    const QRectF centres = QRectF(room.topLeft() + half, room.bottomRight() - half).normalized();
    return {anchor.spotAt(centredAt(nearestIn(centres, moved_.at({node, cluster})), size))};
}

bool LabelPlacer::isClear(const LabelSpot& spot) const
{
    return std::ranges::none_of(written_,
                                [&](const LabelSpot& other) { return spot.clashesWith(other); });
}

void LabelPlacer::name(PlacedName owner, const Label& label, const std::vector<LabelSpot>& spots)
{
    for (const LabelSpot& spot : spots) {
        if (isMoved(owner.node, owner.cluster) || isClear(spot)) {
            write(label, spot);
            owner.box = shrunk(spot.box, -2);
            naming_.names.push_back(owner);
            return;
        }
    }
    ++(owner.node == none ? naming_.omittedClusters : naming_.omittedNodes);
}

void LabelPlacer::write(const Label& label, const LabelSpot& spot)
{
    const Theme& theme = placed_.theme;
    written_.push_back(spot);
    if (spot.leader) {
        placed_.drawing.line(spot.leader->p1(), spot.leader->p2(),
                             {withAlpha(label.colour, 0.75), 0.6 * theme.scale});
    }
    if (!shunned_.isFree(spot.box) || !occupancy_.isFree(spot.box)) {
        placed_.drawing.polygon(shrunk(spot.box, -1), withAlpha(theme.background, 0.75));
    }
    QRectF row(spot.box.topLeft(), QSizeF(spot.box.width(), 0.9 * label.pixels));
    for (const QString& line : label.lines) {
        placed_.drawing.text(row, spot.alignment, line, label.pixels, label.colour, label.bold);
        row.translate(0, lineSpacing * label.pixels);
    }
}

} // namespace gmst::ui
