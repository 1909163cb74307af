#include "ui/window/panels/chart_readout.h"

#include "ui/chart/run_plots.h"
#include "ui/words/words.h"

namespace gmst::ui {

QString readoutAt(const ChartData& data, int position)
{
    const RunScale scale = scaleOf(data);
    QString rows;
    const auto add = [&](const QString& name, const QString& value) {
        rows += "<tr><td>" + name.toHtmlEscaped() + "&nbsp;&nbsp;</td><td align=right>" + value
                + "</td></tr>";
    };
    if (const Figures* figures = scale.figuresAt(data.figures.first(data.shown), position)) {
        add("Current value", numberText(figures->value));
        add("Lower bound", numberText(figures->lowerBound));
        add("Best tree", numberText(figures->upperBound));
        add("Gap", gapText(figures->gap()));
        if (figures->round > 0) {
            add("Nodes left", numberText(figures->nodesLeft));
        } else if (!figures->searching) {
            add("Step size", numberText(figures->stepSize));
            add("Subgradient norm", numberText(std::sqrt(figures->squaredNorm)));
        }
    }
    for (const PinnedRun& pin : data.pins) {
        if (const Figures* pinned = scale.figuresAt(*pin.figures, position)) {
            add(pin.name, numberText(pinned->lowerBound));
        }
    }
    const int branch = position - scale.iterations();
    const QString title = branch > 0 && scale.branches() > 0 ? "Branch " + numberText(branch)
                                                             : "Iteration " + numberText(position);
    return rows.isEmpty()
               ? ""
               : "<b>" + title + "</b><table style='white-space:pre'>" + rows + "</table>";
}

} // namespace gmst::ui
