// The drawn functions, held against the subproblem solved afresh.

#include "core/dual/curve.h"
#include "core/dual/ledger.h"
#include "core/dual/surface.h"
#include "core/model/random.h"
#include "core/solver/solver.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

struct Example {
    Inspection inside;
    Record record;
    QString name;
};

namespace {

/// Early and later iterations of small and middling instances, by each method and rule.
std::vector<Example> someIterations()
{
    std::vector<Example> all;
    for (std::uint64_t seed = 1; seed <= 14; ++seed) {
        // Forty clusters share their columns of prices.
        const Draft draft = seed == 1   ? generate({Family::Structured, 40, 2, 0, seed})
                            : seed <= 4 ? generate({Family::Unstructured, 6, 3, 0, seed})
                                        : smallDraft(seed);
        for (const MethodInfo& method : allMethods) {
            for (const StepRuleInfo& rule : subgradientRules) {
                if (seed == 1 && method.kind != Method::Tree) {
                    continue;
                }
                Settings settings;
                settings.method = method.kind;
                settings.stepRule = rule.kind;
                Solver solver(std::make_shared<const Instance>(draft), settings);
                for (int number = 1; number <= 12; ++number) {
                    Example each;
                    const auto record = solver.step({}, &each.inside);
                    if (!record || tellingPrices(each.inside, none).size() < 2) {
                        break;
                    }
                    if (number == 1 || number == 12) {
                        each.record = *record;
                        each.name = QString("seed %1, %2, %3 rule, iteration %4")
                                        .arg(seed)
                                        .arg(method.word, rule.word)
                                        .arg(number);
                        all.push_back(each);
                    }
                }
            }
        }
    }
    return all;
}

/// By a new subproblem, with none of the code under test.
double solvedAfresh(const Inspection& iteration, const PriceTable& prices)
{
    const Problem& problem = *iteration.problem;
    const Pricing pricing{problem.instance(), problem.root(), *iteration.graph,
                          *iteration.layout,  prices,         Rounding::Downward};
    Relaxed solution;
    if (problem.settings().method == Method::Tree) {
        TreeSubproblem().solve(pricing, infinity, solution, {});
    } else {
        EdgeSubproblem(problem.settings().method == Method::Directed
                           ? EdgeSubproblem::Flows::OneWay
                           : EdgeSubproblem::Flows::EitherWay)
            .solve(pricing, infinity, solution, {});
    }
    return solution.value;
}

/// Empty if they agree to five digits of the prices' size.
QString difference(const Example& each, double drawn, PriceTable prices)
{
    const double fresh = solvedAfresh(each.inside, prices);
    const double size = std::ranges::max(prices.cells()) * sizeOf(each.record.chosen);
    return std::abs(drawn - fresh) <= 1e-5 * size + 1e-12 * std::abs(fresh) + 1e-9
               ? QString()
               : QString("%1: drawn %2, solved %3")
                     .arg(each.name)
                     .arg(drawn, 0, 'g', 12)
                     .arg(fresh, 0, 'g', 12);
}

PriceTable withPrice(const Inspection& iteration, PriceTable prices, PriceId price, double value)
{
    prices[price.node][iteration.layout->columnOf[price.commodity]] = static_cast<float>(value);
    return prices;
}

} // namespace

class DualTest : public QObject {
    Q_OBJECT

    const std::vector<Example> iterations_ = someIterations();
    Random random_{7};

    double upTo(double end) { return end * random_.below(1'000'000) / 1e6; }

    PriceId anyPrice(const Inspection& iteration)
    {
        const Instance& instance = iteration.problem->instance();
        for (;;) {
            const PriceId price{random_.below(instance.nodeCount()),
                                random_.below(instance.clusterCount())};
            if (hasPrice(iteration, price)) {
                return price;
            }
        }
    }

private slots:
    void theCurveOfAPriceIsConcaveAndIsTheSubproblemsValue()
    {
        QVERIFY(iterations_.size() > 80);
        int kinks = 0;
        for (const Example& each : iterations_) {
            const Inspection& inside = each.inside;
            for (const PriceId price : {tellingPrices(inside, none).front(), anyPrice(inside)}) {
                const double end = 4 * priceScale(inside, price.commodity);
                const PriceTable held =
                    withPrice(inside, inside.prices, anyPrice(inside), upTo(end / 4));
                const Curve curve = curveOfPrice(inside, held, price, end, {});
                QVERIFY(curve.isExact);
                QCOMPARE(curve.pieces.front().from, 0.0);
                QCOMPARE(curve.end(), end);
                for (int piece = 1; piece < sizeOf(curve.pieces); ++piece, ++kinks) {
                    QVERIFY2(curve.pieces[piece].slope < curve.pieces[piece - 1].slope,
                             qPrintable(each.name));
                }
                for (const double place :
                     {curve.peak(), upTo(end), upTo(end / 4), upTo(end / 20)}) {
                    QCOMPARE(
                        difference(each, curve.at(place), withPrice(inside, held, price, place)),
                        QString());
                }
            }
        }
        QVERIFY(kinks > sizeOf(iterations_));
    }

