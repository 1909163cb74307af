#include "core/experiment/journal.h"
#include "core/experiment/report.h"
#include "core/io/text/disk.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <QTemporaryDir>

#include <ctime>

using namespace gmst;
using namespace gmst::test;

namespace {

using TextRows = std::vector<QStringList>;

TextRows rowsOf(const QString& csv)
{
    TextRows rows;
    Table(csv.toUtf8(), ",").forEachRow({}, [&](const Row& row) {
        rows.emplace_back();
        for (const Cell& each : row.cells) {
            rows.back().append(QString::fromUtf8(each.text));
        }
    });
    return rows;
}

QString cell(const TextRows& rows, int row, const QString& heading)
{
    return rows.at(row).value(rows.front().indexOf(heading));
}

} // namespace

class ExperimentTest : public QObject {
    Q_OBJECT

private slots:
    void thePlanHasThePapersRows()
    {
        Plan plan;
        planPaperTables(plan, {"1", "2", "3"}, 1);
        QCOMPARE(sizeOf(plan.trials), 104);
        QCOMPARE(plan.trials[13].source, "unstructured-12x8");
        QCOMPARE(plan.trials[63].source, "structured-30x4");
        QCOMPARE(plan.trials[103].source, "non-euclidean-40x4");
        QCOMPARE(plan.trials[103].problem, 40);
    }

    void theRemarkVariesTheUpperBoundAndUsesThePapersGap()
    {
        const auto rows =
            rowsOf(runGmst({"experiment", "paper", "--table", "remark", "--methods", "directed",
                            "--max-iterations", "300", "--seed", "4", "--format", "csv"})
                       .output);
        QCOMPARE(sizeOf(rows), 5);
        int row = 0;
        for (const double margin : {0.0, 0.5, 1.0, 2.0}) {
            const double upper = cell(rows, ++row, "z_ub").toDouble();
            const double lower = cell(rows, row, "lb").toDouble();
            QCOMPARE(upper, cell(rows, row, "opt").toDouble() + margin);
            QVERIFY(lower <= upper - margin);
            QVERIFY(
                std::abs(cell(rows, row, "gap_percent").toDouble() - 100 * (upper - lower) / lower)
                < 0.02);
            VERIFY_CONTAINS(cell(rows, row, "settings"), "seed 4");
            QCOMPARE(cell(rows, row, "version"), GMST_VERSION);
        }
    }

    void aReportHasTheReadersWarningsAndOutlivesARunWithNoResult()
    {
        const QTemporaryDir folder;
        const QString report = folder.filePath("out.csv");
        writeAtomically(folder.filePath("a.csv"), "x,y,cluster\n0,0,A\n3,4,NA\n5,5,B\n");
        QCOMPARE(
            runGmst({"experiment", folder.filePath("a.csv"), "--skip-incomplete", "-o", report})
                .exitCode,
            0);
        const QByteArray before = readBytes(report);
        VERIFY_CONTAINS(cell(rowsOf(before), 1, "note"), "left out: 1 incomplete row");
        const Finished mistyped = runGmst({"experiment", folder.filePath("aa.csv"), "-o", report});
        QCOMPARE(mistyped.exitCode, 1);
        VERIFY_CONTAINS(mistyped.errors, "out.csv is left as it was");
        QCOMPARE(readBytes(report), before);
    }

    void aBadFileCostsOnlyItsOwnRow()
    {
        const QTemporaryDir folder;
        writeAtomically(folder.filePath("a.gtsp"), "nonsense");
        QVERIFY(QFile::copy(sourcePath("samples/three-clusters.gmst"), folder.filePath("b.gmst")));
        QCOMPARE(runGmst({"experiment", folder.path(), "-o", folder.filePath("out.csv")}).exitCode,
                 0);
        const auto rows = rowsOf(readBytes(folder.filePath("out.csv")));
        QCOMPARE(sizeOf(rows), 1 + 1 + 3);
        VERIFY_CONTAINS(cell(rows, 1, "note"), "EDGE_WEIGHT_TYPE");
        QCOMPARE(cell(rows, 4, "opt"), "116");
        QVERIFY(!QFile::exists(folder.filePath("out.csv.progress")));
    }

