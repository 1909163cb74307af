#include "core/io/results/results.h"

#include "core/model/numbers.h"

namespace gmst {

std::string traceHeader()
{
    return "iteration,value,lower_bound,upper_bound,gap_percent,step_size,step_factor,squared_norm,"
           "nodes_left,arcs_left,open_branches,phase\n";
}

std::string traceRow(const Figures& figures)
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
    if (figures.ending) {
        return row + "end\n";
    }
    if (figures.round > 0) {
        return row + "climb\n";
    }
    return row + (figures.searching ? "search\n" : "bound\n");
}

} // namespace gmst
