#include "core/model/random.h"
#include "core/solver/solve.h"
#include "tests/support/fixtures.h"

#include <bit>

// Saved forks, pins and lessons hold no results, and name iterations by number. So on up to 200
// nodes, the iterations before the search must stay those that the files were saved with. If this
// test fails, mend the solver and not the figures.

using namespace gmst;
using namespace gmst::test;

namespace {

enum class Costs : std::uint8_t { Rounded, Exact, ExactOnAGrid, Decimal };

/// Grids and decimals have ties, which the last bits of a sum decide.
Draft seededDraft(Costs costs, std::uint64_t seed)
{
    const bool large = seed % 5 == 0; // Commodities then share columns.
    const Family family = seed % 4 == 1 ? Family::Structured : Family::Unstructured;
    Draft draft = generate({family, large ? 40 : 12, 5, 0, seed});
    draft.costKind = costs == Costs::Rounded ? CostKind::Euc2d : CostKind::Exact;
    Random random(seed);
    for (Node& node : draft.nodes) {
        if (costs == Costs::ExactOnAGrid) {
            node.position = {std::round(node.position.x / 5), std::round(node.position.y / 5)};
        }
        if (seed % 2 == 1) {
            node.prize = random.below(8) / (costs == Costs::Rounded ? 1.0 : 10.0);
        }
    }
    if (costs == Costs::Decimal) {
        auto table = std::make_shared<CostTable>(sizeOf(draft.nodes));
        for (int a = 1; a < table->nodeCount(); ++a) {
            for (int b = 0; b < a; ++b) {
                table->set(a, b, std::ceil(draft.cost(a, b)) / 10);
            }
        }
        draft.costKind = CostKind::Table;
        draft.table = table;
    }
    return draft;
}

class Digest {
public:
    /// All that a lecture can show of an iteration, but for the last digits of the bounds.
    void add(const Record& record)
    {
        const Figures& figures = record.figures;
        for (const double number :
             {figures.stepSize, figures.stepFactor, figures.squaredNorm, figures.upperBound}) {
            mix(std::bit_cast<std::uint64_t>(number));
        }
        mix(std::bit_cast<std::uint32_t>(static_cast<float>(figures.value)));
        for (const bool event : {figures.proven, figures.betterBound, figures.betterTree,
                                 figures.stepCut, figures.nodesEliminated}) {
            mix(event ? 1 : 0);
        }
        mix(figures.nodesLeft);
        mix(figures.arcsLeft);
        for (const auto* edges : {&record.edges, &record.best->edges}) {
            for (const auto [from, to] : *edges) {
                mix(from);
                mix(to);
            }
        }
        for (const int node : record.chosen) {
            mix(node);
        }
    }

    QString text() const { return QString::number(state_, 16); }

private:
    void mix(std::uint64_t bits) { state_ = Random(state_ ^ bits).next(); }

    std::uint64_t state_ = 0;
};

/// The count of iterations and their digest, over the runs of five seeds.
QString summaryOf(Costs costs, Method method, StepRuleKind rule)
{
    Settings settings;
    settings.method = method;
    settings.stepRule = rule;
    settings.boundOnly = true;
    settings.maxIterations = 450;
    Digest digest;
    std::int64_t iterations = 0;
    for (std::uint64_t seed = 1; seed <= 5; ++seed) {
        iterations +=
            solve(makeInstance(seededDraft(costs, seed)), settings, {}, [&](const Record& record) {
                if (record.figures.isIteration()) {
                    digest.add(record);
                }
            }).iterations;
    }
    return QString::number(iterations) + ' ' + digest.text();
}

/// Under each method in turn, the volume rule and then the paper's.
QStringList summariesOf(Costs costs)
{
    QStringList summaries;
    for (const Method method : {Method::Tree, Method::Directed, Method::Paper}) {
        for (const StepRuleKind rule : {StepRuleKind::Volume, StepRuleKind::Paper}) {
            summaries << summaryOf(costs, method, rule);
        }
    }
    return summaries;
}

} // namespace

class SavedIterationsTest : public QObject {
    Q_OBJECT

private slots:
    void integerCostsIterateAsSavedFilesExpect()
    {
        const QStringList expected{"1561 341570f2738cf6a7", "2120 b657f96abed5c978",
                                   "2250 31eecd50279334dd", "2250 f267f673947ff0c5",
                                   "2250 a102d32c11c489a6", "2250 26e3d7d6f2ec1e12"};
        QCOMPARE(summariesOf(Costs::Rounded), expected);
    }

    void realCostsIterateAsSavedFilesExpect()
    {
        const QStringList expected{"2035 4b0f5f96c7ad0449", "2250 6252528dd2de5dc7",
                                   "2250 ecb9b849376a0ebd", "2250 4f3c34e1e27a62a4",
                                   "2250 97eca6d00bda2c08", "2250 af5d6399ce5a7529"};
        QCOMPARE(summariesOf(Costs::Exact), expected);
    }

    void pointsOnAGridIterateAsSavedFilesExpect()
    {
        const QStringList expected{"1489 803d5912df64175e", "1983 99d76e045280c088",
                                   "2250 141336ed722f8e00", "2250 92114a210349d0a7",
                                   "2250 a7e112ff8fb88044", "2250 f8c19d1c35d90bc8"};
        QCOMPARE(summariesOf(Costs::ExactOnAGrid), expected);
    }

    void decimalCostsIterateAsSavedFilesExpect()
    {
        const QStringList expected{"1515 a4eb1578a2d7064d", "2167 70e6e6f418ac15c",
                                   "2250 7568241e3ee7ccf7", "2250 bca6af44bcbcbafc",
                                   "2250 b47c135e4ae8d23a", "2250 a194d9c2604c1f3c"};
        QCOMPARE(summariesOf(Costs::Decimal), expected);
    }
};

QTEST_GUILESS_MAIN(SavedIterationsTest)
#include "saved_iterations_test.moc"
