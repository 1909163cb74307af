#include "ui/practice/exercise.h"

#include "ui/practice/tasks.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

constexpr auto practiceProblem =
    "Choose one node in each cluster, and join the chosen nodes by a tree of least cost. That is "
    "the generalized minimum spanning tree problem. Its relaxation may use both nodes of a "
    "cluster, and so gives a lower bound, which prices can raise.";

constexpr auto practiceRules =
    "Each cluster but the root orders a parcel. It has a price $t$ at each node outside its own "
    "cluster.\n"
    "- **Reduced cost.** An arc’s cost, plus what it pays, less what it earns. An arc into a "
    "cluster carries that cluster’s parcel, and *pays* its price at the arc’s start. It also "
    "carries each other parcel that is dearer at its end than at its start, and *earns* the "
    "difference. At equal prices it does not, and no arc takes a parcel out of its own cluster.\n"
    "- **Relaxed answer.** One arc into each cluster but the root, with no cycle among the "
    "clusters, so that the root reaches them all. Its *value* is its reduced costs, less all "
    "prices at the root.\n"
    "- **Lagrangian tree.** The relaxed answer of least value; here no other ties with it. That "
    "value is the **bound** $Z_D$.\n"
    "- **Break.** A cluster that is entered at one node and left from the other. A relaxed answer "
    "with no break is a **real tree**.\n"
    "- **Subgradient** $H$. How often the tree’s arcs carry the parcel out of the node, less how "
    "often it arrives. Each parcel arrives once at the root, which supplies it.\n"
    "- **Step.** $T = \\alpha (Z_{UB} - Z_D) / S$, where $Z_{UB}$ is the cost of a known real "
    "tree, and $S$ is the sum of the squares of $H$.\n"
    "- **New price.** $t + T H$, but at least 0.";

QString costsOf(const Draft& draft)
{
    QStringList clusters;
    for (const int cluster : parcelsOf(draft)) {
        const QString name = qs(draft.clusterNames[cluster]);
        clusters.append(QString("%1 has %2%3 and %2%4").arg(name, name.toLower(), "1", "2"));
    }
    const auto costText = [&](Edge arc) { return numberText(draft.cost(arc.from, arc.to)); };
    return "The root A has one node, a1. Cluster " + clusters.join("; ") + ". The costs:\n"
           + arcTable(draft, costText);
}

} // namespace

FormCell ExerciseTask::add(Blank blank)
{
    std::map<double, QStringList> causes;
    for (const auto& [value, cause] : std::exchange(blank.slips, {})) {
        if (value != blank.answer && !causes[value].contains(cause)) {
            causes[value].append(cause);
        }
    }
    for (const auto& [value, each] : causes) {
        blank.slips.emplace_back(value, (each.size() > 1 ? "More than one slip gives that. " : "")
                                            + each.join(" Or: "));
    }
    blanks.push_back(std::move(blank));
    return {{}, sizeOf(blanks) - 1};
}

void ExerciseTask::addRow(const Blank& blank)
{
    form.push_back({{blank.name}, add(blank)});
}

Exercise makeExercise(Random& random, int level)
{
    const PracticeCase practice = findPracticeCase(random, level);
    return {practice.project,
            practiceProblem,
            costsOf(practice.project.draft),
            practiceRules,
            {{partTitles[0], iterationTasks(practice)},
             {partTitles[1], feasibilityTasks(practice)},
             {partTitles[2], searchTasks(practice)}}};
}

} // namespace gmst::ui
