#include "core/io/project/gmst_format.h"
#include "core/io/results/solution.h"
#include "core/io/text/csv_text.h"
#include "core/io/text/disk.h"
#include "core/io/text/text.h"
#include "core/model/edits.h"
#include "core/model/random.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <rapidcheck.h>

using namespace gmst;
using namespace gmst::test;

namespace {

std::string anyName()
{
    const auto piece =
        rc::gen::element<std::string>("a", "B", "7", " ", ",", ";", "\"", "'", "=1+1", "-", "@",
                                      "#", "<b>", "&", "\\", "Süd", "東", "\t", "\n", "x", "＝");
    return joined(*rc::gen::resize(5, rc::gen::container<std::vector<std::string>>(piece)), "");
}

/// With awkward names, and coordinates that use every bit.
Draft anyDraft()
{
    Draft draft = smallDraft(*rc::gen::arbitrary<std::uint16_t>());
    Random random(draft.nodes.size());
    for (Node& node : draft.nodes) {
        node.name = anyName();
        node.id = 3 * node.id - 10;
        node.position = {(random.unit() - 0.5) * std::pow(10.0, random.below(30) - 20),
                         random.unit()};
    }
    for (std::string& name : draft.clusterNames) {
        name = anyName().append(name);
    }
    return draft;
}

std::vector<CostKind> formulas()
{
    std::vector<CostKind> kinds;
    for (const std::string& word : allNames<CostKind>()) {
        kinds.push_back(fromName<CostKind>(word).value());
    }
    std::erase(kinds, CostKind::Table);
    return kinds;
}

Project throughFile(const Project& project, const QString& name)
{
    return readProject(QByteArray::fromStdString(formatProject(project, name).text), name).project;
}

QString warningsFor(const Draft& draft, const QString& name)
{
    return QString::fromStdString(joined(formatProject({draft, {}}, name).warnings, "; "));
}

QString lossesFor(const Draft& draft, const QString& name)
{
    return QString::fromStdString(joined(formatProject({draft, {}}, name).losses, "; "));
}

/// With a tree of the first two nodes.
Written geoJsonOf(const Draft& draft)
{
    Result result;
    result.status = Status::Optimal;
    result.tree.nodes = {0, 1};
    result.tree.edges = {{0, 1}};
    result.tree.value = draft.cost(0, 1);
    return solutionGeoJson(draft, result);
}

QJsonDocument parsed(const Written& file)
{
    return QJsonDocument::fromJson(QByteArray::fromStdString(file.text));
}

Draft twoSites(CostKind kind, Point first, Point second)
{
    Draft draft;
    draft.costKind = kind;
    addNodes(draft, {first}, "A");
    addNodes(draft, {second}, "B");
    return draft;
}

} // namespace

class WritingTest : public QObject {
    Q_OBJECT

private slots:
    void ourOwnFormatKeepsEverything()
    {
        QVERIFY(rc::check([] {
            Project project{anyDraft(), {}};
            project.draft.name = anyName();
            project.draft.comment = anyName();
            project.draft.projection = anyName();
            project.draft.nodes.front().cluster = *rc::gen::element(0, none);
            project.draft.costKind =
                project.draft.table ? CostKind::Table : *rc::gen::elementOf(formulas());
            for (Node& node : project.draft.nodes) {
                node.demand = *rc::gen::element(Demand::Free, Demand::Required, Demand::Forbidden);
                if (project.draft.costKind == CostKind::Globe) {
                    node.position.x = std::fmod(node.position.x, 180);
                }
            }
            if (project.draft.table && *rc::gen::arbitrary<bool>()) {
                project.draft.hasPositions = false;
                for (Node& node : project.draft.nodes) {
                    node.position = {};
                }
            }
            for (const SettingInfo& setting : allSettings()) {
                if (*rc::gen::arbitrary<bool>()) {
                    setting.set(project.settings, otherValueOf(setting));
                }
            }
            project.settings.seed = *rc::gen::resize(100, rc::gen::arbitrary<std::uint64_t>());
            RC_ASSERT(throughFile(project, "t.gmst") == project);
        }));
    }

