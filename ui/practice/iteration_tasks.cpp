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
        for (const PriceId price : practicePrices(draft_)) {
            squares_ += priced_.slope(price) * priced_.slope(price);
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
        task.form = arcForm(draft_, [&](Edge arc) {
            const CostTerms terms = inside_.terms(arc);
            if (terms.toll > 0 || terms.gain > 0) {
                task.working += reducedCostWorking(priced_, arc);
            }
            return task.add(reducedCostBlank(priced_, arc, key_));
        });
        task.working += "The other arcs neither pay nor earn, so they keep their costs.";
        return task;
    }

    ExerciseTask tree() const
    {
        ExerciseTask task{
            "the Lagrangian tree",
            QString(isFirst_ ? "All prices start at 0, so the reduced costs are the plain costs. "
                             : "")
                + "Find the cheapest arcs by which the root reaches every cluster."};
        std::vector<Edge> cheapest;
        for (const int cluster : parcelsOf(draft_)) {
            const QString name = qs(draft_.clusterNames[cluster]);
            Blank blank{key_ + "arc-into-" + name, "Arc into " + name};
            blank.arcs = practiceArcsInto(draft_, cluster);
            cheapest.push_back(std::ranges::min(
                blank.arcs, {}, [this](Edge arc) { return priced_.reducedCost(arc); }));
            for (const Edge arc : blank.arcs) {
                if (arc == priced_.tree().arcs[cluster - 1]) {
                    blank.answer = sizeOf(blank.options);
                }
                if (priced_.reducedCost(arc) == priced_.reducedCost(cheapest.back())) {
                    blank.slips.emplace_back(sizeOf(blank.options),
                                             "No arc into its cluster is cheaper. But the cheapest "
                                             "arcs hold a cycle, which the root does not reach.");
                }
                if (arc == practice_.iterations[0].tree().arcs[cluster - 1]) {
                    blank.slips.emplace_back(
                        sizeOf(blank.options),
                        "That was the arc at the plain costs. Now compare the reduced costs.");
                }
                blank.options.append(arcName(draft_, arc));
            }
            task.addRow(blank);
        }
        task.working = treeWorking(cheapest);
        return task;
    }

    /// The tree keeps all arcs of a cycle but one, as Edmonds showed.
    QString treeWorking(const std::vector<Edge>& cheapest) const
    {
        QString text =
            "The cheapest arcs into the clusters are " + arcNames(draft_, cheapest) + ". ";
        std::vector<int> cycle = parcelsOf(draft_);
        std::erase_if(cycle, [&](int cluster) { return !liesOnCycle(draft_, cheapest, cluster); });
        if (cycle.empty()) {
            return text + "The root reaches every cluster by them, so they are the tree.";
        }
        text += "They hold a cycle that the root does not reach, so one of its arcs gives way:";
        for (const int opened : cycle) {
            const auto answer =
                std::ranges::find_if(priced_.answers, [&](const RelaxedAnswer& each) {
                    return std::ranges::all_of(cycle, [&](int cluster) {
                        return cluster == opened || each.arcs[cluster - 1] == cheapest[cluster - 1];
                    });
                });
            text += "\n- Without " + arcName(draft_, cheapest[opened - 1]) + ": "
                    + answerSum(priced_, *answer);
        }
        return text + "\nThe cheapest of these is the tree.";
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
            blank.answer = priced_.slope(price);
            const std::vector<Edge>& arcs = priced_.tree().arcs;
            const std::vector<Edge> flow = inside_.flow(price.commodity);
            const auto count = [&](const std::vector<Edge>& among, int Edge::* end) {
                return static_cast<double>(std::ranges::count(among, price.node, end));
            };
            blank.slips = {
                {-blank.answer, "Check the sign: it is leaving less arriving."},
                {blank.answer + (price.node == rootNode ? 1 : 0),
                 "The root supplies the parcel, which counts as one arrival."},
                {blank.answer + count(arcs, &Edge::from) - count(flow, &Edge::from),
                 "The parcel leaves only by an arc that delivers it or earns on it."},
                {blank.answer - count(arcs, &Edge::to) + count(flow, &Edge::to),
                 "The arc into this node does not earn on the parcel, so it does not carry it."},
                {blank.answer + count(flow, &Edge::to),
                 "The arc into this node earns on the parcel, so the parcel arrives here."}};
        });
        for (const int parcel : parcelsOf(draft_)) {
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
        for (const PriceId price : practicePrices(draft_)) {
            if (price.commodity == parcel && isAsked(price)) {
                const auto leaves = std::ranges::count(flow, price.node, &Edge::from);
                const auto arrives = std::ranges::count(flow, price.node, &Edge::to)
                                     + (price.node == rootNode ? 1 : 0);
                text += QString("- At %1: %2 leaving − %3 arriving = **%4**\n")
                            .arg(qs(draft_.nodes[price.node].name))
                            .arg(leaves)
                            .arg(arrives)
                            .arg(numberText(priced_.slope(price)));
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
        QStringList terms;
        for (const PriceId price : practicePrices(draft_)) {
            if (const double square = priced_.slope(price) * priced_.slope(price); square > 0) {
                atRoot += price.node == rootNode ? square : 0;
                terms.append(numberText(square));
            }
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
                      {alpha * gap_, "That is the step before it is divided by S."},
                      {squares_ > atRoot ? alpha * gap_ / (squares_ - atRoot) : step_,
                       "That is the step if S lacks the root’s entries."},
                      {-step_, "Check the sign: it is the known tree’s cost less the bound."},
                      {alpha * (practice_.knownCost() - firstBound) / squares_,
                       "Use this iteration’s bound, and not the first."}}});
        task.working =
            QString("The entries of $H$ that are not 0 give $S = %6 = %1$. Then $T = %2 \\cdot (%3 "
                    "- %4) / %1 = %5$.")
                .arg(numberText(squares_), numberText(alpha), numberText(practice_.knownCost()),
                     numberText(priced_.tree().value), numberText(step_), terms.join(" + "));
        return task;
    }

    ExerciseTask newPrices() const
    {
        ExerciseTask task{"the new prices", "Move each price by $T$ times its entry of $H$."};
        task.form = priceForm(task, "price", [&](PriceId price, Blank& blank) {
            const double old = inside_.price(price.node, price.commodity);
            const double move = step_ * priced_.slope(price);
            blank.answer = std::max(0.0, old + move);
            blank.ifNegative = "A price never goes below zero. It stops at 0.";
            blank.slips = {
                {std::max(0.0, old - move), "Check the sign: a price rises where H is positive."},
                {std::max(0.0, old + priced_.slope(price)), "Multiply H by the step T."},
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
        std::vector<std::vector<FormCell>> form{{{"parcel"}}};
        for (const Node& node : draft_.nodes) {
            form.front().push_back({"at " + qs(node.name)});
        }
        for (const int parcel : parcelsOf(draft_)) {
            form.push_back({{qs(draft_.clusterNames[parcel])}});
            for (int node = 0; node < sizeOf(draft_.nodes); ++node) {
                const bool isPriced = inside_.isPriced(node, parcel);
                if (!isPriced || !isAsked({node, parcel})) {
                    form.back().push_back({isPriced ? "0" : "·"});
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

    /// With four clusters, most prices are still 0 after both iterations. Those are filled in.
    bool isAsked(PriceId price) const
    {
        return parcelsOf(draft_).size() == 2 || price.node == rootNode
               || std::ranges::any_of(practice_.iterations, [price](const PricedCase& each) {
                      return each.slope(price) != 0;
                  });
    }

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
