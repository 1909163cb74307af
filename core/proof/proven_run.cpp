#include "core/proof/proven_run.h"

#include "core/model/limits.h"
#include "core/model/tolerance.h"
#include "core/solver/loop.h"

namespace gmst {
namespace {

/// What the run has shown every tree to cost more than, with room for the checker's own rounding.
/// The result and the cutoff are of the levelled instance.
double cutoffOf(const Instance& instance, const Result& result, const Problem* problem)
{
    const auto below = [&](double value) {
        const double room =
            std::min(0.25, allowedGap(instance, value, 0, result.negligibleGap) / 5);
        return std::nextafter(value - room, -infinity);
    };
    if (problem == nullptr) {
        return result.status == Status::Infeasible ? 0 : below(result.lowerBound);
    }
    double cutoff = problem->searchCutoff(result.tree.value);
    if (!problem->provesByIntegers()) {
        cutoff = result.tree.exists() ? below(cutoff) : cutoff;
    }
    return isSettled(result.status) ? cutoff : std::min(cutoff, below(result.lowerBound));
}

/// The largest size of a prize, or of the cost of an edge that passes the bottleneck test.
double largestAmountOf(const Problem& problem)
{
    double largest = 0;
    for (int node = 0; node < problem.instance().nodeCount(); ++node) {
        largest = std::max(
            {largest, std::abs(problem.instance().prize(node)), problem.dearestEdgeAt(node)});
    }
    return largest;
}

} // namespace

void checkProvable(const Instance& instance, const Settings& settings)
{
    if (instance.nodeCount() > limits::nodesInPairs) {
        throw Error("a proof is written for up to " + std::to_string(limits::nodesInPairs)
                    + " nodes, because its checker looks at every pair; solve this instance of "
                    + std::to_string(instance.nodeCount()) + " without one");
    }
    if (!describe(settings.method).keepsTree) {
        throw Error("only the tree method writes a proof, and this run's is "
                    + nameOf(settings.method));
    }
}

ProvenRun::ProvenRun(InstancePtr instance, const Settings& settings, const Stop& stop,
                     const RecordSink& sink, double enough)
    : instance_(std::move(instance))
{
    checkProvable(*instance_, settings);
    Solver solver(instance_, settings);
    solver.reportTo(log_.firstBranch());
    result_ = runToEnd(solver, stop, [&](const Record& record) {
        if (sink) {
            sink(record);
        }
        if (enough < infinity && record.figures.lowerBound >= enough) {
            throw Stopped(false);
        }
    });
    problem_ = solver.problem();
}

void ProvenRun::writeProof(const ByteSink& sink)
{
    writeProofOf(result_, problem_.get(), log_, sink);
}

std::string ProvenRun::proof()
{
    std::string bytes;
    writeProof([&](std::string_view piece) { bytes += piece; });
    return bytes;
}

void writeProofOf(const Result& result, const Problem* problem, ProofLog& log, const ByteSink& sink)
{
    const Levelling& levelling = log.levelling();
    const double cutoff = cutoffOf(*levelling.levelled(), levelling.toLevelled(result), problem);
    log.write(problem != nullptr ? problem->root() : 0, cutoff,
              problem != nullptr ? largestAmountOf(*problem) : limits::magnitude, sink);
}

std::string proofOf(const InstancePtr& instance, const Settings& settings, const Result& reached,
                    const Stop& stop)
{
    Settings own;
    own.integerProof = settings.integerProof;
    own.tolerance = settings.tolerance;
    own.threads = settings.threads;
    std::optional<ProvenRun> run(std::in_place, instance, own, stop, RecordSink{},
                                 reached.lowerBound);
    if (run->result().status == Status::Optimal && run->result().lowerBound < reached.lowerBound) {
        // It ended within the tolerance of its own tree, short of the other's bound.
        own.tolerance = 0;
        run.emplace(instance, own, stop, RecordSink{}, reached.lowerBound);
    }
    stop.check();
    return run->proof();
}

} // namespace gmst
