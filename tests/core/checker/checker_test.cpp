// The checker never accepts a bound above the optimum, whatever the file or the solver did wrong.

#include "core/checker/exact.h"
#include "core/solver/search.h"
#include "tests/support/fixtures.h"
#include "tests/support/proofs.h"

#include <boost/multiprecision/cpp_int.hpp>
#include <set>

using namespace gmst;
using namespace gmst::test;

namespace {

/// `-infinity` if the proof is refused.
double boundIfAccepted(const Instance& instance, std::string_view proof)
{
    try {
        return provenBy(instance, proof);
    } catch (const checker::Refusal&) {
        return -infinity;
    }
}

/// Of a proof with splits.
std::vector<std::string> stepsOfSearch(const InstancePtr& instance)
{
    Settings settings;
    settings.threads = 1;
    LoggedRun run(instance, settings);
    return run.stepsOf(run.solver.canBranch() ? search(run.solver, {}, {}, Climb::Volume)
                                              : run.solver.result());
}

void damage(std::vector<std::string>& steps, const Instance& instance, Random& random)
{
    const auto step = steps.begin() + 1 + random.below(sizeOf(steps) - 1);
    const auto anyNode = [&] { return static_cast<char>(random.below(instance.nodeCount())); };
    switch (random.below(7)) {
    case 0: // A price, a payment or a node.
        (*step)[random.below(sizeOf(*step))] = static_cast<char>(random.below(256));
        break;
    case 1:
        steps.insert(step, {'D', 1, anyNode(), anyNode()});
        break;
    case 2: // A branch is lost, with the split that led to it.
        if (const auto split =
                std::find_if(step, steps.end(), [](auto& each) { return each[0] == 'S'; });
            steps.end() - split > 2) {
            steps.erase(split, split + 2);
        }
        break;
    case 3:
        steps.insert(step, {'S', anyNode()});
        break;
    case 4:
        *step = "X";
        break;
    case 5:
        (*step)[0] = (*step)[0] == 'E' ? 'B' : 'E';
        break;
    default:
        steps.erase(step + 1, steps.end());
    }
}

enum class Fault : std::uint8_t {
    None,
    DropsNodes,
    DropsArcs,
    EliminatesTooSoon,
    PrunesTooSoon,
    LosesBranches
};

/// What a faulty elimination leaves, after a short climb.
void climbAndEliminate(Ascent& ascent, const Problem& problem, Fault fault, double optimum,
                       Random& random)
{
    Figures unused;
    for (int iteration = 0; iteration < 30; ++iteration) {
        ascent.evaluate(infinity, {});
        ascent.advance(optimum + 1, unused);
    }
    const double value = ascent.evaluate(infinity, {}).value;
    Survivors survivors = ascent.survivors(
        fault == Fault::EliminatesTooSoon ? (4 * value + optimum) / 5 : problem.cutoff(infinity));
    if (fault == Fault::DropsNodes || fault == Fault::DropsArcs) {
        for (char& stays : fault == Fault::DropsNodes ? survivors.nodes : survivors.arcs) {
            stays = random.below(6) == 0 ? char{0} : stays;
        }
    }
    ascent.reduce(survivors, 0, {});
}

/// The solver's own parts in a plain search, with the fault planted. Returns its claim and its
/// proof.
std::pair<Result, std::string> solveWith(Fault fault, const InstancePtr& instance, double optimum,
                                         std::uint64_t seed)
{
    Settings settings;
    settings.heuristics = false;
    LoggedRun run(instance, settings);
    const Solver& solver = run.solver;
    Ascent ascent = solver.ascent();
    Random random(seed);
    climbAndEliminate(ascent, *solver.problem(), fault, optimum, random);

    auto best = std::make_shared<const Tree>(anyTree(*instance));
    const Stop never;
    const Steering unsteered;
    BranchWorker worker(solver.problem(), ascent,
                        {never,
                         unsteered,
                         [&] { return best->value * (fault == Fault::PrunesTooSoon ? 0.75 : 1); },
                         [&](const Tree& tree) {
                             best = tree.value < best->value ? std::make_shared<Tree>(tree) : best;
                         },
                         [&] { return best; },
                         [] {},
                         [] {},
                         {}},
                        seed);
    std::vector<Branch> open{{ascent.graph(),
                              std::make_shared<WarmStart>(ascent.warmStart()),
                              {},
                              -infinity,
                              0,
                              Climb::Volume,
                              &run.log.firstBranch()}};
    while (!open.empty()) {
        Branch branch = std::move(open.back());
        open.pop_back();
        const std::vector<Branch> children = worker.work(branch).children;
        const bool losesOne = fault == Fault::LosesBranches && !children.empty();
        open.insert(open.end(), children.begin() + (losesOne ? 1 : 0), children.end());
    }
    const Result claim{Status::Optimal, best->value, best->value, *best};
    return {claim, run.proofOf(claim)};
}

std::string bytesOf(std::initializer_list<int> numbers)
{
    return {numbers.begin(), numbers.end()};
}

} // namespace

