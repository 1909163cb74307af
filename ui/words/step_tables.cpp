#include "ui/words/step_tables.h"

#include "core/dual/curve.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

constexpr int mostStepRows = 10;
constexpr int mostNameLetters = 12;

struct NumberRow {
    QString name;
    std::vector<double> numbers;
};

/// With `addsUp`, the rows that are left out give the sum of their last column.
TextTable tableOfRows(const QStringList& headings, const std::vector<NumberRow>& rows, bool addsUp)
{
    if (rows.empty()) {
        return {};
    }
    TextTable table{headings};
    const int shown = sizeOf(rows) > mostStepRows ? mostStepRows - 1 : sizeOf(rows);
    double rest = 0;
    for (int row = 0; row < sizeOf(rows); ++row) {
        if (row >= shown) {
            rest += rows[row].numbers.back();
            continue;
        }
        table.push_back({rows[row].name});
        for (const double number : rows[row].numbers) {
            table.back().append(numberText(number));
        }
    }
    if (shown < sizeOf(rows)) {
        table.push_back({numberText(sizeOf(rows) - shown) + " more"});
        table.back().resize(headings.size());
        table.back().back() = addsUp ? numberText(rest) : QString();
    }
    return table;
}

const Draft& draftIn(const Inspection& iteration)
{
    return iteration.levelling.given()->draft();
}

QString shortNodeName(const Draft& draft, int node)
{
    return qs(draft.nodes[node].label()).left(mostNameLetters);
}

bool keepsTree(const Inspection& iteration)
{
    return describe(iteration.problem->settings().method).keepsTree;
}

} // namespace

QString shortPriceName(const Draft& draft, PriceId price)
{
    return qs(draft.clusterNames[price.commodity]).left(mostNameLetters) + " at "
           + shortNodeName(draft, price.node);
}

QString listOfPrices(const Inspection& iteration)
{
    const PriceLayout& layout = *iteration.layout;
    QStringList prices;
    for (const int node : iteration.graph->liveNodes) {
        for (int column = 0; column < layout.width() && prices.size() <= mostStepRows; ++column) {
            const PriceId price{node, layout.owners[layout.clusterOf[node]][column]};
            if (price.commodity != none && iteration.prices[node][column] > 0) {
                prices.append(shortPriceName(draftIn(iteration), price) + " is "
                              + numberText(iteration.prices[node][column]));
            }
        }
    }
    if (prices.isEmpty()) {
        return "All prices are zero. ";
    }
    return prices.size() > mostStepRows
               ? QString()
               : "The parcels' prices: " + prices.join("; ") + ". All others are zero. ";
}

TextTable valueTable(const Inspection& iteration)
{
    const Draft& draft = draftIn(iteration);
    const bool byTree = keepsTree(iteration);
    const bool hasPrizes = byTree && draft.hasPrizes();
    QStringList headings{byTree ? "arc" : "edge", "cost c"};
    headings += QStringList(hasPrizes ? 1 : 0, "− prize") + QStringList(byTree ? 1 : 0, "+ pays");
    headings += {"− earns", "= b"};
    std::vector<NumberRow> rows;
    for (const Edge edge : iteration.solution.edges) {
        const CostTerms terms = iteration.terms(edge);
        std::vector<double> numbers{terms.cost};
        numbers.insert(numbers.end(), hasPrizes ? 1 : 0, terms.prize);
        numbers.insert(numbers.end(), byTree ? 1 : 0, terms.toll);
        numbers.insert(numbers.end(), {terms.gain, terms.reduced()});
        rows.push_back({shortNodeName(draft, edge.from) + (byTree ? " → " : " – ")
                            + shortNodeName(draft, edge.to),
                        numbers});
    }
    return tableOfRows(headings, rows, true);
}

TextTable slopeTable(const Inspection& iteration, std::vector<StepTerm> terms)
{
    std::erase_if(terms, [](const StepTerm& term) { return term.slope == 0; });
    const bool byTree = keepsTree(iteration);
    std::vector<NumberRow> rows;
    for (const StepTerm& term : terms) {
        const auto [node, commodity] = term.price;
        rows.push_back({shortPriceName(draftIn(iteration), term.price), {}});
        if (byTree && sizeOf(rows) <= mostStepRows) {
            const std::vector<Edge> flow = iteration.flow(commodity);
            rows.back().numbers = {
                static_cast<double>(std::ranges::count(flow, node, &Edge::from)),
                static_cast<double>(std::ranges::count(flow, node, &Edge::to)),
                iteration.solution.chosen[iteration.problem->root()] == node ? 1.0 : 0.0};
        }
        rows.back().numbers.push_back(term.slope);
    }
    return tableOfRows(byTree ? QStringList{"parcel", "out", "− in", "− root", "= H"}
                              : QStringList{"parcel", "H"},
                       rows, false);
}

TextTable divisorTable(const Inspection& iteration, std::vector<StepTerm> terms)
{
    const bool averages = ruleOf(iteration) == StepRuleKind::Volume;
    std::erase_if(terms, [](const StepTerm& term) { return term.share == 0; });
    std::ranges::stable_sort(terms, std::greater(), &StepTerm::share);
    std::vector<NumberRow> rows;
    for (const StepTerm& term : terms) {
        rows.push_back({shortPriceName(draftIn(iteration), term.price),
                        averages ? std::vector{term.slope, term.oldDirection, term.direction,
                                               term.weight, term.share}
                                 : std::vector{term.slope, term.share}});
    }
    return tableOfRows(averages ? QStringList{"parcel", "H", "old v", "v", "w", "wv²"}
                                : QStringList{"parcel", "H", "H²"},
                       rows, true);
}

TextTable moveTable(const Inspection& iteration, const std::vector<StepTerm>& terms, double size)
{
    const bool averages = ruleOf(iteration) == StepRuleKind::Volume;
    std::vector<NumberRow> rows;
    for (const StepTerm& term : terms) {
        rows.push_back({shortPriceName(draftIn(iteration), term.price),
                        {term.start, size * term.weight * term.direction,
                         iteration.nextPrice(term.price.node, term.price.commodity)}});
    }
    return tableOfRows(averages ? QStringList{"parcel", "best t", "+ Twv", "next t"}
                                : QStringList{"parcel", "t", "+ TH", "next t"},
                       rows, false);
}

} // namespace gmst::ui
