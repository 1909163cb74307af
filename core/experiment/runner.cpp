#include "core/experiment/runner.h"

#include "core/model/threads.h"
#include "core/solver/loop.h"

#include <boost/algorithm/string/replace.hpp>
#define BOOST_CHRONO_HEADER_ONLY
#include <boost/chrono/thread_clock.hpp>

#include <mutex>

namespace gmst {
namespace {

/// The processor time of this thread, which other trials and other programs do not add to.
double processorSeconds()
{
    return boost::chrono::duration<double>(boost::chrono::thread_clock::now().time_since_epoch())
        .count();
}

Measurement measure(const Plan& plan, const InstancePtr& instance, const Settings& settings,
                    const Result& exact, const Stop& stop)
{
    Measurement row{settings.method, instance->nodeCount(), instance->clusterCount(),
                    exact.tree.value, settings.upperBound.value_or(infinity)};
    row.note = exact.status == Status::Optimal ? "" : "OPT is the best tree found, not proven";
    const double start = processorSeconds();
    const Stop limited = stop.after(settings.timeLimit.value_or(infinity));
    Solver solver(instance, settings);
    solver.offer(exact.tree);
    try {
        runLoop(solver, limited);
    } catch (const Error& error) {
        row.note = error.what();
        return row;
    }
    const Result result = solver.result();
    row.seconds = processorSeconds() - start;
    row.iterations = result.iterations;
    if (result.status == Status::TimeLimit) {
        row.note += row.note.empty() ? "time limit" : "; time limit";
    }
    if (result.iterations > 0) {
        row.lowerBound = result.dualValue;
        if (!plan.isPaper()) {
            row.gap = gapPercent(row.lowerBound, row.optimum);
        } else if (row.lowerBound > 0) {
            row.gap = 100 * (row.upperBound - row.lowerBound) / row.lowerBound;
        }
    }
    return row;
}

Solvable inputOf(const Plan& plan, const Trial& trial)
{
    if (!trial.recipe) {
        return loadInstance(trial.source, plan.read);
    }
    const Draft draft = generate(*trial.recipe);
    return {{draft, {}}, makeInstance(draft)};
}

Measurement measureExactly(const Plan& plan, const Trial& trial, const InstancePtr& instance,
                           const Stop& stop)
{
    Settings settings = plan.settings;
    settings.seed = trial.seed;
    const Result result = solve(instance, settings, stop);
    return {.nodes = instance->nodeCount(),
            .clusters = instance->clusterCount(),
            .upperBound = result.tree.value,
            .lowerBound = result.lowerBound,
            .gap = result.gap(),
            .seconds = result.seconds,
            .iterations = result.iterations,
            .note = result.status == Status::Stalled ? describeStall(result.stall) : "",
            .status = result.status};
}

std::vector<Measurement> measureMethods(const Plan& plan, const Trial& trial,
                                        const InstancePtr& instance, const Stop& stop)
{
    Settings settings;
    settings.threads = 1;
    settings.seed = trial.seed;
    settings.timeLimit = plan.settings.timeLimit;
    const Result exact = solve(instance, settings, stop);
    if (!exact.tree.exists()) {
        throw Error(exact.status == Status::Infeasible ? "infeasible"
                                                       : "no tree was found in time");
    }
    std::vector<Measurement> rows;
    for (const Method method : plan.methods) {
        for (const double margin : trial.margins) {
            rows.push_back(measure(plan, instance,
                                   settingsOf(plan, trial, method, exact.tree.value + margin),
                                   exact, stop));
        }
    }
    return rows;
}

std::vector<Measurement> runTrial(const Plan& plan, const Trial& trial, const Stop& stop)
{
    try {
        const Solvable input = inputOf(plan, trial);
        std::vector<Measurement> rows =
            plan.isExact ? std::vector{measureExactly(plan, trial, input.instance, stop)}
                         : measureMethods(plan, trial, input.instance, stop);
        for (const std::string& warning : input.warnings) {
            std::string& note = rows.front().note;
            note += (note.empty() ? "" : "; ") + warning;
        }
        return rows;
    } catch (const Error& error) {
        return {Measurement{
            .note = boost::replace_all_copy(std::string(error.what()), trial.source, trial.name)}};
    } catch (const std::bad_alloc&) {
        return {Measurement{.note = "there is not enough memory"}};
    }
}

} // namespace

InstancePtr instanceOf(const Plan& plan, const Trial& trial)
{
    return inputOf(plan, trial).instance;
}

Settings settingsOf(const Plan& plan, const Trial& trial, Method method, double upperBound)
{
    Settings settings = plan.settings;
    settings.method = method;
    settings.upperBound = upperBound;
    settings.seed = trial.seed;
    settings.reductions = settings.heuristics = settings.integerProof = false;
    return settings;
}

void runPlan(const Plan& plan, const Measurements& known, const Stop& stop,
             const std::function<void(int trial, const std::vector<Measurement>&)>& report)
{
    std::atomic<int> next = 0;
    std::mutex mutex;
    const auto work = [&](int /*thread*/) {
        try {
            for (int trial = next++; trial < sizeOf(plan.trials); trial = next++) {
                if (!known.contains(trial)) {
                    const auto rows = runTrial(plan, plan.trials[trial], stop);
                    stop.check(); // Rows that were cut short must not count as done.
                    const std::scoped_lock lock(mutex);
                    report(trial, rows);
                }
            }
        } catch (const Stopped&) {
            return;
        } catch (...) {
            next = sizeOf(plan.trials);
            throw;
        }
    };
    runOnThreads(plan.isExact ? 1 : plan.settings.effectiveThreads(), work);
}

} // namespace gmst
