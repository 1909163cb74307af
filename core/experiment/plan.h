#pragma once

#include "core/experiment/best_known.h"
#include "core/io/formats.h"
#include "core/model/generators.h"

#include <QStringList>

namespace gmst {

/// One instance of an experiment. It gives a row for each method and each upper bound.
struct Trial {
    std::string table;  ///< "1", "2", "3" or "remark"; empty for a user's file.
    int problem = 0;    ///< Its number in the paper's table, or in the list of files.
    std::string source; ///< The file's path, or a name for the recipe.
    std::optional<Recipe> recipe;
    std::uint64_t seed = 1;
    std::vector<double> margins{0}; ///< Z_UB = OPT + margin.
    std::string name = source; ///< For reports: without the folders, unless two files need them.
};

struct Plan {
    std::vector<Trial> trials;
    /// At first all of them, the weakest first.
    std::vector<Method> methods{Method::Paper, Method::Directed, Method::Tree};
    static_assert(allMethods.size() == 3, "a new method needs a place in this order");
    /// The limits and the first seed. The time limit holds for each solve, and the threads each
    /// take a trial.
    Settings settings{.maxIterations = 1000, .timeLimit = 60};
    ReadOptions read;
    /// In place of the methods' bounds, each trial gives one row with the result of `solve`.
    bool isExact = false;
    BestKnownTable bestKnown;
    std::string description;          ///< What the trials are.
    std::vector<std::string> skipped; ///< A sentence on each file or folder that gave no trial.

    /// Lifts the limit on the iterations too.
    void makeExact()
    {
        isExact = true;
        settings.maxIterations.reset();
    }
    /// Whether gaps are the paper's, 100 (Z_UB - LB) / LB.
    bool isPaper() const { return !isExact && !trials.empty() && trials.front().recipe; }
    /// The version, the seed and all else that decides the results.
    std::string provenance() const;
    /// Equal for two trials only if they give the same rows: it holds the provenance, and the size
    /// and the time of the trial's file.
    std::string keyOf(const Trial& trial) const;
    /// The files that are read.
    QStringList files() const;
};

inline constexpr std::array paperTableNames{"1", "2", "3", "remark"};

/// A trial for each row of these tables. Each repeat takes the next seed.
void planPaperTables(Plan& plan, const std::vector<std::string>& tables, int repeats);

/// A trial for each file, and for each instance file under each folder but the best known values
/// and `results`, which holds earlier results. Throws an Error if there are none.
void planFiles(Plan& plan, const QStringList& paths, int repeats, const QString& results = {});

} // namespace gmst
