#include "ui/diagrams/branches/branch_key.h"

#include "ui/drawing/symbols.h"

#include <set>

namespace gmst::ui {
namespace {

constexpr int squareMarker = 1;
constexpr int triangleMarker = 2;
constexpr int starMarker = 5;

/// The titles stand in the order of the enum.
QString branchStatusTitle(BranchStatus status)
{
    constexpr std::array titles{"split",
                                "waiting",
                                "closed: nothing cheaper",
                                "closed unopened",
                                "closed: one tree left",
                                "closed: no tree left"};
    return titles.at(static_cast<std::size_t>(status));
}

} // namespace

void drawBranchSign(Drawing& drawing, QPointF centre, double radius, BranchStatus status,
                    const Theme& theme)
{
    const double rim = 0.35 * radius;
    switch (status) {
    case BranchStatus::Split:
        drawing.disc(centre, radius, theme.accent);
        break;
    case BranchStatus::Waiting:
        drawing.disc(centre, 0.85 * radius, theme.background, {theme.accent, rim});
        break;
    case BranchStatus::ClosedByBound:
        drawMarker(drawing, centre, radius, squareMarker, theme.warning);
        break;
    case BranchStatus::ClosedUnopened:
        drawMarker(drawing, centre, 0.85 * radius, squareMarker, theme.background,
                   {theme.warning, rim});
        break;
    case BranchStatus::OneTree:
        drawMarker(drawing, centre, radius, triangleMarker, theme.ink);
        break;
    case BranchStatus::NoTree:
        drawCross(drawing, centre, 0.8 * radius, {theme.ink, rim});
        break;
    }
}

void drawBetterTreeSign(Drawing& drawing, QPointF centre, const Theme& theme)
{
    drawMarker(drawing, centre, 4.5 * theme.scale, starMarker, theme.bestLine);
}

double drawBranchKey(Drawing& drawing, const QRectF& box, const TreeSoFar& whole,
                     const Theme& theme)
{
    std::set<BranchStatus> statuses{whole.tree().size() > 1 ? BranchStatus::Waiting
                                                            : whole.status(0)};
    bool hasBetterTree = false;
    for (int branch = 0; branch < whole.tree().size(); ++branch) {
        statuses.insert(whole.status(branch));
        hasBetterTree =
            hasBetterTree || (whole.isWorked(branch) && whole.figuresOf(branch).betterTree);
    }
    QStringList titles;
    for (const BranchStatus status : statuses) {
        titles.append(branchStatusTitle(status));
    }
    if (hasBetterTree) {
        titles.append("better tree found");
    }
    const double pixels = 12 * theme.scale;
    const double sign = 1.3 * pixels;
    std::vector<double> widths;
    for (const QString& title : titles) {
        widths.push_back(sign + textSize(title, pixels).width() + pixels);
    }
    const auto places = flowBoxes(widths, 1.45 * pixels, {box.left(), 0}, box.width());
    const double height = places.back().bottom();
    auto status = statuses.begin();
    for (int entry = 0; entry < sizeOf(places); ++entry) {
        const QRectF place = places[entry].translated(0, box.bottom() - height);
        const QPointF centre(place.left() + 0.45 * sign, place.center().y());
        if (status != statuses.end()) {
            drawBranchSign(drawing, centre, 4.2 * theme.scale, *status, theme);
            ++status;
        } else {
            drawBetterTreeSign(drawing, centre, theme);
        }
        drawing.text(place.adjusted(sign, 0, 0, 0), Qt::AlignLeft, titles[entry], pixels,
                     theme.muted);
    }
    return height;
}

} // namespace gmst::ui