    void theCurveAlongTheStepPassesThroughTheNextIteration()
    {
        for (const Example& each : iterations_) {
            const Inspection& inside = each.inside;
            const StepWay way = stepWayOf(inside, each.record.figures, ruleOf(inside), 2);
            if (way.size == 0) {
                continue;
            }
            const Curve curve = curveOfStep(inside, way, 2 * way.size, {});
            QVERIFY2(curve.isExact, qPrintable(each.name));
            QCOMPARE(difference(each, curve.at(way.size), inside.nextPrices), QString());
            for (int round = 0; round < 5; ++round) {
                const double step = upTo(curve.end());
                QCOMPARE(difference(each, curve.at(step), way.pricesAt(inside, step)), QString());
            }
        }
    }

    void theSurfaceIsTheSubproblemsValueAndTheRulesWalkOnIt()
    {
        for (const Example& each : iterations_) {
            const Inspection& inside = each.inside;
            const std::vector<PriceId> telling = tellingPrices(inside, none);
            const PricePair pair{telling[0], telling[1]};
            const double end = 2 * priceScale(inside, pair[0].commodity);
            const DualSurface surface = surfaceOf(inside, inside.prices, pair, end, {});
            const auto pricesAt = [&](Spot spot) {
                return withPrice(inside, withPrice(inside, inside.prices, pair[0], spot[0]),
                                 pair[1], spot[1]);
            };
            for (int round = 0; round < 6; ++round) {
                const Spot spot =
                    round == 0 ? surface.peak() : Spot{upTo(end / round), upTo(end / round)};
                QCOMPARE(difference(each, surface.at(spot), pricesAt(spot)), QString());
                QVERIFY(surface.at(spot) <= surface.at(surface.peak()) + surface.noise);
            }
            for (const Footprint& footprint :
                 walkOf(inside, inside.prices, pair,
                        {ruleOf(inside), 1, each.record.figures.target, 4}, {})) {
                QVERIFY(footprint.spot[0] >= 0 && footprint.spot[1] >= 0);
                QCOMPARE(difference(each, footprint.value, pricesAt(footprint.spot)), QString());
            }
        }
    }

    void theLedgersAddUpToTheValueAndCancelOnARealTree()
    {
        int broken = 0;
        for (const Example& each : iterations_) {
            const Inspection& inside = each.inside;
            const Instance& instance = inside.problem->instance();
            double value = plainTreeValue(instance, inside.solution.chosen, inside.solution.edges);
            for (int parcel = 0; parcel < instance.clusterCount(); ++parcel) {
                if (parcel == inside.problem->root()) {
                    continue;
                }
                const double balance = ledgerOfSolution(inside, parcel).balance();
                value += balance;
                broken += std::abs(balance) > 1e-3 ? 1 : 0;
                if (each.record.best->exists()) {
                    const Ledger real = ledgerOfTree(inside, parcel, *each.record.best);
                    QVERIFY(std::abs(real.balance()) <= 1e-12 * priceScale(inside, parcel));
                    for (int payment = 0; payment < sizeOf(real.payments); ++payment) {
                        QVERIFY2(real.isCancelled(payment), qPrintable(each.name));
                    }
                }
            }
            QCOMPARE(difference(each, value, inside.prices), QString());
        }
        QVERIFY(broken > 20);
    }

    void aPriceIsNeverSetBelowZeroNorWhereThereIsNone()
    {
        const Inspection& inside = iterations_[1].inside;
        const PriceId price = tellingPrices(inside, none).front();
        QVERIFY(pricesWith(inside, {{price, -5}}) == withPrice(inside, inside.prices, price, 0));
        QVERIFY(pricesWith(inside, {{{price.node, inside.problem->root()}, 5}, {{9999, 1}, 5}})
                == inside.prices);
    }
};

QTEST_GUILESS_MAIN(DualTest)
#include "dual_test.moc"
