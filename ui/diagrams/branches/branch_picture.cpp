#include "ui/diagrams/branches/branch_picture.h"

#include "ui/diagrams/axes.h"
#include "ui/diagrams/branches/branch_key.h"
#include "ui/diagrams/branches/branch_words.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

// Widths on the screen, before the theme's scale.
constexpr double narrowestPart = 7;
constexpr double columnForSigns = 2.5;
constexpr double columnForLabels = 9;

class BranchPainter {
public:
    BranchPainter(const SearchView& searchView, Drawing& drawing, const Theme& theme)
        : searchView_(searchView), tree_(searchView.tree),
          now_(tree_, searchView.history, searchView.index),
          whole_(tree_, searchView.history, tree_.lastRecord()), drawing_(drawing), theme_(theme),
          unit_(theme.scale), current_(tree_.branchOf(searchView.index))
    {
    }

    BranchPlaces draw(const QRectF& box)
    {
        const double keyHeight = drawBranchKey(drawing_, box, whole_, theme_);
        bounds_ = boundsOnShow();
        drawAxis(box.adjusted(0, 0, 0, -keyHeight - 2 * unit_));
        if (area_.width() < 10 || area_.height() < 10) {
            return {};
        }
        const QRectF frame = drawing_.frame();
        const QRectF room = area_.adjusted(0, -10 * unit_, 0, 0);
        drawing_.setFrame(room.intersected(frame));
        Callouts callouts(drawing_, room, theme_);
        drawBestTree(callouts);
        if (searchView_.reached > searchView_.index) {
            Theme faint = theme_;
            for (QColor* colour : {&faint.ink, &faint.muted, &faint.accent, &faint.warning}) {
                *colour = mix(*colour, theme_.background, 0.72);
            }
            const TreeSoFar later(tree_, searchView_.history, searchView_.reached);
            drawSigns(later, drawLimbs(later, faint), faint);
        }
        const std::vector<int> shown = drawLimbs(now_, theme_);
        drawPath();
        drawSigns(now_, shown, theme_);
        drawBetterTreesAndCursor(callouts);
        drawLabels(shown, callouts);
        drawing_.setFrame(frame);
        return {area_, spots_};
    }

private:
    double columnWidth() const { return area_.width() / searchView_.columns.span(); }
    double radius() const { return std::clamp(0.5 * columnWidth(), 2.2 * unit_, 5.5 * unit_); }

    bool isOnShow(int first, int count) const
    {
        return first + count > searchView_.columns.low && first < searchView_.columns.high;
    }

    /// A bound beyond the top is drawn there. One below the foot falls outside the picture.
    double yOf(double bound) const
    {
        const double share = (bound - bounds_.low) / bounds_.span();
        return area_.bottom() - area_.height() * std::clamp(share, -1.0, 1.0);
    }

    QPointF pixelOf(const TreeSoFar& soFar, int branch) const
    {
        return {area_.left()
                    + (tree_[branch].column + 0.5 - searchView_.columns.low) * columnWidth(),
                yOf(soFar.bound(branch))};
    }

    /// From the lowest branch on show to a little above the best tree.
    Range boundsOnShow() const
    {
        const TreeSoFar& soFar = current_ == none ? now_ : whole_;
        Range found{infinity, -infinity};
        for (int branch = 0; branch < tree_.size(); ++branch) {
            if (soFar.exists(branch) && isOnShow(tree_[branch].column, 1)
                && std::isfinite(soFar.bound(branch))) {
                found.extendTo(soFar.bound(branch));
            }
        }
        const double best = now_.now().upperBound;
        if (found.low > found.high) {
            found = {now_.now().lowerBound, now_.now().lowerBound};
        }
        const double top = best < infinity ? best : found.high;
        const double low = std::min({found.low, top, now_.now().branch.cutoff});
        if (!std::isfinite(low)) {
            return {};
        }
        // Bounds that differ only by the tolerance must not be spread into a gap.
        const double slack = Settings{}.tolerance * std::abs(top);
        const double span = top - low > 2 * slack ? top - low : std::max(1.0, 1000 * slack);
        return {top - 1.16 * span, top + 0.2 * span};
    }

