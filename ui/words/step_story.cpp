#include "ui/words/step_story.h"

#include "core/dual/curve.h"
#include "ui/words/narration.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// In brackets if it is negative, so that it can follow a sign.
QString operand(double value)
{
    const QString text = numberText(value);
    return text.startsWith(u'−') ? '(' + text + ')' : text;
}

class StepTeller {
public:
    StepTeller(const Inspection& inspection, const History& history, int index, int commodity)
        : inside_(inspection), instance_(inspection.problem->instance()),
          settings_(inspection.problem->settings()), record_(history.record(index)),
          now_(record_.figures), before_(index > 0 ? history.figures()[index - 1] : Figures{}),
          scope_(commodity == none ? "" : "For this commodity, ")
    {
        const PriceLayout& layout = *inspection.layout;
        std::pair largest(0.0, 0.0);
        for (const int node : inspection.graph->liveNodes) {
            for (int column = 0; column < layout.width(); ++column) {
                const int owner = layout.owners[instance_.clusterOf(node)][column];
                const double change =
                    inspection.nextPrices[node][column] - inspection.prices[node][column];
                const bool isViolated = inspection.subgradients[node][column] != 0;
                anyViolated_ = anyViolated_ || isViolated;
                if (commodity != none && owner != commodity) {
                    continue;
                }
                violated_ += isViolated ? 1 : 0;
                rising_ += change > 0 ? 1 : 0;
                falling_ += change < 0 ? 1 : 0;
                const std::pair size(
                    std::abs(static_cast<double>(inspection.subgradients[node][column])), change);
                if (owner != none && size.first > 0 && (node_ == none || size > largest)) {
                    largest = size;
                    node_ = node;
                    commodity_ = owner;
                }
            }
        }
    }

    StepStory solve() const
    {
        double edges = 0;
        for (const Edge edge : record_.edges) {
            edges += inside_.terms(edge).reduced();
        }
        const QString numbers = "= " + numberText(edges) + " + " + operand(inside_.nodeValue())
                                + " = " + numberText(edges + inside_.nodeValue());
        const QString value = byTree() ? R"(Z_{D} = \sum{\rm{tree}}b_{ij} + ρ)"
                                       : R"(Z_{D} = \sum{ij}b_{ij}X_{ij} + \sum{i}p_{i}Z_{i})";
        const QString lead =
            now_.iteration == 1
                ? "All prices are zero, so the reduced costs on the canvas are the plain costs. "
                : "The prices turn costs into the reduced costs on the canvas. ";
        return {{reducedCostFormula(), value, numbers},
                lead + describeSolution(instance_, settings_, record_)};
    }

    StepStory updateBounds() const
    {
        const QString old = now_.iteration == 1 ? "−∞" : numberText(before_.lowerBound);
        const QString tree = now_.upperBound == infinity
                                 ? "No real tree is known yet."
                                 : (now_.betterTree ? "The best real tree now costs "
                                                    : "The best real tree still costs ")
                                       + numberText(now_.upperBound) + '.';
        return {{R"(Z_{\rm{max}} = \rm{max}(Z_{\rm{max}}, Z_{D}))",
                 R"(= \rm{max}()" + old + ", " + numberText(now_.value)
                     + ") = " + numberText(std::max(before_.lowerBound, now_.value))},
                (now_.betterBound ? "This value is the best lower bound so far. "
                                  : "An earlier value was higher, so the bound stays. ")
                    + tree};
    }

    StepStory testStop() const
    {
        const double bound = std::max(before_.lowerBound, now_.value);
        const QString upper = now_.upperBound == infinity ? "∞" : numberText(now_.upperBound);
        const QString gap = now_.upperBound == infinity ? "∞" : numberText(now_.upperBound - bound);
        QString verdict = "A cheaper tree could still lie between the two bounds, so this test "
                          "does not stop the run.";
        if (optimalityOf(now_) == Optimality::WithinTolerance) {
            verdict = "What is left is within the tolerance, so the run stops: "
                      + withinGap(now_.gap()) + '.';
        } else if (now_.proven) {
            verdict = "No cheaper tree fits in what is left, so the best tree is optimal and the "
                      "run stops.";
        }
        return {{R"(Z_{UB} − Z_{\rm{max}} = )" + upper + " − " + operand(bound) + " = " + gap},
                verdict};
    }

