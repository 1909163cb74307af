#include "ui/practice/tasks.h"

#include "ui/words/words.h"

namespace gmst::ui {

QString arcName(const Draft& draft, Edge arc)
{
    return qs(draft.nodes[arc.from].name) + "\u00A0→\u00A0" + qs(draft.nodes[arc.to].name);
}

QString arcNames(const Draft& draft, const std::vector<Edge>& arcs)
{
    QStringList names;
    for (const Edge arc : arcs) {
        names.append(arcName(draft, arc));
    }
    const QString last = names.takeLast();
    return names.join(", ") + " and " + last;
}

std::vector<std::vector<FormCell>> arcForm(const Draft& draft,
                                           const std::function<FormCell(Edge)>& cellOf)
{
    std::vector<std::vector<FormCell>> form{{{"from"}}};
    for (int from = 0; from < sizeOf(draft.nodes); ++from) {
        if (from != rootNode) {
            form.front().push_back({"to " + qs(draft.nodes[from].name)});
        }
        form.push_back({{qs(draft.nodes[from].name)}});
        for (int to = 1; to < sizeOf(draft.nodes); ++to) {
            const bool isArc = draft.nodes[from].cluster != draft.nodes[to].cluster;
            form.back().push_back(isArc ? cellOf({from, to}) : FormCell{"·"});
        }
    }
    return form;
}

QString arcTable(const Draft& draft, const std::function<QString(Edge)>& textOf)
{
    QStringList rows;
    for (const auto& row : arcForm(draft, [&](Edge arc) { return FormCell{textOf(arc)}; })) {
        rows.append("|");
        for (const FormCell& cell : row) {
            rows.back() += ' ' + cell.text + " |";
        }
    }
    return rows.join('\n');
}

QString answerSum(const PricedCase& priced, const RelaxedAnswer& answer)
{
    QStringList costs;
    for (const Edge arc : answer.arcs) {
        costs.append(numberText(priced.reducedCost(arc)));
    }
    const double root = priced.rootEarnings();
    return arcNames(priced.draft(), answer.arcs) + ", for " + costs.join(" + ").replace("+ −", "− ")
           + (root > 0 ? " − " + numberText(root) : "") + " = " + numberText(answer.value);
}

Blank reducedCostBlank(const PricedCase& priced, Edge arc, const QString& keyStart)
{
    const Draft& draft = priced.draft();
    const CostTerms terms = priced.inside.terms(arc);
    const double pays = terms.toll;
    const double earns = std::round(terms.gain);
    double pricesAtEnd = 0;
    double leftParcel = 0;
    for (const int parcel : parcelsOf(draft)) {
        if (parcel != draft.nodes[arc.to].cluster) {
            (parcel == draft.nodes[arc.from].cluster ? leftParcel : pricesAtEnd) +=
                priced.inside.price(arc.to, parcel);
        }
    }
    const QString ends = qs(draft.nodes[arc.from].name + '-' + draft.nodes[arc.to].name);
    return {keyStart + "reduced-cost-" + ends,
            arcName(draft, arc),
            priced.reducedCost(arc),
            {{terms.cost - pays + earns,
              "Check the sign: what an arc pays is added, and what it earns is taken off."},
             {terms.cost - earns,
              "It also pays for the parcel that it delivers, at the price where it starts."},
             {terms.cost + pays, "It also earns, by taking another parcel to a higher price."},
             {terms.cost + pays - pricesAtEnd,
              "It earns only what a price rises from its start to its end."},
             {terms.cost + pays - earns - leftParcel,
              "No arc takes a parcel out of the parcel’s own cluster, or earns by that."}}};
}

QString reducedCostWorking(const PricedCase& priced, Edge arc)
{
    const Draft& draft = priced.draft();
    const CostTerms terms = priced.inside.terms(arc);
    QString text = "- " + arcName(draft, arc) + " costs " + numberText(terms.cost);
    for (const int parcel : parcelsOf(draft)) {
        const bool delivers = parcel == draft.nodes[arc.to].cluster;
        const double amount =
            delivers ? terms.toll
                     : priced.inside.price(arc.to, parcel) - priced.inside.price(arc.from, parcel);
        if (amount > 0 && parcel != draft.nodes[arc.from].cluster) {
            text += QString(delivers ? ", pays %1 for %2’s parcel" : ", earns %1 on %2’s parcel")
                        .arg(numberText(amount), qs(draft.clusterNames[parcel]));
        }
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
