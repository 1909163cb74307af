// The price kernel and one iteration, on 1,000 nodes in 200 clusters.

#include "core/model/generators.h"
#include "core/solver/solver.h"

#include <benchmark/benchmark.h>

using namespace gmst;

namespace {

/// The layout is 32 prices wide after 100 iterations, and 64 after 300.
Solver solverAfter(std::int64_t iterations, Method method = Method::Tree)
{
    Settings settings;
    settings.method = method;
    Solver solver(makeInstance(generate({Family::Structured, 200, 5, 0, 1})), settings);
    while (solver.iterations() < iterations) {
        solver.step();
    }
    return solver;
}

void kernelVectorised(benchmark::State& state)
{
    const Solver solver = solverAfter(state.range());
    const Pricing pricing = solver.ascent().pricing();
    const ArcGraph& graph = pricing.graph;
    const std::vector<double> prizes(graph.alive.size());
    std::vector<float> gains(graph.tails.size());
    std::vector<double> weights(graph.tails.size());
    std::vector<double> least(graph.links.size());
    for ([[maybe_unused]] const auto round : state) {
        kernel::weigh(pricing.layout, pricing.prices, graph.links,
                      {graph.tails.data(), graph.heads.data(), graph.costs.data(), prizes.data(), 1,
                       gains.data(), weights.data()},
                      least.data());
        benchmark::DoNotOptimize(least.data());
    }
    state.SetItemsProcessed(state.iterations() * pricing.graph.arcCount());
}

void kernelPlain(benchmark::State& state)
{
    const Solver solver = solverAfter(state.range());
    const Pricing pricing = solver.ascent().pricing();
    for ([[maybe_unused]] const auto round : state) {
        for (int arc = 0; arc < pricing.graph.arcCount(); ++arc) {
            benchmark::DoNotOptimize(
                kernel::uphillPlain<float>(pricing.layout, pricing.prices, pricing.graph.arc(arc)));
        }
    }
    state.SetItemsProcessed(state.iterations() * pricing.graph.arcCount());
}

/// The mean of iterations 51 to 100, heuristics and reductions included.
void iteration(benchmark::State& state, Method method)
{
    constexpr int batch = 50;
    const Solver start = solverAfter(batch, method);
    while (state.KeepRunningBatch(batch)) {
        Solver solver = start;
        for (int count = 0; count < batch; ++count) {
            benchmark::DoNotOptimize(solver.step());
        }
    }
}

BENCHMARK(kernelVectorised)->Arg(100)->Arg(300)->Unit(benchmark::kMicrosecond);
BENCHMARK(kernelPlain)->Arg(100)->Arg(300)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(iteration, tree, Method::Tree)->Unit(benchmark::kMicrosecond);
BENCHMARK_CAPTURE(iteration, paper, Method::Paper)->Unit(benchmark::kMicrosecond);

} // namespace

BENCHMARK_MAIN();
