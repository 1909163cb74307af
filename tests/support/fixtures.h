#pragma once

#include "core/io/formats.h"
#include "core/io/question.h"
#include "core/model/generators.h"
#include "core/model/setting_list.h"
#include "core/solver/solve.h"

#include <QTest>

/// Skips the test where the benchmark files are not beside the project.
#define REQUIRE_SHARED()                                                                           \
    if (!gmst::test::hasShared()) {                                                                \
        QSKIP("../shared is absent");                                                              \
    }

namespace gmst::test {

QString sourcePath(const QString& path);
QString sharedPath(const QString& path);
bool hasShared();

/// A row of a tab-separated file, by its headings.
using TsvRow = std::map<QString, QString>;
std::vector<TsvRow> readTsv(const QString& path);

/// A small instance of a kind that the seed picks: with ties, zeros, coincident points, real or
/// huge costs, prizes, missing edges, and clusters of any sizes.
Draft smallDraft(std::uint64_t seed, int mostClusters = 6);

/// A small instance of any kind of distance, with clusters large enough to be cut into cells. It
/// may have prizes, required and forbidden nodes, coincident points, and places at a pole or on
/// both sides of the date line.
Draft placedDraft(std::uint64_t seed);

/// The optimum over every choice of nodes, by code that shares nothing with the solver.
double bruteForce(const Draft& draft);

/// A whole run that starts on cells, as only large instances do by themselves.
Result solveOnCells(const InstancePtr& instance, const Settings& settings, const RecordSink& sink);

/// Clusters of these sizes, with only the listed edges.
Draft draftWithEdges(const std::vector<int>& clusterSizes,
                     const std::vector<std::pair<Edge, double>>& edges);

/// A value that the setting allows, and that is not its default.
std::string otherValueOf(const SettingInfo& setting);

/// The result as `gmst solve --json` prints it.
std::string jsonOf(const Instance& instance, const Settings& settings, const Result& result);

/// The message of the Error that the work throws, or nothing if it throws none.
QString errorOf(const std::function<void()>& work);

/// Empty if the text holds the part, and otherwise a message that shows both.
QString complaintUnlessIn(const QString& text, const QString& part);

Draft readText(const QByteArray& text, const QString& name, const ReadOptions& options = {});
/// What is asked about a file. It has no doubts if the file is read without a question.
Question questionOf(const QByteArray& text, const QString& name = "t",
                    const ReadOptions& options = {});
/// All that is said of a reading: its summary and its warnings.
QString summaryOf(const Loaded& loaded);

} // namespace gmst::test

#define VERIFY_CONTAINS(text, part) QCOMPARE(gmst::test::complaintUnlessIn(text, part), QString())
