#pragma once

#include "core/model/branch.h"
#include "core/model/settings.h"

#include <map>
#include <string>

// What a user does to a run by hand. The same steering gives the same run again, and no steering
// can make a bound false.
namespace gmst {

/// So that no sum of prices overflows.
inline constexpr float highestPrice = 1e20F;

struct PriceChange {
    int node = none;
    int commodity = none; ///< The cluster that it is bound for.
    double price = 0;     ///< The new one. It is brought into the range from 0 to `highestPrice`.
    bool operator==(const PriceChange&) const = default;
};

/// Taking over a run, and handing it back: the step rule starts afresh from the prices as they then
/// stand. A change is ignored if there is no such price, or if its value is no number.
struct Intervention {
    /// From 1. This iteration is the first to use the new prices, and to step by the new rule.
    std::int64_t iteration = 1;
    std::vector<PriceChange> prices{};
    /// Unset, or outside (0, 2]: the paper's rule keeps the alpha that it has come down to.
    std::optional<double> alpha{};
    std::optional<StepRuleKind> rule{};
    bool operator==(const Intervention&) const = default;
};

/// The node to split a branch on.
struct ChosenSplit {
    /// The decisions that lead to the branch. The branches on the way are split as these say, so
    /// that a search on several threads comes to it too.
    std::vector<Decision> path;
    int node = none;
    bool operator==(const ChosenSplit&) const = default;
};

struct Steering {
    std::vector<Intervention> interventions{}; ///< In the order of their iterations.
    /// Trees as the node of each cluster, by the number of iterations after which they are offered.
    std::map<std::int64_t, std::vector<int>> trees{};
    std::vector<ChosenSplit> splits{};

    /// Each of these also forgets what was done later in the run, which no longer comes to pass.
    void add(const Intervention& intervention);
    void add(const ChosenSplit& split);

    /// The settings with the rule and the first alpha that hold at an iteration.
    Settings settingsAt(Settings settings, std::int64_t iteration) const;
    /// The node on which the user splits the branch with these decisions, or `none`.
    int splitNode(const std::vector<Decision>& decisions) const;
    /// Whether that very branch was chosen, and not one below it.
    bool isChosen(const std::vector<Decision>& decisions) const;

    bool empty() const { return interventions.empty() && trees.empty() && splits.empty(); }
    bool operator==(const Steering&) const = default;
};

/// Whether the paper's rule can start from this alpha.
inline bool isValidAlpha(double alpha)
{
    return alpha > 0 && alpha <= 2;
}

inline constexpr int mostSavedPins = 4;

/// All that it takes to make a run again.
struct SavedRun {
    Settings settings;
    Steering steering;
    std::int64_t iterations = 0; ///< Before the search.
    std::int64_t branches = 0;
    std::string name{}; ///< The user's. Empty: the run is named by how it differs from the others.
    bool operator==(const SavedRun&) const = default;
};

} // namespace gmst
