#include "core/experiment/plan.h"

#include "core/io/text.h"
#include "core/model/numbers.h"
#include "core/model/random.h"

#include <QDirIterator>

namespace gmst {
namespace {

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

} // namespace

Settings Plan::defaultSettings()
{
    Settings settings;
    settings.maxIterations = 1000;
    settings.timeLimit = 60;
    return settings;
}

std::string Plan::provenance() const
{
    std::vector<std::string> names;
    std::ranges::transform(methods, std::back_inserter(names), nameOf<Method>);
    std::string text = "gmst " GMST_VERSION "; " + description + "; seed "
                       + std::to_string(settings.seed) + "; methods " + joined(names, " ")
                       + "; at most " + std::to_string(settings.maxIterations.value_or(0))
                       + " iterations and " + toText(settings.timeLimit.value_or(infinity))
                       + " s a solve";
    if (read.clustering) {
        text += "; clusters " + nameOf(read.clustering->rule)
                + (read.clustering->parameter ? ":" + toText(*read.clustering->parameter) : "");
    }
    text += read.exactCosts ? "; exact costs" : "";
    return text + "; no reductions; gap = "
           + (isPaper() ? "100 (Z_UB - LB) / LB" : "100 (OPT - LB) / |OPT|");
}

void planPaperTables(Plan& plan, const std::vector<std::string>& tables, int repeats)
{
    plan.description = "tables " + joined(tables, " ") + "; repeats " + std::to_string(repeats);
    for (const std::string& table : tables) {
        const bool isRemark = table == "remark";
        const Family family =
            isRemark ? Family::NonEuclidean : static_cast<Family>(std::stoi(table) - 1);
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

void planFiles(Plan& plan, const QStringList& paths, int repeats)
{
    QStringList files;
    for (const QString& path : paths) {
        QStringList found;
        for (QDirIterator folder(path, readablePatterns(), QDir::Files,
                                 QDirIterator::Subdirectories);
             folder.hasNext();) {
            found.append(folder.next());
        }
        found.sort();
        files += QFileInfo(path).isDir() ? found : QStringList{path};
    }
    if (files.isEmpty()) {
        throw Error("there are no instance files in " + paths.join(", ").toStdString());
    }
    plan.description = "files; repeats " + std::to_string(repeats);
    for (int file = 0; file < files.size(); ++file) {
        for (int repeat = 0; repeat < repeats; ++repeat) {
            plan.trials.push_back({{},
                                   file + 1,
                                   files[file].toStdString(),
                                   std::nullopt,
                                   plan.settings.seed + repeat});
        }
    }
}

} // namespace gmst
