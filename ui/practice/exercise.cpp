#include "ui/practice/exercise.h"

#include "ui/practice/tasks.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

QString costsOf(const PracticeCase& practice)
{
    const Draft& draft = practice.project.draft;
    const auto costText = [&](Edge arc) { return numberText(draft.cost(arc.from, arc.to)); };
    return "The root A has one node, a1. Cluster B has b1 and b2, and C has c1 and c2. The costs:\n"
           + arcTable(draft, costText);
}

QString practiceRules()
{
    return "B and C each order a parcel. It has a price $t$ at each node outside its own cluster.\n"
           "- **Reduced cost.** An arc into a cluster carries that cluster’s parcel, and *pays* "
           "its price at the arc’s start. "
           "An arc from the root also carries the other parcel if that is dearer at the arc’s end "
           "than at the root, and *earns* the difference. "
           "No arc takes a parcel out of its own cluster.\n"
           "- **Lagrangian tree.** The cheapest pair of one arc into B and one into C, of which at "
           "least one starts at the root.\n"
           "- **Bound** $Z_D$. The tree’s reduced costs, less both prices at the root.\n"
           "- **Subgradient** $H$. How often the parcel leaves the node, less how often it "
           "arrives. "
           "Each parcel arrives once at the root, which supplies it.\n"
           "- **Step.** $T = \\alpha (Z_{UB} - Z_D) / S$, where $Z_{UB}$ is the cost of a known "
           "tree, and $S$ is the sum of the squares of $H$.\n"
           "- **New price.** $t + T H$, but at least 0.";
}

} // namespace

FormCell ExerciseTask::add(Blank blank)
{
    blanks.push_back(std::move(blank));
    return {{}, sizeOf(blanks) - 1};
}

void ExerciseTask::addRow(const Blank& blank)
{
    form.push_back({{blank.name}, add(blank)});
}

Exercise makeExercise(Random& random)
{
    const PracticeCase practice = findPracticeCase(random);
    return {practice.project,
            costsOf(practice),
            practiceRules(),
            {{"Two iterations", iterationTasks(practice)},
             {"Feasible and optimal", feasibilityTasks(practice)},
             {"Elimination and branching", searchTasks(practice)}}};
}

} // namespace gmst::ui
