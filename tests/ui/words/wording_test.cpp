// The window's sentences and figures claim no more than what is on show bears out.

#include "tests/support/window_fixture.h"
#include "ui/words/narration.h"
#include "ui/words/step_story.h"
#include "ui/words/words.h"

using namespace gmst;
using namespace gmst::test;
using namespace gmst::ui;

class WordingTest : public WindowFixture {
    Q_OBJECT

    QString sentenceOf(PaperStep step, int commodity = none)
    {
        return tellStep(step, *inspection(), run().history(), playback().index(), commodity)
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
        VERIFY_CONTAINS(sentenceOf(PaperStep::Subgradient), "4 flow constraints");
        VERIFY_CONTAINS(sentenceOf(PaperStep::Subgradient, 2),
                        "this commodity, 2 flow constraints");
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
