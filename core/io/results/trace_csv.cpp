#include "core/io/results/results.h"

#include "core/io/text/csv_text.h"
#include "core/model/numbers.h"

namespace gmst {

std::string traceHeader(bool namesRuns)
{
    const std::string columns = "iteration,value,lower_bound,upper_bound,gap_percent,step_size,"
                                "step_factor,squared_norm,nodes_left,arcs_left,open_branches,phase";
    return columns + (namesRuns ? ",run\n" : "\n");
}

std::string traceRow(const Figures& figures, const std::string& runName)
{
    std::string row = std::to_string(figures.iteration) + ',';
    for (const double number :
         {figures.value, figures.lowerBound, figures.upperBound, figures.gap(), figures.stepSize,
          figures.stepFactor, figures.squaredNorm}) {
        row += (std::isfinite(number) ? toText(number) : "") + ',';
    }
    for (const int count : {figures.nodesLeft, figures.arcsLeft, figures.openBranches}) {
        row += std::to_string(count) + ',';
    }
    const std::string end = runName.empty() ? "\n" : ',' + csvText(runName) + '\n';
    if (figures.ending) {
        return row + "end" + end;
    }
    if (figures.round > 0) {
        return row + "climb" + end;
    }
    return row + (figures.searching ? "search" : "bound") + end;
}

} // namespace gmst
