#include "ui/practice/tasks.h"
#include "ui/words/step_tables.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// The steps of one iteration.
class IterationTasks {
public:
    IterationTasks(const PracticeCase& practice, int index)
        : practice_(practice), draft_(practice.project.draft), priced_(practice.iterations[index]),
          inside_(priced_.inside), isFirst_(index == 0), key_(isFirst_ ? "first-" : "second-")
    {
        for (const PriceId price : allPrices()) {
            squares_ += slopeOf(price) * slopeOf(price);
        }
        gap_ = practice.knownCost() - priced_.tree().value;
        step_ = practice.project.settings.alpha * gap_ / squares_;
    }

    std::vector<ExerciseTask> all() const
    {
        std::vector<ExerciseTask> tasks{tree(), bound(), subgradient(), step(), newPrices()};
        for (std::size_t task = 1; task < tasks.size(); ++task) {
            tasks[task].tree = priced_.tree().arcs;
        }
        if (!isFirst_) {
            tasks.insert(tasks.begin(), reducedCosts());
        }
        for (ExerciseTask& task : tasks) {
            task.title.prepend(isFirst_ ? "Iteration 1: " : "Iteration 2: ");
            task.reminder = isFirst_ ? QString() : listOfPrices(inside_);
        }
        return tasks;
    }

private:
    ExerciseTask reducedCosts() const
    {
        ExerciseTask task{"the reduced costs",
                          "Use your new prices. Give every arc its reduced cost."};
        task.form = {{{"from"}, {"to b1"}, {"to b2"}, {"to c1"}, {"to c2"}}};
        for (int from = 0; from < practiceNodes; ++from) {
            std::vector<FormCell> row{{qs(draft_.nodes[from].name)}};
            for (int to = 1; to < practiceNodes; ++to) {
                const Edge arc{from, to};
                const bool isArc = draft_.nodes[from].cluster != draft_.nodes[to].cluster;
                row.push_back(isArc ? task.add(reducedCostBlank(priced_, arc, key_))
                                    : FormCell{"·"});
                if (isArc && priced_.reducedCost(arc) != draft_.cost(from, to)) {
                    task.working += reducedCostWorking(priced_, arc);
                }
            }
            task.form.push_back(row);
        }
        task.working += "The other arcs neither pay nor earn, so they keep their costs.";
        return task;
    }

    ExerciseTask tree() const
    {
        ExerciseTask task{
            "the Lagrangian tree",
            QString(isFirst_ ? "All prices start at 0, so the reduced costs are the plain costs. "
                             : "")
                + "Find the cheapest arcs by which the root reaches B and C."};
        std::vector<Edge> cheapest;
        for (const int cluster : practiceParcels) {
            const QString name = qs(draft_.clusterNames[cluster]);
            Blank blank{key_ + "arc-into-" + name, "Arc into " + name};
            blank.arcs = practiceArcsInto(draft_, cluster);
            cheapest.push_back(std::ranges::min(
                blank.arcs, {}, [this](Edge arc) { return priced_.reducedCost(arc); }));
            for (const Edge arc : blank.arcs) {
                if (arc == priced_.tree().arcs[cluster - 1]) {
                    blank.answer = sizeOf(blank.options);
                } else if (const QString slip = slipIn(arc, cheapest.back()); !slip.isEmpty()) {
                    blank.slips.emplace_back(sizeOf(blank.options), slip);
                }
                blank.options.append(arcName(draft_, arc));
            }
            task.addRow(blank);
        }
        task.working = treeWorking(cheapest);
        return task;
    }

    QString slipIn(Edge arc, Edge cheapest) const
    {
        if (arc == cheapest) {
            return "It is the cheapest arc into its cluster. But the two cheapest arcs form a "
                   "cycle, so one "
                   "must give way to an arc from a1. Try both ways.";
        }
        const bool winsAtPlainCosts =
            std::ranges::count(practice_.iterations[0].tree().arcs, arc) > 0;
        return winsAtPlainCosts
                   ? "That was the arc at the plain costs. Now compare the reduced costs."
                   : "";
    }

