#include "core/solver/solve.h"
#include "tests/support/fixtures.h"

using namespace gmst;
using namespace gmst::test;

namespace {

InstancePtr instanceOf(const TsvRow& row)
{
    return loadInstance(sharedPath("instances/" + row.at("file")).toStdString()).instance;
}

} // namespace

class ReferenceTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_SHARED(); }

    void dualValuesKeepUnderTheirLinearPrograms()
    {
        int checked = 0;
        for (const TsvRow& row : readTsv(sharedPath("instances/reference.tsv"))) {
            if (row.at("lp_printed").isEmpty()) {
                continue;
            }
            Settings settings;
            settings.boundOnly = true;
            settings.reductions = false;
            const InstancePtr instance = instanceOf(row);
            const double directed = row.at("lp_directed").toDouble();
            const double reached = solve(instance, settings).lowerBound;
            QVERIFY2(std::abs(reached - directed) <= 0.01 * directed, qPrintable(row.at("file")));
            settings.integerProof = false;
            settings.maxIterations = 2000;
            for (const StepRuleKind rule : {StepRuleKind::Paper, StepRuleKind::Volume}) {
                settings.stepRule = rule;
                settings.method = Method::Paper;
                // The reference has four decimals.
                QVERIFY2(solve(instance, settings).dualValue
                             <= row.at("lp_printed").toDouble() + 5e-5,
                         qPrintable(row.at("file")));
                settings.method = Method::Directed;
                QVERIFY2(solve(instance, settings).dualValue <= directed + 5e-5,
                         qPrintable(row.at("file")));
            }
            ++checked;
        }
        QVERIFY(checked >= 19);
    }

    void optimaAgreeWithTheStudyAndTheLiterature()
    {
        int checked = 0;
        for (const TsvRow& row : readTsv(sharedPath("instances/reference.tsv"))) {
            if (row.at("nodes").toInt() > 320 || row.at("study_seconds").toDouble() > 2) {
                continue;
            }
            const Result result = solve(instanceOf(row));
            QCOMPARE(result.status, Status::Optimal);
            for (const char* column : {"study_tree", "mip_optimum", "published"}) {
                QVERIFY2(row.at(column).isEmpty() || result.lowerBound == row.at(column).toDouble(),
                         qPrintable(row.at("file")));
            }
            ++checked;
        }
        QVERIFY(checked > 200);
    }
};

QTEST_GUILESS_MAIN(ReferenceTest)
#include "reference_test.moc"