    void anExactRunComparesEachFileWithItsBestKnownValue()
    {
        const QTemporaryDir folder;
        for (const char* name : {"a", "b", "c.x", "d"}) {
            QVERIFY(QFile::copy(sourcePath("samples/three-clusters.gmst"),
                                folder.filePath(name + QString(".gmst"))));
        }
        writeAtomically(folder.filePath("e.gtsp"), "nonsense");
        writeAtomically(folder.filePath("f.csv"), "x,y,cluster\n0,0,A\n1,1,B\n");
        writeAtomically(
            folder.filePath("known.csv"),
            "\xEF\xBB\xBF"
            "Best known;Instance\r\n116;a\r\n117;b.gmst\r\n115;c.x\r\n;d\r\n1,41;f\r\n");
        const QStringList command{"experiment", folder.path(), "--exact", "--best-known",
                                  folder.filePath("known.csv")};
        const auto rows = rowsOf(runGmst(command + QStringList{"--format", "csv"}).output);
        QStringList found;
        for (int row = 1; row < sizeOf(rows); ++row) {
            found << cell(rows, row, "instance") + ' ' + cell(rows, row, "status") + ' '
                         + cell(rows, row, "verdict");
        }
        QCOMPARE(found, QStringList({"a.gmst optimal equal", "b.gmst optimal better",
                                     "c.x.gmst optimal below-bound", "d.gmst optimal ",
                                     "e.gtsp error ", "f.csv optimal equal"}));
        QCOMPARE(cell(rows, 1, "lower_bound") + cell(rows, 1, "upper_bound")
                     + cell(rows, 1, "gap_percent"),
                 "1161160.0000");
        QVERIFY(cell(rows, 6, "lower_bound").toDouble() <= std::sqrt(2));
        VERIFY_CONTAINS(cell(rows, 5, "note"), "EDGE_WEIGHT_TYPE");
        QCOMPARE(BestKnown{100}.verdictOn(90, 101), "worse");
        for (const char* format : {"table", "csv", "markdown", "latex"}) {
            const QString report = runGmst(command + QStringList{"--format", format}).output;
            VERIFY_CONTAINS(report, "below-bound");
            QVERIFY(!report.contains(QDir(folder.path()).dirName()));
        }

        writeAtomically(folder.filePath("known.csv"), "instance,best_known\na,116\nb,many\n");
        VERIFY_CONTAINS(runGmst(command).errors, "known.csv, line 3");
        QCOMPARE(runGmst(command + QStringList{"--methods", "tree"}).exitCode, 2);
    }