    void tablesKeepNodesNamesAndPrizes()
    {
        QVERIFY(rc::check([] {
            const Draft draft = anyDraft();
            const Draft back =
                throughFile({draft, {}}, *rc::gen::arbitrary<bool>() ? "t.csv" : "t.tsv").draft;
            RC_ASSERT(back.nodes.size() == draft.nodes.size());
            for (std::size_t index = 0; index < draft.nodes.size(); ++index) {
                Node node = back.nodes[index];
                RC_ASSERT(back.clusterNames[node.cluster]
                          == draft.clusterNames[draft.nodes[index].cluster]);
                node.cluster = draft.nodes[index].cluster;
                RC_ASSERT(node == draft.nodes[index]);
            }
        }));
    }

    void clustersWhoseNamesLookAlikeStayApartInATable()
    {
        Draft draft = generate({Family::Structured, 9, 2});
        draft.costKind = CostKind::Exact;
        draft.comment.clear();
        draft.clusterNames = {"A", "A ", " A", "A\u00A0", " ", "é", "B", "C", "A (2)"};
        QCOMPARE(throughFile({draft, {}}, "t.csv").draft.clusterNames, draft.clusterNames);
        QCOMPARE(warningsFor(draft, "t.csv"), "");
        for (const char* twin : {"A", "", "e\u0301", "A\u200B"}) {
            draft.clusterNames[6] = draft.clusterNames[7] = twin;
            QCOMPARE(throughFile({draft, {}}, "t.tsv").draft.members(), draft.members());
            VERIFY_CONTAINS(warningsFor(draft, "t.tsv"), "tells clusters apart by name");
        }
        QCOMPARE(readText("x,y,cluster\n0,0,\"A\"\n1,1,\"A \"\n", "t.csv").clusterNames.size(), 1U);
    }

    void gtsplibKeepsAllThatItDoesNotWarnAbout()
    {
        QVERIFY(rc::check([] {
            const Draft draft =
                smallDraft(*rc::gen::resize(100, rc::gen::arbitrary<std::uint16_t>()));
            const Draft back = throughFile({draft, {}}, "t.gtsp").draft;
            RC_ASSERT(back.members() == draft.members());
            if (warningsFor(draft, "t.gtsp").isEmpty()) {
                RC_ASSERT(back.nodes == draft.nodes);
                RC_ASSERT(bruteForce(back) == bruteForce(draft));
            }
        }));
    }

    void lossesAreNamed()
    {
        Draft draft;
        addNodes(draft, {{0, 0}, {0.1, 0.2}}, "North");
        draft.nodes[0].prize = 1;
        for (const char* loss : {"wipes most of them out", "prizes", "names"}) {
            VERIFY_CONTAINS(warningsFor(draft, "t.gtsp"), loss);
        }
        QCOMPARE(warningsFor(draft, "t.csv"), "");
        VERIFY_CONTAINS(warningsFor(generate({}), "t.csv"), "replace the EUC_2D costs");
        VERIFY_CONTAINS(warningsFor(draftWithEdges({1, 2}, {{{0, 1}, 4}}), "t.gtsp"),
                        "missing edges");
    }

    void onlyWhatMakesAnotherProblemIsALoss()
    {
        for (const CostKind kind : formulas()) {
            const Draft draft = twoSites(kind, {1, 2}, {30, 40});
            QCOMPARE(lossesFor(draft, "t.gtsp"), "");
            QCOMPARE(lossesFor(draft, "t.csv").isEmpty(), !hasLatitudeAsX(kind));
        }
        Draft costs = draftWithEdges({1, 2}, {{{0, 1}, 4}, {{0, 2}, 5}});
        QCOMPARE(lossesFor(costs, "t.gtsp"), "");
        QCOMPARE(lossesFor(costs, "t.csv"),
                 "a table holds only points, so exact distances replace the given costs");
        costs.clusterNames.clear();
        for (Node& node : costs.nodes) {
            node.cluster = none;
        }
        VERIFY_CONTAINS(lossesFor(costs, "t.tsp"), "missing edges");
        VERIFY_CONTAINS(lossesFor(costs, "t.tsv"), "missing edges");
        QCOMPARE(lossesFor(costs, "t.gmst"), "");
    }

