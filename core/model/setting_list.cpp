#include "core/model/setting_list.h"

#include "core/model/numbers.h"
#include "core/model/tolerance.h"

namespace gmst {
namespace {

bool ruleUsesAlpha(const Settings& settings)
{
    return describe(settings.effectiveStepRule()).usesAlpha;
}

const char* methodsOwnRule(const Settings& settings)
{
    return describe(describe(settings.method).ownRule).title;
}

bool methodBranches(const Settings& settings)
{
    return describe(settings.method).branches;
}

} // namespace

const std::vector<SettingInfo>& allSettings()
{
    constexpr double aboveZero = std::numeric_limits<double>::denorm_min();
    static const std::vector<SettingInfo> settings{
        {.key = "method", .field = &Settings::method, .title = "Method", .help = "The subproblem"},
        {.key = "step_rule",
         .field = &Settings::stepRule,
         .title = "Step rule",
         .help = "How the prices move",
         .whenUnset = "the method's own",
         .choiceWhenUnset = methodsOwnRule,
         .mention = "{} rule"},
        {.key = "alpha",
         .field = &Settings::alpha,
         .title = "First step factor (α)",
         .help = "The paper rule's first alpha",
         .allowed = {aboveZero, 2, "alpha must be above 0 and at most 2"},
         .appliesTo = ruleUsesAlpha,
         .mention = "α {}"},
        {.key = "patience",
         .field = &Settings::patience,
         .title = "Halve it after (N)",
         .help = "Iterations without gain before the paper rule halves alpha",
         .allowed = {1, infinity, "the patience N must be at least 1"},
         .appliesTo = ruleUsesAlpha,
         .mention = "N {}"},
        {.key = "upper_bound",
         .field = &Settings::upperBound,
         .title = "Given upper bound",
         .help = "A Z_UB to steer the step; it proves nothing",
         .allowed = {-1e16, 1e16, "the upper bound must be a number within 1e16 of zero"},
         .whenUnset = "the best tree",
         .mention = "UB {}"},
        {.key = "max_iterations",
         .field = &Settings::maxIterations,
         .title = "Iteration limit",
         .help = "Stop after so many iterations",
         .allowed = {1, infinity, "the iteration limit must be at least 1"},
         .whenUnset = "none",
         .inExperiments = true},
        {.key = "time_limit",
         .field = &Settings::timeLimit,
         .title = "Time limit (s)",
         .help = "Stop after so many seconds",
         .allowed = {0, infinity, "the time limit must not be negative"},
         .whenUnset = "none",
         .inExperiments = true,
         .placeholder = "SECONDS"},
        {.key = "reductions",
         .field = &Settings::reductions,
         .title = "Eliminate nodes and edges",
         .help = "Drop the nodes and edges that no better tree needs",
         .appliesTo = methodBranches,
         .mention = "no reductions"},
        {.key = "bound_only",
         .field = &Settings::boundOnly,
         .title = "Never branch",
         .help = "Stop before branching",
         .appliesTo = methodBranches},
        {.key = "heuristics",
         .field = &Settings::heuristics,
         .title = "Look for good trees",
         .help = "Look for trees beyond those of the subproblem and the search",
         .mention = "no heuristics"},
        {.key = "integer_proof",
         .field = &Settings::integerProof,
         .title = "A gap under 1 is a proof",
         .help = "Stop when the gap is under 1 and costs are whole numbers"},
        {.key = "tolerance",
         .field = &Settings::tolerance,
         .title = "Tolerance",
         .help = "The relative gap that counts as optimal with real costs",
         .allowed = {0, widestTolerance, "the tolerance must be between 0 and 0.01"},
         .isTechnical = true},
        {.key = "threads",
         .field = &Settings::threads,
         .title = "Threads",
         .help = "Threads at work at once; 0 leaves it to the program",
         .allowed = {0, 256, "the number of threads must be between 0 and 256"},
         .inExperiments = true,
         .isTechnical = true},
        {.key = "seed",
         .field = &Settings::seed,
         .title = "Seed",
         .help = "The start of the random numbers",
         .mention = "seed {}",
         .inExperiments = true,
         .isTechnical = true},
        {.key = "long_run",
         .field = &Settings::longRun,
         .title = "Long subgradient run",
         .help =
             "Above 200 nodes, keep to subgradient steps until they stall, for a class to watch",
         .appliesTo = methodBranches,
         .mention = "long run"},
    };
    return settings;
}

std::string SettingInfo::word() const
{
    std::string text = key;
    std::ranges::replace(text, '_', '-');
    return text;
}

void SettingInfo::check(const Settings& settings) const
{
    if (allowed.rule == nullptr) {
        return;
    }
    const std::string text = field.text(settings);
    const bool isUnlimited = text == toText(infinity) && allowed.most == infinity;
    if (text.empty() || isUnlimited) {
        return;
    }
    const auto value = parseNumber(text);
    if (!value || *value < allowed.least || *value > allowed.most) {
        throw Error(allowed.rule);
    }
}

void SettingInfo::set(Settings& settings, const std::string& text) const
{
    Settings changed = settings;
    field.read(changed, text);
    check(changed);
    settings = changed;
}

} // namespace gmst
