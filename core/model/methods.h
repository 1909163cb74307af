#pragma once

#include "core/model/names.h"

#include <algorithm>
#include <cstdint>

// The methods and the step rules. Menus, options and files are made from these two lists.
namespace gmst {

enum class StepRuleKind : std::uint8_t { Volume, Paper, Smoothed };

struct StepRuleInfo {
    StepRuleKind kind;
    const char* word; ///< In files and on the command line.
    const char* title;
    const char* hint;
    bool usesAlpha = false; ///< Whether the settings `alpha` and `patience` steer it.
    /// Whether it takes on more prices in mid-climb, and climbs as the search will.
    bool adapts = false;
    bool stepsFromBest = false; ///< Whether it goes back after a step that gained nothing.
    /// Whether it steps by a soft solution of the tree subproblem. Other methods then keep their
    /// own rule, and the pictures of a subgradient step leave it out.
    bool isSoft = false;
};

inline constexpr std::array allStepRules{
    StepRuleInfo{.kind = StepRuleKind::Volume,
                 .word = "volume",
                 .title = "Volume",
                 .hint = "From the best prices so far, along an average of the subgradients",
                 .adapts = true,
                 .stepsFromBest = true},
    StepRuleInfo{.kind = StepRuleKind::Paper,
                 .word = "paper",
                 .title = "Paper",
                 .hint = "Along the subgradient, by a share of the gap",
                 .usesAlpha = true},
    StepRuleInfo{.kind = StepRuleKind::Smoothed,
                 .word = "smoothed",
                 .title = "Smoothed",
                 .hint =
                     "Along the slope of a mix of all the nearly cheapest trees; Tree method only",
                 .isSoft = true},
};

/// Those that are not soft, wherever they stand in the list.
inline constexpr auto subgradientRules = [] {
    std::array<StepRuleInfo, std::ranges::count(allStepRules, false, &StepRuleInfo::isSoft)>
        rules{};
    std::ranges::remove_copy_if(allStepRules, rules.begin(), &StepRuleInfo::isSoft);
    return rules;
}();

inline int placeAmongSubgradientRules(StepRuleKind rule)
{
    return static_cast<int>(std::ranges::find(subgradientRules, rule, &StepRuleInfo::kind)
                            - subgradientRules.begin());
}

enum class Method : std::uint8_t { Tree, Directed, Paper };

struct MethodInfo {
    Method kind;
    const char* word; ///< In files and on the command line.
    const char* title;
    const char* hint;
    StepRuleKind ownRule;
    /// Whether the subproblem's solution is a tree of arcs from the root, and not loose edges.
    bool keepsTree = false;
    /// Whether it eliminates nodes and edges, and can go on into the search.
    bool branches = false;
};

inline constexpr std::array allMethods{
    MethodInfo{.kind = Method::Tree,
               .word = "tree",
               .title = "Tree",
               .hint = "Keeps a tree over the clusters in the subproblem, and closes the gap",
               .ownRule = StepRuleKind::Volume,
               .keepsTree = true,
               .branches = true},
    MethodInfo{.kind = Method::Directed,
               .word = "directed",
               .title = "Directed",
               .hint = "The paper's subproblem, with its formula corrected",
               .ownRule = StepRuleKind::Paper},
    MethodInfo{.kind = Method::Paper,
               .word = "paper",
               .title = "Paper",
               .hint = "Exactly as the paper prints it",
               .ownRule = StepRuleKind::Paper},
};

template <> struct Names<StepRuleKind> {
    static constexpr std::array words = wordsOf(allStepRules);
};
template <> struct Names<Method> {
    static constexpr std::array words = wordsOf(allMethods);
};

inline const StepRuleInfo& describe(StepRuleKind rule)
{
    return allStepRules.at(static_cast<std::size_t>(rule));
}

inline const MethodInfo& describe(Method method)
{
    return allMethods.at(static_cast<std::size_t>(method));
}

} // namespace gmst