    void drawAxis(const QRectF& box)
    {
        const double pixels = axisPixels * unit_;
        // The margin below keeps the lowest tick's label clear of the key.
        const PlotLayout layout = layOutUpAxis(
            {bounds_}, box.adjusted(0, 1.6 * pixels, -2 * unit_, -0.2 * pixels), pixels);
        area_ = layout.area;
        drawUpAxis(drawing_, layout, UpAxisStyle::TickMarks, theme_);
        drawing_.text({box.left(), box.top(), box.width(), 1.2 * pixels}, Qt::AlignLeft, "bound",
                      pixels, theme_.ink);
        if (const double best = now_.now().upperBound; best < infinity) {
            drawBestTreeTitle(
                {area_.left() + 3 * pixels, box.top(), area_.width() - 3 * pixels, 1.2 * pixels},
                best);
        }
    }

    /// Above the picture, where no branch can cover it.
    void drawBestTreeTitle(const QRectF& row, double best)
    {
        const double pixels = axisPixels * unit_;
        const QString title = "best tree " + numberText(best);
        drawing_.text(row, Qt::AlignRight, title, pixels, theme_.bestLine, true);
        const QPointF end(row.right() - textSize(title, pixels, true).width() - 0.5 * pixels,
                          row.center().y());
        drawing_.line(end - QPointF(2 * pixels, 0), end, bestStroke());
    }

    Stroke bestStroke() const { return {theme_.bestLine, 2 * unit_, Qt::DashLine}; }

    /// The line, and a wash over the heights at which a branch closes.
    void drawBestTree(Callouts& callouts)
    {
        const Figures& figures = now_.now();
        if (figures.upperBound == infinity) {
            return;
        }
        QRectF closing = area_;
        closing.setBottom(yOf(std::min(figures.upperBound, figures.branch.cutoff)));
        drawing_.polygon(closing, withAlpha(theme_.bestLine, 0.1));
        const QLineF line(area_.left(), yOf(figures.upperBound), area_.right(),
                          yOf(figures.upperBound));
        drawing_.line(line.p1(), line.p2(), bestStroke());
        callouts.avoid(line);
    }

    /// From the parent across, and then up by as much as the decision has raised the bound.
    std::array<QLineF, 2> limbOf(const TreeSoFar& soFar, int branch) const
    {
        const QPointF from = pixelOf(soFar, tree_[branch].parent);
        const QPointF to = pixelOf(soFar, branch);
        const QPointF corner(to.x(), from.y());
        return {QLineF(from, corner), QLineF(corner, to)};
    }

    /// For each branch, the highest bound that grows from it.
    std::vector<double> topsOf(const TreeSoFar& soFar) const
    {
        std::vector<double> tops(tree_.size(), -infinity);
        for (int branch = tree_.size() - 1; branch >= 0; --branch) {
            if (soFar.exists(branch)) {
                tops[branch] = std::max(tops[branch], soFar.bound(branch));
            }
            if (branch > 0) {
                tops[tree_[branch].parent] = std::max(tops[tree_[branch].parent], tops[branch]);
            }
        }
        return tops;
    }

    /// Returns the branches that are wide enough to draw, parents first.
    std::vector<int> drawLimbs(const TreeSoFar& soFar, const Theme& theme)
    {
        const std::vector<double> tops = topsOf(soFar);
        const Stroke stroke{theme.muted, (columnWidth() > 6 * unit_ ? 1.3 : 0.8) * unit_};
        std::vector<int> shown{0};
        for (int next = 0; next < sizeOf(shown); ++next) {
            const int index = shown[next];
            const TreeBranch& branch = tree_[index];
            if (!soFar.isWorked(index) || branch.width == 1
                || !isOnShow(branch.firstColumn, branch.width)) {
                continue;
            }
            if (branch.width * columnWidth() < narrowestPart * unit_) {
                const QPointF foot = pixelOf(soFar, index);
                drawing_.line(foot, {foot.x(), yOf(tops[index])}, stroke);
                continue;
            }
            for (const int child : branch.children) {
                for (const QLineF& line : limbOf(soFar, child)) {
                    drawing_.line(line.p1(), line.p2(), stroke);
                }
                shown.push_back(child);
            }
        }
        return shown;
    }

    void drawPath()
    {
        for (int branch = current_; branch > 0; branch = tree_[branch].parent) {
            for (const QLineF& line : limbOf(now_, branch)) {
                drawing_.line(line.p1(), line.p2(), {theme_.accent, 2.6 * unit_});
            }
        }
    }

    /// In a crowd, only the larger parts and what is still to do get a sign.
    void drawSigns(const TreeSoFar& soFar, const std::vector<int>& shown, const Theme& theme)
    {
        for (const int branch : shown) {
            const QPointF pixel = pixelOf(soFar, branch);
            const BranchStatus status = soFar.status(branch);
            if (!isOnShow(tree_[branch].column, 1)) {
                continue;
            }
            spots_.push_back({pixel, branch});
            if (columnWidth() >= columnForSigns * unit_ || status == BranchStatus::Waiting
                || tree_[branch].width * columnWidth() > 6 * narrowestPart * unit_) {
                drawBranchSign(drawing_, pixel, radius(), status, theme);
            }
        }
    }

