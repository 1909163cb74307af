#include "core/model/limits.h"
#include "core/model/random.h"
#include "core/solver/heuristics/crossing.h"
#include "core/solver/heuristics/selection.h"
#include "core/solver/reductions/bottleneck.h"
#include "core/solver/relaxation/arborescence.h"
#include "core/solver/relaxation/kernel.h"
#include "core/solver/relaxation/link_lengths.h"
#include "core/solver/search.h"
#include "core/solver/solve.h"
#include "tests/support/fixtures.h"

#include <hwy/highway.h>

using namespace gmst;
using namespace gmst::test;

namespace {

/// The cheapest arborescence to cluster 0, over every choice of entering links.
double cheapestByTrial(const ArcGraph& graph, const std::vector<double>& weights,
                       std::vector<int>& parents)
{
    const int cluster = sizeOf(parents);
    if (cluster == sizeOf(graph.liveCount)) {
        for (int walker : parents) {
            for (int steps = 0; steps < cluster; ++steps) {
                walker = parents[walker];
            }
            if (walker != 0) {
                return infinity;
            }
        }
        return 0;
    }
    double best = infinity;
    for (int link = 0; link < sizeOf(graph.links); ++link) {
        if (graph.links[link].to == cluster) {
            parents.push_back(graph.links[link].from);
            best = std::min(best, weights[link] + cheapestByTrial(graph, weights, parents));
            parents.pop_back();
        }
    }
    return best;
}

std::vector<int> randomChoice(const Instance& instance, Random& random)
{
    std::vector<int> nodes(instance.clusterCount());
    for (int cluster = 0; cluster < sizeOf(nodes); ++cluster) {
        nodes[cluster] = instance.members(cluster)[random.below(sizeOf(instance.members(cluster)))];
    }
    return nodes;
}

} // namespace

