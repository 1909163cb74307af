#pragma once

#include "core/experiment/plan.h"
#include "core/model/record.h"

#include <map>

namespace gmst {

/// One method on one instance. A figure that is not known is `infinity`.
struct Measurement {
    Method method = Method::Tree;
    int nodes = 0; ///< Zero if the trial failed; then the note says why.
    int clusters = 0;
    double optimum = infinity;    ///< OPT
    double upperBound = infinity; ///< Z_UB
    double lowerBound = infinity; ///< LB, the best dual value.
    double gap = infinity;
    double seconds = infinity; ///< Of processor time, or in an exact plan on the clock.
    std::int64_t iterations = 0;
    std::string note{}; ///< A trial's first row also has the warnings from reading its file.
    Status status = Status::Running; ///< In an exact plan, whose two bounds are the result's.
    bool operator==(const Measurement&) const = default;
};

/// By the trial's place in the plan.
using Measurements = std::map<int, std::vector<Measurement>>;

/// The instance of a trial. Throws an Error if its file cannot be used.
InstancePtr instanceOf(const Plan& plan, const Trial& trial);

/// The settings under which a method is measured: the bare subgradient loop, aimed at Z_UB.
Settings settingsOf(const Plan& plan, const Trial& trial, Method method, double upperBound);

/// Runs the trials that `known` lacks, and reports each as it ends, one at a time. Several run at
/// once, but in an exact plan each has all the threads.
/// A trial that fails gives one measurement with the cause. Returns early if it is stopped.
void runPlan(const Plan& plan, const Measurements& known, const Stop& stop,
             const std::function<void(int trial, const std::vector<Measurement>&)>& report);

} // namespace gmst
