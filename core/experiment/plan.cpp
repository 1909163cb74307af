#include "core/experiment/plan.h"

#include "core/io/question.h"
#include "core/io/text/paths.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"
#include "core/model/random.h"

#include <QDateTime>
#include <QDir>

namespace gmst {
namespace {

Family familyOfPaperTable(const std::string& table)
{
    if (table == "1") {
        return Family::Unstructured;
    }
    return table == "2" ? Family::Structured : Family::NonEuclidean;
}

/// The (m, n_c) of a table's rows, in the paper's order.
std::vector<std::pair<int, int>> paperSizes(Family family)
{
    constexpr std::array nodesPerCluster{3, 4, 6, 8, 10};
    // For each m, how many of the above the table has.
    using Rows = std::vector<std::pair<int, int>>;
    const Rows rows =
        family == Family::NonEuclidean
            ? Rows{{8, 5}, {10, 5}, {12, 5}, {15, 5}, {18, 5}, {20, 5}, {25, 4}, {30, 4}, {40, 2}}
            : Rows{{8, 5}, {10, 5}, {12, 4}, {15, 4}, {18, 4}, {20, 4}, {25, 4}, {30, 2}};
    Rows sizes;
    for (const auto& [clusters, count] : rows) {
        for (int index = 0; index < count; ++index) {
            sizes.emplace_back(clusters, nodesPerCluster.at(index));
        }
    }
    return sizes;
}

Trial paperTrial(const std::string& table, int problem, Recipe recipe, std::uint64_t seed)
{
    // Rows would otherwise share their first points.
    recipe.seed = Random(seed).next() % 1'000'000 * 10'000
                  + static_cast<std::uint64_t>(recipe.clusters) * 100 + recipe.nodesPerCluster;
    return {table, problem,
            nameOf(recipe.family) + "-" + std::to_string(recipe.clusters) + "x"
                + std::to_string(recipe.nodesPerCluster),
            recipe, seed};
}

/// Why an entry of a folder gives no trial, or nothing if it does.
std::string reasonToSkip(const QFileInfo& entry, const QString& results)
{
    if (entry.isHidden()) {
        return "it is hidden";
    }
    if (entry.isDir()) {
        return entry.isSymLink() ? "it is a link to a folder" : "";
    }
    if (isSameFile(entry.filePath(), results)) {
        return "it holds the results";
    }
    if (!entry.isFile()) {
        return entry.exists() ? "it is not an ordinary file" : "its link leads nowhere";
    }
    return QDir::match(readablePatterns(), entry.fileName()) ? ""
                                                             : "its extension is not an instance's";
}

QStringList instancesUnder(const QString& folder, const QString& results,
                           std::vector<std::string>& skipped)
{
    const auto skip = [&](const QString& path, const std::string& reason) {
        skipped.push_back(path.toStdString() + " is skipped: " + reason);
    };
    const QFileInfoList entries = QDir(folder).entryInfoList(
        QDir::AllEntries | QDir::Hidden | QDir::System | QDir::NoDotAndDotDot, QDir::Name);
    if (entries.isEmpty()) {
        skip(folder, QDir(folder).isReadable() ? "it is empty" : "it cannot be read");
    }
    QStringList found;
    for (const QFileInfo& entry : entries) {
        if (const std::string reason = reasonToSkip(entry, results); !reason.empty()) {
            skip(entry.filePath(), reason);
        } else if (entry.isDir()) {
            found += instancesUnder(entry.filePath(), results, skipped);
        } else {
            found.append(entry.filePath());
        }
    }
    found.sort();
    return found;
}

/// With as few of its folders as tell it from the others.
QString shortestName(const QString& file, const QStringList& files)
{
    for (qsizetype folders = 0;; ++folders) {
        QString name = file.section('/', -1 - folders);
        const auto isTwin = [&](const QString& other) {
            return other != file && (other == name || other.endsWith('/' + name));
        };
        if (name == file || std::ranges::none_of(files, isTwin)) {
            return name;
        }
    }
}

} // namespace

std::string Plan::provenance() const
{
    std::string text =
        "gmst " GMST_VERSION "; " + description + "; seed " + std::to_string(settings.seed)
        + (isExact ? "; exact; threads " + std::to_string(settings.effectiveThreads())
                   : "; methods " + joined(textsOf(methods, nameOf<Method>), " "))
        + "; at most "
        + (settings.maxIterations ? std::to_string(*settings.maxIterations) + " iterations and "
                                  : "")
        + toText(settings.timeLimit.value_or(infinity)) + " s a solve";
    if (const std::string options = optionsText(read); !options.empty()) {
        text += "; " + oneLine(options);
    }
    if (isExact) {
        return text + "; gap = 100 (UB - LB) / |UB|";
    }
    return text + "; no reductions; gap = "
           + (isPaper() ? "100 (Z_UB - LB) / LB" : "100 (OPT - LB) / |OPT|");
}

std::string Plan::keyOf(const Trial& trial) const
{
    std::string key = provenance() + "; " + trial.table + " " + trial.source + "; seed "
                      + std::to_string(trial.seed);
    if (const QFileInfo file(QString::fromStdString(trial.source)); !trial.recipe) {
        key += "; " + std::to_string(file.size()) + " bytes at "
               + std::to_string(file.lastModified().toMSecsSinceEpoch());
    }
    return key;
}

QStringList Plan::files() const
{
    QStringList paths{bestKnown.path()};
    paths.removeAll(QString());
    for (const Trial& trial : trials) {
        if (!trial.recipe) {
            paths.append(QString::fromStdString(trial.source));
        }
    }
    return paths;
}

void planPaperTables(Plan& plan, const std::vector<std::string>& tables, int repeats)
{
    plan.description = "tables " + joined(tables, " ") + "; repeats " + std::to_string(repeats);
    for (const std::string& table : tables) {
        const bool isRemark = table == "remark";
        const Family family = familyOfPaperTable(table);
        int problem = 0;
        for (const auto& [clusters, nodesPerCluster] :
             isRemark ? std::vector{std::pair(15, 6)} : paperSizes(family)) {
            ++problem;
            for (int repeat = 0; repeat < repeats; ++repeat) {
                plan.trials.push_back(paperTrial(table, problem,
                                                 {family, clusters, nodesPerCluster},
                                                 plan.settings.seed + repeat));
                if (isRemark) {
                    plan.trials.back().margins = {0, 0.5, 1, 2};
                }
            }
        }
    }
}

void planFiles(Plan& plan, const QStringList& paths, int repeats, const QString& results)
{
    QStringList files;
    for (const QString& path : paths) {
        files += QFileInfo(path).isDir() ? instancesUnder(path, results, plan.skipped)
                                         : QStringList{QDir::fromNativeSeparators(path)};
    }
    files.removeIf([&](const QString& file) { return isSameFile(file, plan.bestKnown.path()); });
    if (files.isEmpty()) {
        throw Error("there are no instance files in " + paths.join(", ").toStdString()
                    + (plan.skipped.empty() ? "" : "; " + plan.skipped.front()));
    }
    plan.description = "files; repeats " + std::to_string(repeats);
    for (int file = 0; file < files.size(); ++file) {
        const std::string name = shortestName(files[file], files).toStdString();
        for (int repeat = 0; repeat < repeats; ++repeat) {
            plan.trials.push_back({{},
                                   file + 1,
                                   files[file].toStdString(),
                                   std::nullopt,
                                   plan.settings.seed + repeat,
                                   {0},
                                   name});
        }
    }
}

} // namespace gmst
