// What a program written against the first release may hold. It must go on compiling.

#include <core/model/basics.h>
#include <core/model/clustering.h>
#include <core/model/costs.h>
#include <core/model/draft.h>
#include <core/model/edits.h>
#include <core/model/generators.h>
#include <core/model/instance.h>
#include <core/model/layout.h>
#include <core/model/limits.h>
#include <core/model/names.h>
#include <core/model/numbers.h>
#include <core/model/random.h>
#include <core/model/record.h>
#include <core/model/settings.h>
#include <core/model/stop.h>
#include <core/model/tree.h>
#include <core/solver/solve.h>

using namespace gmst;

static_assert(static_cast<int>(CostKind::Table) == 6 && static_cast<int>(Method::Paper) == 2);
static_assert(Names<Method>::words[0] == std::string_view("tree"));

double useReleasedNames()
{
    const Watch watch{Stop().after(60), [](double /*share*/) {}};
    watch.report(0);
    Draft draft = clustered(withPositions(generate({Family::Structured, 4, 3, 100, 1})),
                            parseClustering("centre:3"));
    draft.nodes.push_back(Node{99, "extra", {1, 2}, 0, 0.5});
    const Settings settings{
        Method::Tree, StepRuleKind::Paper, 2, 30, {}, 100, {}, true, false, true, true, 1e-6, 1, 1};
    checkSettings(settings);
    const InstancePtr instance = makeInstance(draft);
    double gap = 0;
    const Result result = solve(instance, settings, watch.stop, [&](const Record& record) {
        const Figures figures = record.figures;
        gap = figures.gap() + sizeOf(breaksOf(*instance, record));
    });
    return gap
           + gapPercent(result.lowerBound,
                        checkedValue(*instance, result.tree.nodes, result.tree.edges))
           + spanningTree(*instance, result.tree.nodes).value + Stopwatch().seconds();
}
