// The window's sentences and figures claim no more than what is on show bears out.

#include "core/dual/step_terms.h"
#include "tests/support/window_fixture.h"
#include "ui/words/narration.h"
#include "ui/words/step_story.h"
#include "ui/words/words.h"

#include <QTextDocumentFragment>

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

class WordingTest : public WindowFixture {
    Q_OBJECT

    QString sentenceOf(PaperStep step, int commodity = none)
    {
        return tellStep(step, *inspection(), playback().record().value(), run().history(),
                        playback().index(), commodity)
            .sentence;
    }

private slots:
    void aRunThatEndsWithinAWideToleranceShowsItsGap()
    {
        Settings settings;
        settings.tolerance = 0.01;
        settings.integerProof = false;
        show(Draft(draft()), settings);
        QVERIFY(settle());
        key(Qt::Key_End);
        const Result& result = run().outcome().result;
        QVERIFY(result.status == Status::Optimal && result.gap() > 0.4);
        QVERIFY(waitFor([&] { return textOf("Lower bound") == numberText(result.lowerBound); }));
        VERIFY_CONTAINS(describeOutcome(run().outcome(), run().project()),
                        "no tree is more than 0.50");
        VERIFY_CONTAINS(sentenceOf(PaperStep::StopTest), "no tree is more than 0.50");
    }

    void aStepCountsOnlyTheCommodityOnShow()
    {
        Settings settings;
        settings.reductions = false;
        openSample("two-breaks");
        show(Draft(draft()), settings);
        QVERIFY(settle());
        VERIFY_CONTAINS(sentenceOf(PaperStep::Subgradient), "4 constraints");
        VERIFY_CONTAINS(sentenceOf(PaperStep::Subgradient, 2), "this parcel, 2 constraints");
    }

    void theTermsOfEachStepAddUpToItsNumbers()
    {
        for (const StepRuleKind rule : {StepRuleKind::Paper, StepRuleKind::Volume}) {
            Settings settings;
            settings.stepRule = rule;
            show(Draft(draft()), settings);
            QVERIFY(settle());
            for (int index = 0; index < 60; ++index) {
                playback().seek(index);
                const Figures figures = playback().record().value().figures;
                double divisor = 0;
                for (const StepTerm& term : stepTermsOf(*inspection(), figures.blend)) {
                    divisor += term.share;
                    const double next =
                        std::max(0.0, term.start + figures.stepSize * term.weight * term.direction);
                    QVERIFY(
                        std::abs(next
                                 - inspection()->nextPrice(term.price.node, term.price.commodity))
                        < 1e-3);
                }
                QVERIFY2(std::abs(divisor / figures.directionNorm - 1) < 1e-4,
                         qPrintable(QString::number(index)));
            }
        }
    }

    void theStepsFollowPricesSetByHand()
    {
        openSample("three-clusters");
        choose("Set Up for the Blackboard");
        QVERIFY(settle());
        playback().seek(0, PaperStep::Prices);
        workspace().manualPrices.setPrices({{{3, 2}, 20}});
        const auto terms = [this] {
            return QTextDocumentFragment::fromHtml(textOf("Terms of the step"))
                .toPlainText()
                .simplified();
        };
        QVERIFY(waitFor([&] { return terms().contains("C at b2 20"); }));
        VERIFY_CONTAINS(terms(), "C at a1 0 −13 0 C at b2 20 13 33");
    }

    void theBlackboardRoundsAnyCostsAndCanBeUndone()
    {
        const Draft tiny = readText("x,y,cluster\n0,0,A\n0.31,0.4,B\n0.9,0.1,C\n", "t.csv");
        show(tiny);
        choose("Set Up for the Blackboard");
        QCOMPARE(draft().cost(0, 1), 51);
        QVERIFY(document().settings().stepRule == StepRuleKind::Paper
                && !document().settings().reductions);
        QVERIFY(named<QTableView>(&window(), "Costs")->isVisible());
        key(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(draft() == tiny);
    }

    void aWholeTreeWhoseParcelsStraySaysAndShowsIt()
    {
        openSample("two-breaks");
        QVERIFY(settle());
        workspace().manualPrices.setPrices({{{5, 1}, 25}, {{3, 2}, 10}, {{6, 2}, 10}});
        QVERIFY(waitFor([&] { return textOf("What happened").contains("no break"); }));
        VERIFY_CONTAINS(textOf("What happened"),
                        "They earn 25, so its value is under its cost of 116.");
        QVERIFY((canvas().scene().marks.bill.fines == std::vector<Fine>{{{5, 5}, -25}}));
    }

    void theHiddenTreeOfAPuzzleCannotBeFoundByPointing()
    {
        key(Qt::Key_Y);
        const Edge edge = playback().record().value().best->edges.front();
        moveTo((canvas().map().pixelOf(edge.from) + canvas().map().pixelOf(edge.to)) / 2);
        QCOMPARE(canvas().scene().hoveredEdge, Edge{});
    }
};

QTEST_MAIN(WordingTest)
#include "wording_test.moc"