    void drawBetterTreesAndCursor(Callouts& callouts)
    {
        const double ring = radius() + 4 * unit_;
        for (int branch = 0; branch < tree_.size(); ++branch) {
            if (now_.isWorked(branch) && now_.figuresOf(branch).betterTree) {
                const QPointF place = pixelOf(now_, branch) + QPointF(ring, -ring);
                drawBetterTreeSign(drawing_, place, theme_);
                callouts.avoid(centredAt(place, QSizeF(12, 12) * unit_));
            }
        }
        if (current_ != none) {
            const QPointF pixel = pixelOf(now_, current_);
            drawBranchSign(drawing_, pixel, std::max(radius(), 3.5 * unit_), now_.status(current_),
                           theme_);
            drawing_.disc(pixel, ring, Qt::transparent, {theme_.ink, 1.6 * unit_});
            callouts.avoid(centredAt(pixel, {2 * ring, 2 * ring}));
        }
    }

    /// Those on the way to the cursor's branch come first, and the others go where there is room.
    void drawLabels(const std::vector<int>& shown, Callouts& callouts)
    {
        std::vector<int> labelled;
        for (int branch = current_; branch > 0; branch = tree_[branch].parent) {
            labelled.push_back(branch);
        }
        const int pathLength = sizeOf(labelled);
        for (const int branch : shown) {
            if (columnWidth() >= columnForSigns * unit_) {
                callouts.avoid(centredAt(pixelOf(now_, branch), QSizeF(2, 2) * radius()));
            }
            if (branch == 0) {
                continue;
            }
            for (const QLineF& line : limbOf(now_, branch)) {
                callouts.avoid(line);
            }
            const bool hasRoom = columnWidth() >= columnForLabels * unit_
                                 || tree_[tree_[branch].parent].width * columnWidth() > 90 * unit_;
            if (hasRoom && std::ranges::count(labelled, branch) == 0) {
                labelled.push_back(branch);
            }
        }
        if (tree_.size() == 1) { // It may lie on the frame, with no room under it.
            callouts.add(pixelOf(now_, 0), "all trees, not split", theme_.ink, true);
        } else {
            callouts.addOn(pixelOf(now_, 0) + QPointF(0, radius() + 13 * unit_), "all trees",
                           theme_.ink);
        }
        for (int place = 0; place < sizeOf(labelled); ++place) {
            labelLimb(labelled[place], place < pathLength ? theme_.accent : theme_.ink, callouts);
        }
        if (current_ != none && std::isfinite(now_.bound(current_))) {
            callouts.add(pixelOf(now_, current_), numberText(now_.bound(current_)), theme_.ink,
                         true);
        }
    }

    /// Under the limb's arm if it can, and else over it or beside its upright.
    void labelLimb(int branch, const QColor& colour, Callouts& callouts) const
    {
        const QString text = decisionText(searchView_.draft, tree_[branch].decision);
        const auto [arm, upright] = limbOf(now_, branch);
        const QSizeF size = textSize(text, 11 * unit_);
        const QPointF down(0, size.height() / 2 + 2 * unit_);
        const QPointF outward((arm.dx() < 0 ? -1 : 1) * (size.width() / 2 + 5 * unit_), 0);
        std::vector<QPointF> places{arm.center() + down, arm.p2() + down,
                                    arm.p2() + down + QPointF(0, radius())};
        if (upright.length() > size.height()) {
            places.insert(places.end(), {arm.center() - down, upright.center() + outward,
                                         upright.center() - outward});
        }
        for (const QPointF place : places) {
            if (callouts.addOn(place, text, colour)) {
                return;
            }
        }
    }

    const SearchView& searchView_;
    const BranchTree& tree_;
    const TreeSoFar now_;
    const TreeSoFar whole_;
    Drawing& drawing_;
    const Theme& theme_;
    const double unit_;
    const int current_; ///< The branch under the cursor, or `none`.
    Range bounds_;
    QRectF area_;
    std::vector<BranchPlaces::Spot> spots_;
};

} // namespace

BranchPlaces drawBranches(const SearchView& searchView, Drawing& drawing, const QRectF& box,
                          const Theme& theme)
{
    return BranchPainter(searchView, drawing, theme).draw(box);
}

} // namespace gmst::ui