    void fractionsInGtsplibAreKeptAndMentioned()
    {
        const Draft draft = draftWithEdges({1, 1}, {{{0, 1}, 4.5}});
        VERIFY_CONTAINS(warningsFor(draft, "t.gtsp"), "fractions");
        QCOMPARE(lossesFor(draft, "t.gtsp"), "");
        QCOMPARE(throughFile({draft, {}}, "t.gtsp").draft.cost(0, 1), 4.5);
        QVERIFY(
            !warningsFor(draftWithEdges({1, 2}, {{{0, 1}, 4}}), "t.gtsp").contains("fractions"));
    }

    void everySignOfAFormulaIsGuardedAndComesBack()
    {
        for (const std::string name :
             {"=1", "+1", "-1", "@a", "\t1", "\r1", "\n1", "＝1", "＋1", "－1", "＠a", "'＝1"}) {
            const std::string cell = csvText(name);
            QVERIFY(cell == "'" + name || cell == "\"'" + name + '"');
            QCOMPARE(withoutFormulaGuard("'" + name), name);
        }
        for (const std::string name : {"", "'", "'s-Hertogenbosch", "Ａ", "a=1"}) {
            QCOMPARE(csvText(name), name);
            QCOMPARE(withoutFormulaGuard(name), name);
        }
    }

    void eachFeatureHasItsOwnId()
    {
        const QJsonArray features =
            parsed(geoJsonOf(twoSites(CostKind::Globe, {1, 2}, {3, 4})))["features"].toArray();
        QCOMPARE(features.size(), 3);
        for (int index = 0; index < features.size(); ++index) {
            QCOMPARE(features.at(index)["id"], index + 1);
        }
        QCOMPARE(features.at(2)["properties"]["link"], "1");
    }

    void geoJsonNamesTheSystemOfAPlane()
    {
        Draft draft = twoSites(CostKind::Exact, {1, 2}, {3, 4});
        const Draft unnamed = draft;
        QVERIFY(parsed(geoJsonOf(draft))["crs"]["properties"]["name"].toString().startsWith(
            "LOCAL_CS["));
        QVERIFY(geoJsonOf(draft).warnings.empty());
        QVERIFY(writeGmst({draft, {}}).find("projection") == std::string::npos);
        draft.projection = "EPSG:32630";
        QVERIFY(draft != unnamed);
        QCOMPARE(parsed(geoJsonOf(draft))["crs"]["properties"]["name"], "EPSG:32630");
        VERIFY_CONTAINS(warningsFor(draft, "t.csv"), "projection");
        draft.costKind = CostKind::Globe;
        QVERIFY(parsed(geoJsonOf(draft))["crs"].isUndefined());
    }

    void degreesHaveNoNoiseAndLoseNoDigit()
    {
        const auto textOf = [](CostKind kind, Point first, Point second) {
            return QString::fromStdString(geoJsonOf(twoSites(kind, first, second)).text);
        };
        VERIFY_CONTAINS(textOf(CostKind::Globe, {359.9, 1.5}, {0.1 + 0.2, 2}),
                        "[[0.30000000000000004,2],[-0.1,1.5]]");
        VERIFY_CONTAINS(textOf(CostKind::Geo, {38.24, 20.42}, {39.57, 26.15}),
                        "[[26.25,39.95],[20.7,38.4]]");
    }

    void namesCannotRunAsFormulas()
    {
        Draft draft;
        addNodes(draft, {{-1, 0}}, "=1+1");
        QCOMPARE(formatProject({draft, {}}, "t.csv").text,
                 "id,name,x,y,cluster,prize\n1,,-1,0,'=1+1,0\n");
    }