class CheckerTest : public QObject {
    Q_OBJECT

private slots:
    void itsIntegersAreExactAndNeverOverflow()
    {
        using boost::multiprecision::cpp_int;
        using checker::Exact;
        Random random(1);
        for (int round = 0; round < 5000; ++round) {
            std::array<Exact, 3> ours;
            std::array<cpp_int, 3> theirs;
            for (std::size_t index = 0; index < ours.size(); ++index) {
                const auto value =
                    static_cast<std::int64_t>(random.next()) >> (3 + random.below(61));
                const int shift = random.below(3) == 0 ? 0 : random.below(62);
                ours.at(index) = checker::shifted(value, shift);
                theirs.at(index) = cpp_int(value) * (std::int64_t{1} << shift);
            }
            QCOMPARE(ours[0] + ours[1] < ours[2], theirs[0] + theirs[1] < theirs[2]);
            QCOMPARE(ours[0] - ours[1] < ours[2], theirs[0] - theirs[1] < theirs[2]);
            QVERIFY(ours[0] + ours[1] - ours[2] - ours[0] + ours[2] == ours[1]);
        }
        const checker::Unit halves{-1};
        QCOMPARE(halves.amountOf(halves.down(-1.2)), -1.5);
        QCOMPARE(halves.amountOf(halves.up(1.2)), 1.5);
        QCOMPARE(halves.amountOf(halves.down(-1e-300)), -0.5);
        QCOMPARE(halves.amountOf(halves.down(0x1p100)), 0x1p100);
        VERIFY_CONTAINS(errorOf([&] { halves.down(0x1p123); }), "too large");
        const Exact large = checker::shifted(3, 122);
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, large + large + large);
        QVERIFY_THROWS_EXCEPTION(std::overflow_error, -large - large - large);
    }

    void noDamageMakesItAcceptAFalseBound()
    {
        int refused = 0;
        std::set<char> kinds;
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const InstancePtr instance = makeInstance(generate(
                {seed % 2 == 0 ? Family::Unstructured : Family::NonEuclidean, 6, 3, 0, seed}));
            const double optimum = bruteForce(instance->draft());
            const std::vector<std::string> sound = stepsOfSearch(instance);
            QCOMPARE(provenBy(*instance, wholeOf(sound)), optimum);
            Random random(seed);
            for (int round = 0; round < 100; ++round) {
                std::vector<std::string> steps = sound;
                if (round % 2 == 0) { // It claims one more than is true, so any hole would show.
                    steps[0] = proof::headingOf(Levelling(instance), 0, optimum, 1000);
                }
                for (int count = random.below(4); count > 0; --count) {
                    damage(steps, *instance, random);
                }
                const double bound = boundIfAccepted(*instance, wholeOf(steps));
                QVERIFY2(bound <= optimum,
                         qPrintable(QString("seed %1, round %2").arg(seed).arg(round)));
                refused += round % 2 == 1 && bound == -infinity ? 1 : 0;
            }
            std::ranges::transform(sound, std::inserter(kinds, kinds.end()),
                                   [](auto& step) { return step[0]; });
        }
        QVERIFY2(refused > 1500, qPrintable(QString::number(refused)));
        QCOMPARE(std::string(kinds.begin(), kinds.end()), "BCDEGSX");
    }

    void aProofForAnotherInstanceProvesNothingFalse()
    {
        for (std::uint64_t seed = 0; seed < 200; ++seed) {
            Draft draft = generate({Family::Unstructured, 6, 3, 0, seed});
            const std::string proof = wholeOf(stepsOfSearch(makeInstance(draft)));
            Random random(seed);
            Node& node = draft.nodes[random.below(sizeOf(draft.nodes))];
            (seed % 2 == 0 ? node.prize : node.position.x) += random.below(30);
            QVERIFY(boundIfAccepted(Instance(draft), proof) <= bruteForce(draft));
        }
    }

    void aProofCutAnywhereIsRefused()
    {
        const InstancePtr instance = makeInstance(generate({Family::Unstructured, 5, 3}));
        const std::string proof = wholeOf(stepsOfSearch(instance));
        for (std::size_t size = 0; size < proof.size(); ++size) {
            QCOMPARE(boundIfAccepted(*instance, proof.substr(0, size)), -infinity);
        }
    }

    void itCatchesFaultsPlantedInTheSolver()
    {
        using enum Fault;
        for (const Fault fault :
             {None, DropsNodes, DropsArcs, EliminatesTooSoon, PrunesTooSoon, LosesBranches}) {
            int falseClaims = 0;
            for (std::uint64_t seed = 0; seed < 40; ++seed) {
                const InstancePtr instance =
                    makeInstance(generate({Family::Unstructured, 7, 3, 0, seed}));
                const double optimum = bruteForce(instance->draft());
                const auto [claim, proof] = solveWith(fault, instance, optimum, seed);
                const double bound = boundIfAccepted(*instance, proof);
                QVERIFY(fault != None || bound == optimum);
                QVERIFY(claim.lowerBound == optimum || bound == -infinity);
                falseClaims += claim.lowerBound > optimum ? 1 : 0;
            }
            QVERIFY2(fault == None || falseClaims >= 5,
                     qPrintable(QString::number(static_cast<int>(fault))));
        }
    }

    /// Node 0 is the root. It reaches node 1 for 5 and node 2 for 7.
    void aRefusalNamesTheStepAndTheCause()
    {
        const Instance instance(draftWithEdges({1, 2}, {{{0, 1}, 5}, {{0, 2}, 7}}));
        const auto verdictOn = [&](double cutoff, const std::string& steps) {
            return errorOf([&] {
                provenBy(instance,
                         proof::headingOf(Levelling(makeInstance(instance.draft())), 0, cutoff, 10)
                             + steps);
            });
        };
        const std::string zero(8, '\0');
        const std::string ten = bytesOf({0, 0, 0, 0, 0, 0, 0x24, 0x40});
        const std::string noPrices = bytesOf({'B', 0, 0, 0, 0, 0});
        const std::string paysTen = noPrices + '\0' + '\0' + zero + '\0' + ten;
        QCOMPARE(verdictOn(4, paysTen), "");
        QCOMPARE(verdictOn(4, bytesOf({'S', 1, 'X', 'X'})), "");
        QCOMPARE(verdictOn(4, bytesOf({'D', 1, 2, 1, 'X'})), "");
        const std::vector<std::pair<std::string, const char*>> flawed{
            {'C' + paysTen, "step 2: its prices give a bound of 5, which is not above 5"},
            {"X", "step 1: it closes a branch that still has choices"},
            {bytesOf({'S', 1, 'X'}), "step 2: it closes a branch whose tree costs only 5"},
            {bytesOf({'S', 2, 'X'}), "step 3: the file ends before the proof does"},
            {bytesOf({'S', 0}), "step 1: it splits on a node that has no rival left"},
            {bytesOf({'S', 3}), "step 1: a node is out of range: 3"},
            {bytesOf({'D', 0}), "it replaces no node"},
            {bytesOf({'D', 1, 1, 0}), "not its rival"},
            {bytesOf({'D', 2, 1, 2, 2, 1}), "not its rival"},
            {bytesOf({'B', 0, 1, 1, 1, 0, 1}), "a price is out of range"},
            {noPrices + '\1' + '\2' + zero, "a set holds the root"},
            {noPrices + '\1' + '\0' + zero + '\0' + zero + '\0' + ten, "a set is empty"},
            // A price of 511 and a payment of -511 each fit in the unit, but the reduced cost does
            // not.
            {bytesOf({'B', 0, 1, 1, 1, 0, 0xFE, 7, 0, 0, 0, 0}) + zero
                 + bytesOf({0, 0, 0, 0, 0, 0, 0xF0, 0x7F, 0xC0}),
             "step 1: a sum is too large"},
            {"?", "no known kind"}};
        for (const auto& [steps, cause] : flawed) {
            VERIFY_CONTAINS(verdictOn(5, steps), cause);
        }
        VERIFY_CONTAINS(verdictOn(4, paysTen + 'X'), "the file goes on");
        // The dearer node may replace the cheaper, but what that loses comes off the bound.
        QCOMPARE(
            provenBy(instance, proof::headingOf(Levelling(makeInstance(instance.draft())), 0, 6, 10)
                                   + bytesOf({'D', 1, 1, 2, 'X'})),
            5);
    }
};

QTEST_GUILESS_MAIN(CheckerTest)
#include "checker_test.moc"