    QString treeWorking(const std::vector<Edge>& cheapest) const
    {
        const QString start = "The cheapest arc into B is " + arcName(draft_, cheapest[0])
                              + ", and that into C is " + arcName(draft_, cheapest[1]) + ". ";
        if (cheapest[0].from == rootNode || cheapest[1].from == rootNode) {
            return start + "The root reaches both clusters by them, so they are the tree.";
        }
        QString text = start
                       + "They form a cycle that the root does not reach, so one gives way to the "
                         "cheapest arc from a1:";
        for (const int kept : {0, 1}) {
            const auto answer =
                std::ranges::find_if(priced_.answers, [&](const RelaxedAnswer& each) {
                    return each.arcs[kept] == cheapest[kept];
                });
            text += "\n- " + answerSum(priced_, *answer);
        }
        return text + "\nThe cheaper pair is the tree.";
    }

    ExerciseTask bound() const
    {
        ExerciseTask task{"the bound", "What is the value $Z_D$ of your Lagrangian tree?"};
        task.addRow(boundBlank(priced_, key_));
        task.working =
            "The tree is " + answerSum(priced_, priced_.tree()) + ". The root’s prices are 0.";
        if (!isFirst_ && priced_.tree().value < practice_.iterations[0].tree().value) {
            task.working += " That is lower than the first bound, because the step ran over the "
                            "top. Both bounds hold.";
        }
        return task;
    }

    ExerciseTask subgradient() const
    {
        ExerciseTask task{
            "the subgradient",
            "Follow each parcel along the arcs that carry it, and give $H$ for each price."};
        task.form = priceForm(task, "subgradient", [this](PriceId price, Blank& blank) {
            blank.answer = slopeOf(price);
            if (price.node == rootNode) {
                blank.slips.emplace_back(
                    blank.answer + 1,
                    "The root supplies the parcel, which counts as one arrival. And it leaves only "
                    "by an arc that delivers it or earns on it.");
            }
            blank.slips.emplace_back(-blank.answer, "Check the sign: it is leaving less arriving.");
            if (price.node != rootNode
                && std::ranges::count(priced_.tree().arcs, price.node, &Edge::to) > 0) {
                blank.slips.emplace_back(
                    blank.answer - 1,
                    "The arc into this node carries the parcel only if it earns by that.");
                blank.slips.emplace_back(
                    blank.answer + 1,
                    "The arc into this node earns on the parcel, so the parcel arrives here.");
            }
        });
        for (const int parcel : practiceParcels) {
            task.working += flowWorking(parcel);
        }
        return task;
    }

    QString flowWorking(int parcel) const
    {
        const std::vector<Edge> flow = inside_.flow(parcel);
        QStringList arcs;
        for (const Edge arc : flow) {
            arcs.append(arcName(draft_, arc)
                        + (draft_.nodes[arc.to].cluster == parcel ? ", which delivers it"
                                                                  : ", which earns on it"));
        }
        QString text = qs(draft_.clusterNames[parcel]) + "’s parcel travels only on "
                       + arcs.join(", and on ") + ".\n";
        for (const PriceId price : allPrices()) {
            if (price.commodity == parcel) {
                const auto leaves = std::ranges::count(flow, price.node, &Edge::from);
                const auto arrives = std::ranges::count(flow, price.node, &Edge::to)
                                     + (price.node == rootNode ? 1 : 0);
                text += QString("- At %1: %2 leaving − %3 arriving = **%4**\n")
                            .arg(qs(draft_.nodes[price.node].name))
                            .arg(leaves)
                            .arg(arrives)
                            .arg(numberText(slopeOf(price)));
            }
        }
        return text;
    }