    StepStory findSubgradient() const
    {
        QStringList formulas =
            byTree()
                ? QStringList{R"(H_{ik} = \rm{out}_{ik} − \rm{in}_{ik} − [i \rm{is the root}])"}
                : QStringList{
                      R"(H_{ik} = \rm{in}_{ik} − \rm{out}_{ik})",
                      R"(H_{ik}^{(1)} = Z_{i} − \rm{out}_{ik},   H_{ik}^{(k)} = Z_{i} − \rm{in}_{ik})"};
        if (node_ == none) {
            return {formulas, anyViolated_
                                  ? "This commodity's flow is conserved everywhere."
                                  : "Every flow is conserved, so the subgradient is zero."};
        }
        int in = 0;
        int out = 0;
        for (const Edge arc : inside_.flow(commodity_)) {
            in += arc.to == node_ ? 1 : 0;
            out += arc.from == node_ ? 1 : 0;
        }
        const int cluster = instance_.clusterOf(node_);
        const int chosen = record_.chosen[cluster] == node_ ? 1 : 0;
        const bool atRoot = cluster == inside_.problem->root();
        QString sum = QString("%1 − %2")
                          .arg(atRoot || cluster == commodity_ ? chosen : in)
                          .arg(cluster == commodity_ ? in : out);
        sum = byTree() ? QString("%1 − %2 − %3").arg(out).arg(in).arg(atRoot ? chosen : 0) : sum;
        formulas.append("H_{ik} = " + sum + " = "
                        + numberText(inside_.subgradient(node_, commodity_)));
        return {formulas, scope_ + counted(violated_, "flow constraint is", "flow constraints are")
                              + " out of balance, at the marked nodes. The numbers are for "
                              + example() + '.'};
    }

    StepStory sizeStep() const
    {
        const QString numbers = "= " + numberText(now_.stepFactor) + R"( · \frac{)"
                                + numberText(now_.target) + " − " + operand(now_.stepOrigin) + "}{"
                                + numberText(now_.directionNorm)
                                + "} = " + numberText(now_.stepSize);
        QString notes =
            now_.stepCut ? " The factor was just cut, because the bound had stopped rising." : "";
        if (now_.target != now_.upperBound) {
            notes += now_.target == settings_.upperBound
                         ? " The step aims at the given upper bound."
                         : " With no tree to aim at, the step aims at an estimate above them all.";
        }
        switch (ruleOf(inside_)) {
        case StepRuleKind::Volume:
            return {{"v ← v + " + numberText(now_.blend)
                         + R"( · (H − v),   T = f \frac{Z_{UB} − Z_{\rm{max}}}{‖v‖^{2}})",
                     numbers},
                    "The direction v averages the subgradients, which damps their zigzag. The step "
                    "shrinks with the gap."
                        + notes};
        case StepRuleKind::Paper:
            return {{R"(T = α \frac{Z_{UB} − Z_{D}}{‖H‖^{2}})", numbers},
                    "A wide gap asks for a long step, and many violations share it out." + notes};
        case StepRuleKind::Smoothed:
            return {
                {"μ = " + numberText(now_.stepFactor) + ",   T = " + numberText(now_.stepSize)},
                "This rule does not follow H. It mixes all edges within about μ of the cheapest, "
                "and takes the slope G of that mix. Both μ and T shrink as it goes."};
        }
        return {};
    }

