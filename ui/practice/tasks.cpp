#include "ui/practice/tasks.h"

#include "ui/words/words.h"

namespace gmst::ui {

QString arcName(const Draft& draft, Edge arc)
{
    return qs(draft.nodes[arc.from].name) + "\u00A0→\u00A0" + qs(draft.nodes[arc.to].name);
}

QString arcTable(const Draft& draft, const std::function<QString(Edge)>& textOf)
{
    QString table = "| from | to b1 | to b2 | to c1 | to c2 |";
    for (int from = 0; from < practiceNodes; ++from) {
        table += "\n| " + qs(draft.nodes[from].name) + " |";
        for (int to = 1; to < practiceNodes; ++to) {
            const bool isArc = draft.nodes[from].cluster != draft.nodes[to].cluster;
            table += ' ' + (isArc ? textOf({from, to}) : "·") + " |";
        }
    }
    return table;
}

QString answerSum(const PricedCase& priced, const RelaxedAnswer& answer)
{
    const Draft& draft = priced.inside.problem->instance().draft();
    const double second = priced.reducedCost(answer.arcs[1]);
    const double root = priced.rootEarnings();
    return arcName(draft, answer.arcs[0]) + " and " + arcName(draft, answer.arcs[1]) + ", for "
           + numberText(priced.reducedCost(answer.arcs[0])) + (second < 0 ? " − " : " + ")
           + numberText(std::abs(second)) + (root > 0 ? " − " + numberText(root) : "") + " = "
           + numberText(answer.value);
}

Blank reducedCostBlank(const PricedCase& priced, Edge arc, const QString& keyStart)
{
    const Draft& draft = priced.inside.problem->instance().draft();
    const CostTerms terms = priced.inside.terms(arc);
    const double pays = terms.toll;
    const double earns = std::round(terms.gain);
    const int other = draft.nodes[arc.to].cluster == 1 ? 2 : 1;
    const double priceAtEnd = priced.inside.price(arc.to, other);
    const QString ends = qs(draft.nodes[arc.from].name + '-' + draft.nodes[arc.to].name);
    return {keyStart + "reduced-cost-" + ends,
            arcName(draft, arc),
            priced.reducedCost(arc),
            {{terms.cost - pays + earns,
              "Check the sign: what an arc pays is added, and what it earns is taken off."},
             {terms.cost - earns,
              "It also pays for the parcel that it delivers, at the price where it starts."},
             {terms.cost + pays, "It also earns, by taking the other parcel to a higher price."},
             {terms.cost + pays - priceAtEnd,
              arc.from == rootNode
                  ? "It earns only the difference between the prices at its two ends."
                  : "It earns nothing: no arc takes a parcel out of the parcel’s own cluster."}}};
}

QString reducedCostWorking(const PricedCase& priced, Edge arc)
{
    const Draft& draft = priced.inside.problem->instance().draft();
    const CostTerms terms = priced.inside.terms(arc);
    const bool entersB = draft.nodes[arc.to].cluster == 1;
    QString text = "- " + arcName(draft, arc) + " costs " + numberText(terms.cost);
    if (terms.toll > 0) {
        text += ", pays " + numberText(terms.toll) + " for " + (entersB ? 'B' : 'C') + "’s parcel";
    }
    if (terms.gain > 0) {
        text += ", earns " + numberText(terms.gain) + " on " + (entersB ? 'C' : 'B') + "’s parcel";
    }
    return text + ": **" + numberText(priced.reducedCost(arc)) + "**\n";
}

Blank boundBlank(const PricedCase& priced, const QString& keyStart)
{
    const double bound = priced.tree().value;
    return {keyStart + "bound",
            "Bound",
            bound,
            {{bound + priced.rootEarnings(),
              "You forgot the root. It earns its prices, so take them off."},
             {bound + 2 * priced.rootEarnings(),
              "Check the sign: the root earns its prices, so take them off."},
             {priced.treeCost(), "That adds the plain costs. The bound adds the reduced costs."}}};
}

} // namespace gmst::ui