    ExerciseTask step() const
    {
        const double alpha = practice_.project.settings.alpha;
        ExerciseTask task{"the step", "Here $\\alpha = " + numberText(alpha)
                                          + "$, and a tree of cost $Z_{UB} = "
                                          + numberText(practice_.knownCost()) + "$ is known."};
        double atRoot = 0;
        for (const int parcel : practiceParcels) {
            atRoot += std::abs(slopeOf({rootNode, parcel}));
        }
        task.addRow(
            {key_ + "squares",
             "Sum of squares S",
             squares_,
             {{squares_ - atRoot,
               "You forgot the root. Its entries count too, though its prices cannot fall."},
              {0, "Square each entry before you add: −1 counts as +1."}}});
        const double firstBound = practice_.iterations[0].tree().value;
        task.addRow({key_ + "step",
                     "Step T",
                     step_,
                     {{gap_ / squares_, "Multiply by α too."},
                      {alpha * gap_, "Divide by the sum of squares too."},
                      {-step_, "Check the sign: it is the known tree’s cost less the bound."},
                      {alpha * (practice_.knownCost() - firstBound) / squares_,
                       "Use this iteration’s bound, and not the first."}}});
        task.working =
            QString("%1 entries of $H$ are +1 or −1, so $S = %1$. Then $T = %2 \\cdot (%3 - %4) / "
                    "%1 = %5$.")
                .arg(numberText(squares_), numberText(alpha), numberText(practice_.knownCost()),
                     numberText(priced_.tree().value), numberText(step_));
        return task;
    }

    ExerciseTask newPrices() const
    {
        ExerciseTask task{"the new prices", "Move each price by $T$ times its entry of $H$."};
        task.form = priceForm(task, "price", [&](PriceId price, Blank& blank) {
            const double old = inside_.price(price.node, price.commodity);
            const double move = step_ * slopeOf(price);
            blank.answer = inside_.nextPrice(price.node, price.commodity);
            blank.slips = {
                {old + move, "A price never goes below zero. It stops at 0."},
                {std::max(0.0, old - move), "Check the sign: a price rises where H is positive."},
                {old + slopeOf(price), "Multiply H by the step T."},
                {std::max(0.0, move), "Start from the price that it had."}};
            if (move != 0) {
                task.working += "- " + blank.name + ": " + numberText(old)
                                + (move > 0 ? " + " : " − ") + numberText(step_)
                                + (old + move < 0 ? " is below zero, so **" : " = **")
                                + numberText(blank.answer) + "**\n";
            }
        });
        task.working += "Where $H$ is 0, the price stays as it was.";
        return task;
    }

    /// A row for each parcel, and a column for each node.
    std::vector<std::vector<FormCell>>
    priceForm(ExerciseTask& task, const QString& word,
              const std::function<void(PriceId, Blank&)>& fill) const
    {
        std::vector<std::vector<FormCell>> form{
            {{"parcel"}, {"at a1"}, {"at b1"}, {"at b2"}, {"at c1"}, {"at c2"}}};
        for (const int parcel : practiceParcels) {
            form.push_back({{qs(draft_.clusterNames[parcel])}});
            for (int node = 0; node < practiceNodes; ++node) {
                if (!inside_.isPriced(node, parcel)) {
                    form.back().push_back({"·"});
                    continue;
                }
                const QString name = shortPriceName(draft_, {node, parcel});
                Blank blank{key_ + word + '-' + QString(name).replace(' ', '-'), name};
                fill({node, parcel}, blank);
                form.back().push_back(task.add(blank));
            }
        }
        return form;
    }

    std::vector<PriceId> allPrices() const
    {
        std::vector<PriceId> prices;
        for (const int parcel : practiceParcels) {
            for (int node = 0; node < practiceNodes; ++node) {
                if (inside_.isPriced(node, parcel)) {
                    prices.push_back({node, parcel});
                }
            }
        }
        return prices;
    }

    double slopeOf(PriceId price) const { return inside_.subgradient(price.node, price.commodity); }

    const PracticeCase& practice_;
    const Draft& draft_;
    const PricedCase& priced_;
    const Inspection& inside_;
    bool isFirst_;
    QString key_;
    double squares_ = 0;
    double gap_ = 0;
    double step_ = 0;
};

} // namespace

std::vector<ExerciseTask> iterationTasks(const PracticeCase& practice)
{
    std::vector<ExerciseTask> tasks = IterationTasks(practice, 0).all();
    std::ranges::move(IterationTasks(practice, 1).all(), std::back_inserter(tasks));
    return tasks;
}

} // namespace gmst::ui
