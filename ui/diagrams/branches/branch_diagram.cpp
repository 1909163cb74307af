#include "ui/diagrams/axes.h"
#include "ui/diagrams/branches/branch_controls.h"
#include "ui/diagrams/branches/branch_picture.h"
#include "ui/diagrams/branches/branch_words.h"
#include "ui/diagrams/diagram.h"

namespace gmst::ui {
namespace {

/// The search as a tree that grows with the cursor.
class BranchDiagram : public Diagram {
public:
    Work prepare(const ShownRecord& input) override
    {
        follow(input);
        return {};
    }

    void draw(const ShownRecord& input, Drawing& drawing, const QRectF& box,
              const Theme& theme) override
    {
        follow(input);
        places_ = {};
        reach_ = 14 * theme.scale;
        if (input.index == none) {
            drawNotice(drawing, box, "There is no run to show yet.", theme);
            return;
        }
        places_ = drawBranches(
            {input.project.draft, input.history, tree_, input.index, reached_, columns()}, drawing,
            box, theme);
    }

    QString sentence(const ShownRecord& input) const override
    {
        if (input.index == none) {
            return {};
        }
        const auto about = [&](const BranchTree& tree) {
            return describeSearch(input.project, input.outcome, input.history, tree, input.index);
        };
        return isOf(input) ? about(tree_) : about(BranchTree(input.history));
    }

    QWidget* makeControls(const DiagramContext& context) override
    {
        return new BranchControls(context);
    }

    std::vector<DiagramState> reachableStates(const ShownRecord& /*input*/) const override
    {
        std::vector<DiagramState> all;
        for (const auto& spot : places_.spots) {
            if (const int record = tree_[spot.branch].record; record != none) {
                all.push_back({.name = {}, .pixel = spot.pixel, .index = record});
            }
        }
        return all;
    }

    void press(const DiagramContext& context, QPointF pixel) override
    {
        grip_ = columnAt(pixel);
        if (const int branch = branchAt(context, pixel);
            branch != none && tree_[branch].record <= reached_) {
            goTo(context, branch);
        }
    }

    void drag(const DiagramContext& /*context*/, QPointF pixel) override
    {
        show(columns().low + grip_ - columnAt(pixel), columns().span());
    }

    void doubleClick(const DiagramContext& context, QPointF pixel) override
    {
        if (branchAt(context, pixel) == none) {
            zoom_.reset();
        }
    }

    QString point(const DiagramContext& context, std::optional<QPointF> pixel) override
    {
        const int branch = pixel ? branchAt(context, *pixel) : none;
        if (branch == none) {
            return {};
        }
        const Run& run = context.run;
        return describeTreeBranch(run.project().draft, TreeSoFar(tree_, run.history(), reached_),
                                  branch)
            .replace(". ", ".\n");
    }

    void zoom(double factor, QPointF about) override { zoomAbout(factor, columnAt(about)); }

    QList<Qt::Key> keys() const override
    {
        return {Qt::Key_Up, Qt::Key_Down, Qt::Key_Plus, Qt::Key_Equal, Qt::Key_Minus};
    }

    void key(const DiagramContext& context, Qt::Key code, bool shift) override
    {
        follow(context.cursor.shown());
        const int branch = tree_.branchOf(index_);
        if (code == Qt::Key_Up) {
            goTo(context, branch == none ? 0 : tree_[branch].children.at(shift ? 1 : 0));
        } else if (code == Qt::Key_Down) {
            goTo(context, branch == none ? none : tree_[branch].parent);
        } else {
            zoomAbout(code == Qt::Key_Minus ? 0.5 : 2, tree_[std::max(0, branch)].column + 0.5);
        }
    }

private:
    /// Each run makes an instance of its own, and only ever adds records.
    bool isOf(const ShownRecord& input) const
    {
        return instance_ == input.outcome.instance && recordCount_ == input.history.size();
    }

    void follow(const ShownRecord& input)
    {
        if (instance_ != input.outcome.instance) {
            zoom_.reset();
            places_ = {};
            reached_ = none;
        }
        if (!isOf(input)) {
            tree_ = BranchTree(input.history);
            instance_ = input.outcome.instance;
            recordCount_ = input.history.size();
        }
        const int branch = tree_.branchOf(input.index);
        if (branch == none) {
            places_.spots.clear();
        }
        reached_ = branch == none ? input.index : std::max(reached_, input.index);
        if (std::exchange(index_, input.index) != input.index) {
            bringIntoView(tree_[std::max(0, branch)].column);
        }
    }

    Range columns() const { return zoom_.value_or(Range{0, static_cast<double>(tree_.size())}); }

    double columnAt(QPointF pixel) const
    {
        const double share =
            (pixel.x() - places_.area.left()) / std::max(1.0, places_.area.width());
        return columns().low + share * columns().span();
    }

    void show(double firstColumn, double span)
    {
        if (span >= tree_.size()) {
            zoom_.reset();
        } else {
            const double low = std::clamp(firstColumn, 0.0, tree_.size() - span);
            zoom_ = Range{low, low + span};
        }
    }

    void zoomAbout(double factor, double column)
    {
        constexpr double fewestColumns = 7;
        const Range before = columns();
        const double span = std::max(fewestColumns, before.span() / factor);
        show(column - (column - before.low) * span / before.span(), span);
    }

    void bringIntoView(int column)
    {
        if (column + 0.5 < columns().low || column + 0.5 > columns().high) {
            show(column + 0.5 - columns().span() / 2, columns().span());
        }
    }

    /// The nearest within reach, or `none`.
    int branchAt(const DiagramContext& context, QPointF pixel)
    {
        follow(context.cursor.shown());
        int nearest = none;
        double least = reach_;
        for (const auto& spot : places_.spots) {
            if (const double distance = QLineF(spot.pixel, pixel).length(); distance < least) {
                least = distance;
                nearest = spot.branch;
            }
        }
        return nearest;
    }

    void goTo(const DiagramContext& context, int branch) const
    {
        if (branch != none && tree_[branch].record != none) {
            context.playback.seekBranch(tree_[branch].record);
        }
    }

    BranchTree tree_;
    InstancePtr instance_;
    int recordCount_ = 0;
    int index_ = none;
    int reached_ = none; ///< The farthest record since the cursor entered the search.
    std::optional<Range> zoom_;
    BranchPlaces places_;
    double reach_ = 0; ///< How near a click must be to a branch.
    double grip_ = 0;  ///< The column that a drag holds.
};

} // namespace

std::unique_ptr<Diagram> makeBranchDiagram()
{
    return std::make_unique<BranchDiagram>();
}

} // namespace gmst::ui
