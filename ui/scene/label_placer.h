#pragma once

#include "ui/scene/label_spots.h"
#include "ui/scene/occupancy.h"
#include "ui/scene/scene.h"

namespace gmst::ui {

/// Writes texts into a scene, each in the best place that those before it have left.
/// A long name takes several lines. One with no room beside its owner moves away, on a leader.
class LabelPlacer {
public:
    /// It adds to the naming.
    LabelPlacer(const PlacedScene& placed, Naming& naming);

    /// Whether the user has put the name of this node, or of this cluster, somewhere.
    bool isMoved(int node, int cluster) const { return moved_.contains({node, cluster}); }

    struct NodeText {
        int node;
        QString text;
        Layer layer;
    };
    /// They give way to each other, so that as many as can be find room.
    void nameNodes(const std::vector<NodeText>& texts);
    /// On no other cluster's ground.
    void nameCluster(int cluster);
    /// A pointer's note, on a plate at the end of a short line.
    void note(const Pointer& pointer, const QColor& colour);
    /// They change with every record, so they come last, and the names need not dodge them. One
    /// with no free place covers the lines, on a plate, but never another text.
    void callOut(const std::vector<Callout>& callouts);

private:
    struct Label {
        QStringList lines;
        QColor colour;
        bool bold;
        double pixels;
        QSizeF size;
    };

    Label labelOf(const QString& text, const QColor& colour, bool bold, double share = 1) const;
    /// Those that are free, cheapest first, with the cost of what they cover.
    std::vector<LabelSpot> freeOf(std::vector<LabelSpot> spots);
    double costOfLeader(const QLineF& leader);
    std::vector<LabelSpot> spotsOfNode(int node, QSizeF size, bool mayGoFar);
    /// The user's spot for the name of this node or cluster.
    std::vector<LabelSpot> movedSpot(int node, int cluster, const Anchor& anchor,
                                     QSizeF size) const;
    /// Of the texts so far.
    bool isClear(const LabelSpot& spot) const;
    void name(PlacedName owner, const Label& label, const std::vector<LabelSpot>& spots);
    void write(const Label& label, const LabelSpot& spot);

    const PlacedScene& placed_;
    Naming& naming_;
    QPolygonF landmarks_; ///< The nodes in view that catch the eye: in a crowd, the best tree's.
    std::vector<std::pair<int, QRectF>> hullsInView_; ///< Each cluster with its bounds.
    std::map<std::pair<int, int>, QPointF> moved_;    ///< The centres, by node and cluster.
    std::vector<LabelSpot> written_;
    Occupancy occupancy_;
    Occupancy shunned_; ///< What a name covers, on a plate, only if it has no better place.
};

} // namespace gmst::ui