class PartsTest : public QObject {
    Q_OBJECT

private slots:
    void theArborescenceIsCheapestAndItsDualsHold()
    {
        const Instance instance(generate({Family::Unstructured, 6, 1}));
        Arborescence arborescence;
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            Random random(seed);
            std::vector<Edge> arcs;
            for (int pair = 0; pair < 36; ++pair) {
                if (const Edge arc{pair / 6, pair % 6};
                    arc.to != 0 && arc.to != arc.from && random.below(3) > 0) {
                    arcs.push_back(arc);
                }
            }
            const GraphPtr graph = makeGraph(instance, arcs, {});
            std::vector<double> weights;
            for (const auto& link : graph->links) {
                weights.push_back(random.below(20) - (link.from == 0 ? 0 : 12));
            }
            std::vector<int> parents{0};
            const double expected = cheapestByTrial(*graph, weights, parents);
            QCOMPARE(arborescence.solve(*graph, weights, 0), expected < infinity);
            if (expected == infinity) {
                continue;
            }
            QCOMPARE(arborescence.value(), expected);
            double sum = 0;
            for (int cluster = 1; cluster < 6; ++cluster) {
                sum += weights[arborescence.linkInto(cluster)];
            }
            QCOMPARE(sum, expected);
            for (int link = 0; link < sizeOf(weights); ++link) {
                QVERIFY(weights[link] >= arborescence.paidFor(graph->links)[link]);
            }
        }
    }

    void whatALinkIsPaidIsTheSumOverTheSetsThatItEnters()
    {
        const InstancePtr instance = makeInstance(generate({Family::Structured, 900, 1, 0}));
        const GraphPtr graph =
            makeGraph(*instance, arcsAwayFrom(0, *instance, allEdges(*instance, {})), {});
        Arborescence arborescence;
        QVERIFY(arborescence.solve(*graph, graph->costs, 0));
        QCOMPARE(arborescence.value(), spanningTree(*instance, indicesBelow(900)).value);
        const ClusterSets sets = arborescence.sets();
        const std::vector<double> paid = arborescence.paidFor(graph->links);
        for (int link = 0; link < sizeOf(paid); link += 97) {
            std::set<int> aroundTail;
            for (int set = graph->links[link].from; set != none; set = sets.parents[set]) {
                aroundTail.insert(set);
            }
            double sum = 0;
            for (int set = graph->links[link].to; set != none && !aroundTail.contains(set);
                 set = sets.parents[set]) {
                sum += sets.payments[set];
            }
            QCOMPARE(paid[link], sum);
        }
    }

    void theBottleneckTestKeepsATreeForEveryChoice()
    {
        for (std::uint64_t seed = 0; seed < 300; ++seed) {
            const InstancePtr instance = makeInstance(smallDraft(seed, 16));
            const Problem problem(instance, {}, {});
            Random random(seed);
            for (int trial = 0; trial < 10; ++trial) {
                const std::vector<int> nodes = randomChoice(*instance, random);
                const Tree expected = spanningTree(*instance, nodes);
                const Tree found = Selection(problem, nodes).forest();
                QCOMPARE(found.edges.size() + 1 == nodes.size(), expected.exists());
                QVERIFY(!expected.exists()
                        || std::abs(found.value - expected.value)
                               <= 1e-12 * (100 + std::abs(expected.value)));
            }
        }
    }

    void theBottleneckTestBitesOnEqualCosts()
    {
        Draft draft = generate({Family::Unstructured, 10, 3});
        for (Node& node : draft.nodes) {
            node.position = {};
        }
        QCOMPARE(sizeOf(bottleneckEdges(Instance(draft), {})), 9 * 3 * 3);
    }

    void exchangesArePricedExactly()
    {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            const InstancePtr instance = makeInstance(smallDraft(seed, 10));
            const Problem problem(instance, {}, {});
            Random random(seed);
            Selection selection(problem, randomChoice(*instance, random));
            for (int cluster = 0; cluster < instance->clusterCount(); ++cluster) {
                std::vector<double> values;
                selection.priceExchanges(instance->members(cluster), values);
                for (int index = 0; index < sizeOf(values); ++index) {
                    selection.choose(instance->members(cluster)[index]);
                    const double expected = Selection(problem, selection.nodes()).forest().value;
                    QVERIFY(std::abs(values[index] - expected)
                            <= 1e-12 * (1000 + std::abs(expected)));
                }
            }
        }
    }

    void theVectorKernelStaysWithinItsStatedError()
    {
        const InstancePtr instance = makeInstance(generate({Family::Structured, 90, 2}));
        const Problem problem(instance, {}, {});
        const ArcGraph& graph = *problem.startGraph();
        for (const LayoutPtr& layout :
             {fullLayout(*instance, 0),
              localLayout(*instance, 0, graph, lengthsByCost(*instance, graph), 32)}) {
            Random random(1);
            PriceTable prices = layout->zeros();
            for (int node = 0; node < instance->nodeCount(); ++node) {
                for (int column = 0; column < prices.width(); ++column) {
                    const bool used = layout->owners[instance->clusterOf(node)][column] != none;
                    prices[node][column] =
                        used ? static_cast<float>(std::pow(10.0, 8 * random.unit())) : 0;
                }
            }
            std::vector<float> sums(graph.tails.size());
            kernel::uphill(*layout, prices, graph.tails, graph.heads, sums);
            for (int index = 0; index < graph.arcCount(); ++index) {
                const auto [tail, head] = graph.arc(index);
                double exact = 0;
                for (int commodity = 0; commodity < instance->clusterCount(); ++commodity) {
                    const bool counts = commodity != instance->clusterOf(tail)
                                        && commodity != instance->clusterOf(head);
                    exact += counts ? std::max(0.0, 1.0 * layout->at(prices, head, commodity)
                                                        - layout->at(prices, tail, commodity))
                                    : 0;
                }
                QVERIFY(std::abs(sums[index] - exact)
                        <= kernel::uphillError(layout->width()) * sums[index]);
            }
        }
    }

    void weighingByLinksGivesTheSameGainsAtEveryWidth()
    {
        const InstancePtr instance = makeInstance(generate({Family::Structured, 100, 2}));
        const Problem problem(instance, {}, {});
        const ArcGraph& graph = *problem.startGraph();
        for (const int width : {16, 32, 48, 64, 96}) {
            const LayoutPtr layout =
                localLayout(*instance, 0, graph, lengthsByCost(*instance, graph), width);
            Random random(width);
            PriceTable prices = layout->zeros();
            std::ranges::generate(prices.cells(),
                                  [&] { return static_cast<float>(random.unit()); });
            std::vector<float> sums(graph.tails.size());
            kernel::uphill(*layout, prices, graph.tails, graph.heads, sums);
            std::vector<float> gains(sums.size());
            std::vector<double> weights(sums.size());
            std::vector<double> least(graph.links.size());
            const std::vector<double> prizes(instance->nodeCount());
            kernel::weigh(*layout, prices, graph.links,
                          {graph.tails.data(), graph.heads.data(), graph.costs.data(),
                           prizes.data(), 1, gains.data(), weights.data()},
                          least.data());
            QVERIFY(gains == sums);
        }
    }

    void aCrossedTreeHasTheBetterPatchesOfBoth()
    {
        const InstancePtr instance = makeInstance(generate({Family::Structured, 49, 3}));
        const Problem problem(instance, {}, {});
        const Stop never;
        const Heuristics heuristics{problem, *problem.startGraph(), never};
        const Tree best = solve(instance, {}).tree;
        const auto spoiltAt = [&](int cluster) {
            std::vector<int> nodes = best.nodes;
            const std::vector<int>& members = instance->members(cluster);
            nodes[cluster] = members[nodes[cluster] == members[0] ? 1 : 0];
            return heuristics.span(nodes);
        };
        QVERIFY(spoiltAt(0).value > best.value && spoiltAt(48).value > best.value);
        QCOMPARE(crossed(heuristics, spoiltAt(0), spoiltAt(48)).value, best.value);
    }

    void aRunIsTheSameOnEveryInstructionSet()
    {
        const InstancePtr instance = makeInstance(generate({Family::Unstructured, 36, 3}));
        Settings settings;
        settings.threads = 1;
        settings.maxIterations = 400;
        std::vector<double> bounds;
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            bounds.push_back(solve(instance, settings).dualValue);
        }
        hwy::SetSupportedTargetsForTest(0);
        QCOMPARE(std::ranges::count(bounds, bounds.front()), std::ssize(bounds));
    }

    void aSmoothedSearchIsTheSameOnEveryInstructionSet()
    {
        Settings settings;
        settings.threads = 1;
        settings.maxIterations = 80;
        Solver solver(makeInstance(generate({Family::Unstructured, 36, 3})), settings);
        solver.step();
        std::vector<std::vector<Figures>> runs;
        for (const auto target : hwy::SupportedAndGeneratedTargets()) {
            hwy::SetSupportedTargetsForTest(target);
            std::vector<Figures>& run = runs.emplace_back();
            search(
                solver, {}, [&](const Record& record) { run.push_back(record.figures); },
                Climb::Smoothed);
        }
        hwy::SetSupportedTargetsForTest(0);
        QVERIFY(runs.front().at(0).branch.smoothed);
        QCOMPARE(std::ranges::count(runs, runs.front()), std::ssize(runs));
    }
};

QTEST_GUILESS_MAIN(PartsTest)
#include "parts_test.moc"
