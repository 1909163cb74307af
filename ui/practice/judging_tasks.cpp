// The tasks at given prices: what a relaxed answer shows, and what its bound rules out.

#include "ui/practice/tasks.h"
#include "ui/words/step_tables.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

ExerciseTask boundAtGivenPrices(const Draft& draft, const PricedCase& priced)
{
    const std::vector<Edge>& arcs = priced.tree().arcs;
    ExerciseTask task{"The bound at given prices", "Start afresh. " + listOfPrices(priced.inside)
                                                       + "The Lagrangian tree at these prices is "
                                                       + arcNames(draft, arcs) + '.'};
    for (const Edge arc : arcs) {
        Blank blank = reducedCostBlank(priced, arc, "given-");
        blank.name.prepend("Reduced cost of ");
        task.addRow(blank);
        task.working += reducedCostWorking(priced, arc);
    }
    task.addRow(boundBlank(priced, "given-"));
    task.working += "The root earns " + numberText(priced.rootEarnings()) + ". So the tree is "
                    + answerSum(priced, priced.tree()) + '.';
    task.tree = arcs;
    return task;
}

ExerciseTask feasibleAndOptimal(const PricedCase& priced)
{
    const QString cost = numberText(priced.treeCost());
    const QString bound = numberText(priced.tree().value);
    ExerciseTask task{"Is it feasible, and is it optimal?",
                      "Judge that Lagrangian tree by these prices alone. A real tree is *proven "
                      "optimal* if its plain cost equals the bound."};
    task.addRow({"given-cost",
                 "Its plain cost",
                 priced.treeCost(),
                 {{priced.tree().value,
                   "That is its value at these prices. Add the plain costs of its arcs."}}});
    Blank verdict{"given-verdict", "It is"};
    verdict.options = {"not a real tree", "a real tree, not proven optimal",
                       "a real tree, proven optimal"};
    if (priced.hasBreak()) {
        const QString why = "One cluster is entered at one node and left from the other.";
        verdict.slips = {{1, why}, {2, why}};
        task.working = "It enters a cluster at one node and leaves from the other. With that break "
                       "it is not a real tree, and "
                       + bound + " is only a bound.";
    } else {
        const bool isOptimal = priced.tree().value == priced.treeCost();
        verdict.answer = isOptimal ? 2 : 1;
        verdict.slips = {{0, "Each cluster uses one node, so there is no break."},
                         {1, "Compare its cost with the bound."},
                         {2, "Having no break is not enough. Compare its cost with the bound."}};
        task.working =
            "It has no break, so it is a real tree. It costs " + cost + ", and the bound is "
            + bound
            + (isOptimal ? ". Its payments cancel and no tree costs less, so it is optimal."
                         : ". Its payments do not cancel, so a cheaper tree could lie in between.");
    }
    task.addRow(verdict);
    task.tree = priced.tree().arcs;
    return task;
}

ExerciseTask optimumTask(const PracticeCase& practice)
{
    const Draft& draft = practice.project.draft;
    ExerciseTask task{"The optimum",
                      "The optimum is the cheapest real tree, at the plain costs. Try each choice "
                      "of one node from every cluster, and join it by a minimum spanning tree."};
    Blank optimum{"optimum", "Cost of the optimum", practice.choices.front().value};
    for (const Tree& tree : practice.choices) {
        optimum.slips.emplace_back(tree.value,
                                   "That is a real tree’s cost, but another choice is cheaper.");
        QStringList costs;
        for (const Edge edge : tree.edges) {
            costs.append(numberText(draft.cost(edge.from, edge.to)));
        }
        task.working += "- " + arcNames(draft, tree.edges).replace("→", "–") + ": "
                        + costs.join(" + ") + " = " + numberText(tree.value) + '\n';
    }
    optimum.slips.emplace_back(
        practice.iterations[0].tree().value,
        "That is the value of the Lagrangian tree at zero prices. That tree has a break.");
    task.addRow(optimum);
    task.working += "The least of these is the optimum.";
    return task;
}

ExerciseTask eliminationTask(const PracticeCase& practice)
{
    const Draft& draft = practice.project.draft;
    const PricedCase& priced = practice.toSearch;
    const double best = practice.choices.front().value;
    ExerciseTask task{
        "Which nodes can be eliminated?",
        "Take the optimum as the best tree. At some new prices, with none at the root, the reduced "
        "costs are:\n"
            + arcTable(draft, [&](Edge arc) { return numberText(priced.reducedCost(arc)); })
            + "\nFor each node below, find the least value of a relaxed answer with an arc into "
              "it. That bounds every real tree with the node. The node is *eliminated* if this "
              "bound is above the best tree’s cost. At a tie it stays."};
    task.form = {{{"node"}, {"bound"}, {"eliminated"}}};
    for (const int node : nodesToEliminate) {
        const QString name = qs(draft.nodes[node].name);
        const RelaxedAnswer& answer = priced.entering(node);
        const bool goes = answer.value > best;
        const QString why = "A node goes when its bound is above the best tree’s cost.";
        task.form.push_back(
            {{name},
             task.add(
                 {"bound-with-" + name,
                  "Bound with " + name,
                  answer.value,
                  {{priced.tree().value,
                    "That is the value of the Lagrangian tree, which does not enter this node."}}}),
             task.add({"eliminate-" + name,
                       "Eliminate " + name,
                       goes ? 1.0 : 0.0,
                       {{goes ? 0 : 1, why}},
                       {"no", "yes"}})});
        task.working += "- With " + name + ": " + answerSum(priced, answer)
                        + (goes ? ". That is above " : ". That is under ") + numberText(best)
                        + (goes ? ", so it goes.\n" : ", so it stays.\n");
    }
    return task;
}

ExerciseTask branchTask(const PracticeCase& practice)
{
    const PricedCase& priced = practice.toSearch;
    const QString name = qs(practice.project.draft.nodes[practice.branchNode].name);
    const RelaxedAnswer& answer = priced.avoiding(practice.branchNode);
    const double best = practice.choices.front().value;
    const bool closes = answer.value >= best;
    ExerciseTask task{
        "Can this branch be closed?",
        "Keep those reduced costs and that best tree. In the branch without " + name
            + ", no arc starts or ends at " + name
            + ". Its bound is the least value of such a relaxed answer. The branch is *closed* if "
              "that is at least the best tree’s cost, so a tie closes it."};
    task.addRow(
        {"branch-bound",
         "Bound of the branch",
         answer.value,
         {{priced.tree().value,
           "That is the value of the Lagrangian tree, which has an arc at " + name + '.'}}});
    task.addRow(
        {"branch-closed",
         "Closed at these prices",
         closes ? 1.0 : 0.0,
         {{closes ? 0 : 1, "A branch is closed when its bound reaches the best tree’s cost."}},
         {"no", "yes"}});
    task.working = "Its cheapest relaxed answer is " + answerSum(priced, answer)
                   + ". The best tree costs " + numberText(best)
                   + (closes ? ", so the branch holds no cheaper tree and is closed."
                             : ", so a cheaper tree could still fit. The branch needs better "
                               "prices, or a split.");
    return task;
}

} // namespace

std::vector<ExerciseTask> feasibilityTasks(const PracticeCase& practice)
{
    return {boundAtGivenPrices(practice.project.draft, practice.toJudge),
            feasibleAndOptimal(practice.toJudge)};
}

std::vector<ExerciseTask> searchTasks(const PracticeCase& practice)
{
    return {optimumTask(practice), eliminationTask(practice), branchTask(practice)};
}

} // namespace gmst::ui