    StepStory movePrices() const
    {
        const bool hasExample = node_ != none;
        const QString old = hasExample ? numberText(inside_.price(node_, commodity_)) : "";
        const QString next = hasExample ? numberText(inside_.nextPrice(node_, commodity_)) : "";
        const QString slope = hasExample ? operand(inside_.subgradient(node_, commodity_)) : "";
        QStringList formulas;
        QString remark;
        switch (ruleOf(inside_)) {
        case StepRuleKind::Volume:
            formulas = {R"(t_{ik} = \rm{max}(0, t_{ik}^{\rm{best}} + T w_{ik} v_{ik}))",
                        "t_{ik}: " + old + " → " + next};
            remark = "; the weight w is less for far clusters";
            break;
        case StepRuleKind::Paper:
            formulas = {R"(t_{ik} = \rm{max}(0, t_{ik} + T H_{ik}))",
                        R"(= \rm{max}(0, )" + old + " + " + numberText(now_.stepSize) + " · "
                            + slope + ") = " + next};
            break;
        case StepRuleKind::Smoothed:
            formulas = {R"(t_{ik} → \rm{max}(0, t_{ik} + T w_{ik} g_{ik}))",
                        "t_{ik}: " + old + " → " + next};
            remark =
                "; g averages G, over its usual size, and the prices shown average the last ten";
            break;
        }
        const QString sentence = scope_ + counted(rising_, "price rises", "prices rise") + " and "
                                 + counted(falling_, "falls", "fall") + '.';
        if (!hasExample) {
            return {{formulas.front()}, sentence};
        }
        return {formulas, sentence + " The numbers are for " + example() + remark + '.'};
    }

private:
    bool byTree() const { return describe(settings_.method).keepsTree; }

    QString reducedCostFormula() const
    {
        const QString prize = instance_.draft().hasPrizes() ? R"( − \rm{prize}_{j})" : "";
        switch (settings_.method) {
        case Method::Tree:
            return "b_{ij} = c_{ij}" + prize
                   + R"( + t_{i,K(j)} − \sum{k}\rm{max}(0, t_{jk} − t_{ik}))";
        case Method::Directed:
            return R"(b_{ij} = c_{ij} + \rm{min}(\sum{k}\rm{min}(0, C_{ij}^{k}), \sum{k}\rm{min}(0, C_{ji}^{k})))";
        case Method::Paper:
            return R"(b_{ij} = c_{ij} + \sum{k}\rm{min}(0, C_{ij}^{k}, C_{ji}^{k}))";
        }
        return {};
    }

    QString example() const
    {
        return "node " + qs(instance_.draft().nodes[node_].label())
               + " and the commodity of cluster " + qs(instance_.draft().clusterNames[commodity_]);
    }

    const Inspection& inside_;
    const Instance& instance_;
    const Settings& settings_;
    Record record_;
    Figures now_;
    Figures before_;
    QString scope_;
    bool anyViolated_ = false;
    int violated_ = 0; ///< With the next two, of the commodity on show if there is one.
    int rising_ = 0;
    int falling_ = 0;
    int node_ = none; ///< With the next, the constraint that serves as the example.
    int commodity_ = none;
};

} // namespace

QString stepTitle(PaperStep step)
{
    constexpr std::array titles{"Solve the subproblem", "Update the bounds", "Test for the end",
                                "Find the subgradient", "Size the step",     "Move the prices"};
    return titles.at(numberOf(step) - firstStepNumber);
}

StepStory tellStep(PaperStep step, const Inspection& inspection, const History& history, int index,
                   int commodity)
{
    constexpr std::array tellers{&StepTeller::solve,    &StepTeller::updateBounds,
                                 &StepTeller::testStop, &StepTeller::findSubgradient,
                                 &StepTeller::sizeStep, &StepTeller::movePrices};
    const StepTeller teller(inspection, history, index, commodity);
    return std::invoke(tellers.at(numberOf(step) - firstStepNumber), teller);
}

StepStory tellOfSetPrices()
{
    return {
        {},
        "The canvas shows prices that were set by hand. The steps are told for the solver's own."};
}

QString describeEdge(const Inspection& inspection, Edge edge)
{
    const Draft& draft = inspection.problem->instance().draft();
    const bool directed = describe(inspection.problem->settings().method).keepsTree;
    const CostTerms terms = inspection.terms(edge);
    QString text = "Edge " + qs(draft.nodes[edge.from].label()) + (directed ? " → " : " – ")
                   + qs(draft.nodes[edge.to].label()) + "\n   " + numberText(terms.cost) + "  cost";
    if (terms.prize != 0) {
        text += "\n− " + numberText(terms.prize) + "  prize";
    }
    if (directed) {
        text += "\n+ " + numberText(terms.toll) + "  price of the commodity that it delivers";
    }
    return text + "\n− " + numberText(terms.gain)
           + "  earned on the commodities that it carries\n= " + numberText(terms.reduced())
           + "  reduced cost";
}

} // namespace gmst::ui