    void aReportLeavesOtherFilesAlone()
    {
        const QTemporaryDir folder;
        const QStringList command{"experiment", sourcePath("samples/three-clusters.gmst"),
                                  "--exact", "-o"};
        writeAtomically(folder.filePath("out.csv.progress"), "my notes");
        QCOMPARE(runGmst(command + QStringList{folder.filePath("out.csv")}).exitCode, 0);
        QCOMPARE(runGmst(command + QStringList{folder.filePath("out.pdf")}).exitCode, 2);
        QCOMPARE(readBytes(folder.filePath("out.csv.progress")), "my notes");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files),
                 QStringList({"out.csv", "out.csv.progress"}));

        Plan plan;
        planFiles(plan, {"/home/me/x/a.gtsp", "/home/me/y/a.gtsp", "/home/me/y/b.gtsp"}, 1);
        QCOMPARE(plan.trials[0].name + ' ' + plan.trials[1].name + ' ' + plan.trials[2].name,
                 "x/a.gtsp y/a.gtsp b.gtsp");
        plan.makeExact();
        const Measurement row{.nodes = 6, .clusters = 3, .status = Status::TimeLimit};
        Journal(plan, folder.filePath("out.csv.progress")).add(1, {row});
        QVERIFY(Journal(plan, folder.filePath("out.csv.progress")).known()
                == (Measurements{{1, {row}}}));
    }

    void anInterruptedRunResumesWhereItWas()
    {
        const QTemporaryDir folder;
        const QStringList files{sourcePath("samples/three-clusters.gmst"),
                                sourcePath("samples/prizes.gmst")};
        const QString journal = folder.filePath("out.csv.progress");
        Plan plan;
        planFiles(plan, files, 1);
        Journal(plan, journal).add(0, {{Method::Tree, 6, 3, 116, 116, 99, 1, 1, 1, "from before"}});
        writeAtomically(journal, readBytes(journal).append("{[cut short").toStdString());
        plan.settings.seed = 2;
        QVERIFY(Journal(plan, journal).known().empty());

        VERIFY_CONTAINS(
            runGmst(QStringList{"experiment", "-o", folder.filePath("out.csv")} + files).errors,
            "resuming after 1");
        const auto rows = rowsOf(readBytes(folder.filePath("out.csv")));
        QCOMPARE(sizeOf(rows), 1 + 1 + 3);
        QCOMPARE(cell(rows, 1, "note"), "from before");
    }

    void rowsMadeWithOtherColumnsAreNotResumed()
    {
        const QTemporaryDir folder;
        const QString journal = folder.filePath("out.progress");
        Plan plan;
        planFiles(plan, {sourcePath("tests/data/points.csv")}, 1);
        Journal(plan, journal).add(0, {{Method::Tree, 6, 3, 116, 116, 99, 1, 1, 1, {}}});
        QCOMPARE(Journal(plan, journal).known().size(), 1U);
        Plan other = plan;
        other.read.table.roles = {Role::Y, Role::X};
        QVERIFY(Journal(other, journal).known().empty());
        plan.read.table.decimalMark = DecimalMark::Comma;
        QVERIFY(Journal(plan, journal).known().empty());
    }

    void aMistypedFileGetsItsRowAndWhatIsSkippedIsNamed()
    {
        const QTemporaryDir folder;
        QVERIFY(QDir(folder.path()).mkpath("sets/empty"));
        QVERIFY(
            QFile::copy(sourcePath("samples/three-clusters.gmst"), folder.filePath("sets/b.gmst")));
        writeAtomically(folder.filePath("sets/c.dat"), "0 0 A\n");
        const QStringList command{"experiment", "sets", "mistyped.gtsp", "-o", "sets/out.csv"};
        for (const bool again : {false, true}) {
            const Finished run = runProgram(ourProgram("gmst"), command, folder.path());
            QCOMPARE(run.exitCode, 0);
            VERIFY_CONTAINS(run.errors, "sets/c.dat is skipped: its extension");
            VERIFY_CONTAINS(run.errors, "sets/empty is skipped: it is empty");
            QCOMPARE(run.errors.contains("sets/out.csv is skipped: it holds the results"), again);
            const auto rows = rowsOf(readBytes(folder.filePath("sets/out.csv")));
            QCOMPARE(sizeOf(rows), 1 + 3 + 1);
            VERIFY_CONTAINS(cell(rows, 4, "note"), "mistyped.gtsp: cannot be read");
        }
    }

    /// With more threads than cores, the trials' wall-clock times add up to several times this.
    void cpuSecondsAddUpToNoMoreThanTheProcessTook()
    {
        Plan plan;
        plan.methods = {Method::Paper};
        plan.settings.threads = 4 * Settings().effectiveThreads();
        plan.trials.assign(plan.settings.threads, {"1", 1, "s", Recipe{Family::Structured, 12, 6}});
        double reported = 0;
        const std::clock_t start = std::clock();
        runPlan(plan, {}, {}, [&](int /*trial*/, const std::vector<Measurement>& rows) {
            reported += rows.front().seconds;
        });
#ifdef Q_OS_WIN
        const double cores = Settings().effectiveThreads(); // Its clock() is the one on the wall.
#else
        const double cores = 1;
#endif
        const double taken = cores * static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
        QVERIFY(reported > 0);
        QVERIFY(reported <= taken);
    }

    void thePapersGapIsLabelledInEveryFormat()
    {
        Plan plan;
        planPaperTables(plan, {"remark"}, 1);
        const Measurements results{{0, {{Method::Tree, 6, 3, 116, 116, 99, 1, 1, 1, {}}}}};
        for (const ReportFormat format :
             {ReportFormat::Table, ReportFormat::Markdown, ReportFormat::Latex}) {
            VERIFY_CONTAINS(Report(plan, format).whole(results).c_str(), "Paper's gap");
        }
        VERIFY_CONTAINS(Report(plan, ReportFormat::Csv).whole(results).c_str(),
                        "gap = 100 (Z_UB - LB) / LB");
    }

    void theLatexTableFitsAnA4Page()
    {
        REQUIRE_PROGRAM("pdflatex");
        Plan paper;
        planPaperTables(paper, {"3"}, 1);
        Plan files;
        const QString longPath = "/home/" + QString(150, 'w') + "/a_b.gtsp";
        files.trials.push_back({{}, 1, longPath.toStdString(), {}, ~0ULL});
        Plan exact = files;
        exact.makeExact();
        const std::string note = "OPT is the best tree found, not proven; time limit";
        const std::vector<std::pair<const Plan*, Measurement>> cases{
            {&paper,
             {Method::Directed, 400, 40, 12345.5, 12347.5, 12000.125, 171.25, 59.999, 1000, note}},
            {&files,
             {Method::Directed, 20000, 4000, -123456789012.5, 0, -123456789999.125, 12.5, 600,
              10'000'000, note}},
            {&exact,
             {Method::Tree, 20000, 4000, 0, -12345678.25, -12345679.125, 12.5, 600, 1, note,
              Status::IterationLimit}}};
        for (const auto& [plan, row] : cases) {
            const QTemporaryDir folder;
            writeAtomically(
                folder.filePath("t.tex"),
                "\\documentclass[a4paper]{article}\\usepackage{longtable}\\begin{document}\n"
                    + Report(*plan, ReportFormat::Latex).whole({{0, {row, row}}})
                    + "\\end{document}\n");
            // A longtable settles its widths in the second run.
            for (int pass = 0; pass < 2; ++pass) {
                const Finished run =
                    runProgram("pdflatex", {"-halt-on-error", "t.tex"}, folder.path());
                QVERIFY2(run.exitCode == 0 && !run.output.contains("Overfull"),
                         qPrintable(run.output));
            }
        }
    }

    void namesStayTextInEveryFormat()
    {
        Plan plan;
        plan.trials.push_back({{}, 1, "=a|b_50%&$x<Süd>東", {}, 1});
        const Measurements results{{0, {{Method::Tree, 6, 3, 116, 116, 99, 1, 1, 1, {}}}}};
        const auto text = [&](ReportFormat format) {
            return QString::fromStdString(Report(plan, format).whole(results));
        };
        VERIFY_CONTAINS(text(ReportFormat::Csv), "'=a|b_50%&$x<Süd>東");
        VERIFY_CONTAINS(text(ReportFormat::Markdown), R"(| =a\|b\_50%\&\$x\<Süd\>東 |)");
        VERIFY_CONTAINS(text(ReportFormat::Table), "99.000");
        VERIFY_CONTAINS(Report(plan, ReportFormat::Latex).warnings(results).at(0).c_str(), "東");
        REQUIRE_PROGRAM("pdflatex");
        const QTemporaryDir folder;
        writeAtomically(folder.filePath("t.tex"),
                        ("\\documentclass{article}\\usepackage{longtable}\\begin{document}\n"
                         + text(ReportFormat::Latex) + "\\end{document}\n")
                            .toStdString());
        QCOMPARE(runProgram("pdflatex", {"-halt-on-error", "t.tex"}, folder.path()).exitCode, 0);
    }
};

QTEST_GUILESS_MAIN(ExperimentTest)
#include "experiment_test.moc"