    /// These files were saved by version 1. They must never be edited.
    void filesOfVersionOneOpenWhole()
    {
        const Project points = loadProject(sourcePath("tests/data/version-1-points.gmst")).project;
        QCOMPARE(points.draft.name, "a<b & \"c\"");
        QCOMPARE(points.draft.comment, "two\nlines");
        QCOMPARE(points.draft.clusterNames, (std::vector<std::string>{"Süd", "=1+1"}));
        QVERIFY((points.draft.nodes
                 == std::vector<Node>{{7, "50%_$x", {0.1 + 0.2, -1e-7}, 0, 2.5},
                                      {8, {}, {3, 4}, 1, 0},
                                      {9, {}, {5, 6}, none, 0}}));
        QVERIFY((points.settings
                 == Settings{Method::Directed, StepRuleKind::Volume, 0.5, 12, 9.25, 500, 1.5, false,
                             true, false, false, 1e-4, 3, ~0ULL}));
        const Draft costs =
            loadProject(sourcePath("tests/data/version-1-costs.gmst")).project.draft;
        QVERIFY(!costs.hasPositions);
        QCOMPARE(costs.table->pairs(), (std::vector<double>{4, infinity, 0.5}));
    }

    /// This file was saved by version 2. It must never be edited.
    void aFileOfVersionTwoOpensWhole()
    {
        const Draft draft =
            loadProject(sourcePath("tests/data/version-2-globe.gmst")).project.draft;
        QCOMPARE(draft.costKind, CostKind::Globe);
        QVERIFY((draft.nodes
                 == std::vector<Node>{{1, "Quito", {-78.5, 0}, 0, 0, Demand::Required},
                                      {2, "Pole", {0, 90}, 1, 0, Demand::Free},
                                      {3, {}, {179.5, -17}, 1, 0, Demand::Forbidden}}));
        QCOMPARE(draft.cost(0, 1), 6371.0088 * std::acos(0.0));
        QCOMPARE(formatVersion, 2); // A new version needs its own files here.
    }

    void aProjectIsSavedInTheNewestVersion()
    {
        VERIFY_CONTAINS(QString::fromStdString(writeGmst({generate({}), {}})),
                        QString("\"version\": %1,").arg(formatVersion));
    }

    void otherFormatsWarnThatTheyDropDemands()
    {
        Project project{generate({}), {}};
        project.draft.nodes[0].demand = Demand::Forbidden;
        VERIFY_CONTAINS(warningsFor(project.draft, "t.csv"), "required or forbidden");
        VERIFY_CONTAINS(warningsFor(project.draft, "t.gtsp"), "required or forbidden");
    }

    void placesStayOnTheGlobeInEveryFormat()
    {
        Draft draft;
        draft.name = "t";
        draft.costKind = CostKind::Globe;
        addNodes(draft, {{179.5, -17.25}, {-120, 60}}, "A ");
        QVERIFY(throughFile({draft, {}}, "t.gmst").draft == draft);
        QVERIFY(throughFile({draft, {}}, "t.csv").draft == draft);
        const Draft metres = throughFile({draft, {}}, "t.gtsp").draft;
        QVERIFY((placeOf(metres.costKind, metres.nodes[0].position) == Place{-17.25, 179.5}));
        VERIFY_CONTAINS(warningsFor(draft, "t.gtsp"), "whole metres");
    }

    void aSaveOverAFileThatIsHeldIsWholeOrSaysWhy()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("held.csv");
        writeAtomically(path, "old");
        QFile holder(path);
        QVERIFY(holder.open(QIODevice::ReadOnly));
        const QString error = errorOf([&] { writeAtomically(path, "new"); });
#ifdef Q_OS_WIN
        VERIFY_CONTAINS(error, "If another program has it open");
#endif
        QCOMPARE(readBytes(path), error.isEmpty() ? "new" : "old");
        QCOMPARE(filesIn(folder.path()), QStringList{path});
    }

    void aSaveThatIsNotFinishedLeavesTheOldFile()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("work.gmst");
        writeAtomically(path, "old");
        AtomicFile(path).write("new, and never committed");
        QCOMPARE(readBytes(path), "old");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden),
                 QStringList{"work.gmst"});
        VERIFY_CONTAINS(
            errorOf([&] { writeAtomically(folder.filePath("absent/work.gmst"), "new"); }),
            "absent/work.gmst: cannot be written");
        VERIFY_CONTAINS(errorOf([&] { writeAtomically(folder.path(), "new"); }), "it is a folder");
    }
};

QTEST_GUILESS_MAIN(WritingTest)
#include "writing_test.moc"
