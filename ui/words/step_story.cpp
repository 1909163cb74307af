#include "ui/words/step_story.h"

#include "core/dual/curve.h"
#include "ui/words/step_tables.h"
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
    StepTeller(const Inspection& inspection, const Record& record, const Figures& before,
               int commodity)
        : inside_(inspection), instance_(*inspection.levelling.given()),
          settings_(inspection.problem->settings()), record_(record), now_(record.figures),
          before_(before), scope_(commodity == none ? "" : "For this parcel, "),
          terms_(stepTermsOf(inspection, now_.blend))
    {
        std::pair largest(0.0, 0.0);
        for (const StepTerm& term : terms_) {
            const auto [node, owner] = term.price;
            anyViolated_ = anyViolated_ || term.slope != 0;
            if (commodity != none && owner != commodity) {
                continue;
            }
            shownTerms_.push_back(term);
            const double change = inspection.nextPrice(node, owner) - inspection.price(node, owner);
            violated_ += term.slope != 0 ? 1 : 0;
            const std::pair size(std::abs(term.slope), change);
            if (size.first > 0 && (node_ == none || size > largest)) {
                largest = size;
                node_ = node;
                commodity_ = owner;
            }
        }
        countMoves(commodity);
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
        const QString andPrize = instance_.draft().hasPrizes() ? " and prize" : "";
        const QString symbols =
            byTree() ? "In its reduced cost b, an arc pays the price t of the parcel for its "
                       "cluster K, and earns on other parcels k. ρ takes off the root's prices"
                           + andPrize + '.'
                     : "An edge's reduced cost b adds C for carrying parcel k one way, and a node "
                       "adds p. X and Z are 1 for what is taken.";
        return {{reducedCostFormula(), value, numbers}, symbols, valueTable(inside_)};
    }

    StepStory updateBounds() const
    {
        const QString old = now_.iteration == 1 ? "−∞" : numberText(before_.lowerBound);
        const QString tree = now_.upperBound == infinity
                                 ? "No real tree is known yet."
                                 : (now_.betterTree ? "The best real tree now costs "
                                                    : "The best real tree still costs ")
                                       + numberText(now_.upperBound) + '.';
        const bool isBest = now_.value > before_.lowerBound;
        return {{R"(Z_{\rm{max}} = \rm{max}(Z_{\rm{max}}, Z_{D}))",
                 R"(= \rm{max}()" + old + ", " + numberText(now_.value)
                     + ") = " + numberText(std::max(before_.lowerBound, now_.value))},
                (isBest ? "This value is the best lower bound so far. "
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
        // Prices set by hand can close the gap too, though their record is never a proven one.
        const Problem& problem = *inside_.problem;
        const bool closes =
            now_.proven || (now_.upperBound < infinity && bound > inside_.cutoff(now_.upperBound));
        const double left =
            now_.proven ? now_.gap() : gapPercent(bound, now_.upperBound, now_.negligibleGap);
        if (closes && !problem.provesByIntegers() && isVisibleGap(left)) {
            verdict =
                "What is left is within the tolerance, so the run stops: " + withinGap(left) + '.';
        } else if (closes) {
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
                ? QStringList{R"(H_{ik} = \rm{out}_{ik} − \rm{in}_{ik} − [i \rm{is the chosen root}])"}
                : QStringList{
                      R"(H_{ik} = \rm{in}_{ik} − \rm{out}_{ik})",
                      R"(H_{ik}^{(1)} = Z_{i} − \rm{out}_{ik},   H_{ik}^{(k)} = Z_{i} − \rm{in}_{ik})"};
        if (node_ == none) {
            return {formulas, anyViolated_
                                  ? "This parcel is in balance at every node."
                                  : "Every parcel is in balance, so the subgradient is zero."};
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
        return {formulas,
                scope_ + counted(violated_, "constraint is", "constraints are")
                    + " out of balance, at the marked nodes. The example is " + example() + '.',
                slopeTable(inside_, shownTerms_)};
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
                         + R"( · (H − v),   T = f \frac{Z_{UB} − Z_{\rm{max}}}{\sum{ik}wv^{2}})",
                     numbers},
                    "The volume rule steps along v, a running average of H. Its factor f is 0.055 "
                    "in the first step, grows by a tenth when the bound rises along v, and is cut "
                    "when it does "
                    "not rise for long. The weight w is less for far clusters. The sum leaves out "
                    "the prices that rest at zero."
                        + notes,
                    divisorTable(inside_, terms_)};
        case StepRuleKind::Paper:
            return {{R"(T = α \frac{Z_{UB} − Z_{D}}{\sum{ik}H^{2}})", numbers},
                    "A wide gap asks for a long step, and many violations share it out. The factor "
                    "α starts as the Settings say."
                        + notes,
                    divisorTable(inside_, terms_)};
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
            remark = "; the step starts from the prices of the best bound";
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
        const TextTable moves = describe(ruleOf(inside_)).isSoft
                                    ? TextTable()
                                    : moveTable(inside_, shownTerms_, now_.stepSize);
        if (!hasExample) {
            return {{formulas.front()}, sentence, moves};
        }
        return {formulas, sentence + " The example is " + example() + remark + '.', moves};
    }

private:
    void countMoves(int commodity)
    {
        const PriceLayout& layout = *inside_.layout;
        for (const int node : inside_.graph->liveNodes) {
            for (int column = 0; column < layout.width(); ++column) {
                if (commodity == none
                    || layout.owners[layout.clusterOf[node]][column] == commodity) {
                    const double change =
                        inside_.nextPrices[node][column] - inside_.prices[node][column];
                    rising_ += change > 0 ? 1 : 0;
                    falling_ += change < 0 ? 1 : 0;
                }
            }
        }
    }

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
        return qs(instance_.draft().clusterNames[commodity_]) + "’s parcel at "
               + qs(instance_.draft().nodes[node_].label());
    }

    const Inspection& inside_;
    const Instance& instance_;
    const Settings& settings_;
    const Record& record_;
    Figures now_;
    Figures before_;
    QString scope_;
    std::vector<StepTerm> terms_;
    std::vector<StepTerm> shownTerms_; ///< Those of the commodity on show, if there is one.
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

StepStory tellStep(PaperStep step, const Inspection& inspection, const Record& record,
                   const History& history, int index, int commodity)
{
    constexpr std::array tellers{&StepTeller::solve,    &StepTeller::updateBounds,
                                 &StepTeller::testStop, &StepTeller::findSubgradient,
                                 &StepTeller::sizeStep, &StepTeller::movePrices};
    const Figures before = index > 0 ? history.figures()[index - 1] : Figures{};
    const StepTeller teller(inspection, record, before, commodity);
    StepStory story = std::invoke(tellers.at(numberOf(step) - firstStepNumber), teller);
    if (record.figures != history.figures()[index]) {
        story.sentence.prepend("This is at the prices set by hand, under the paper rule. ");
    }
    return story;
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
        text += "\n+ " + numberText(terms.toll) + "  price of the parcel that it delivers";
    }
    return text + "\n− " + numberText(terms.gain) + "  earned on the parcels that it carries\n= "
           + numberText(terms.reduced()) + "  reduced cost";
}

} // namespace gmst::ui
