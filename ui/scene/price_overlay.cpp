#include "ui/scene/price_overlay.h"

#include "core/dual/step_terms.h"
#include "ui/drawing/symbols.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// Beside a node, up and to the right.
QPointF badgePlace(const PlacedScene& placed, int node)
{
    return placed.at[node]
           + QPointF(1, -1)
                 * (0.75 * placed.chosenRadius + (placed.roomy ? 6 : 2) * placed.theme.scale);
}

/// Returns its centre, which names then keep clear of.
QPointF reserveBadge(const PlacedScene& placed, int node)
{
    const QPointF centre = badgePlace(placed, node);
    if (placed.roomy) {
        placed.tags.push_back(centredAt(centre, QSizeF(15, 15) * placed.theme.scale));
    }
    return centre;
}

/// Sums `term(column)` over the commodities on show at a node.
template <class Term> double sumOverShown(const Scene& scene, int node, Term term)
{
    const PriceLayout& layout = *scene.inspection->layout;
    double sum = 0;
    for (int column = 0; column < layout.width(); ++column) {
        const int owner = layout.owners[layout.clusterOf[node]][column];
        sum += owner != none && (scene.commodity == none || owner == scene.commodity) ? term(column)
                                                                                      : 0;
    }
    return sum;
}

void drawReducedCosts(const PlacedScene& placed)
{
    for (const Edge edge : placed.scene.inspection->solution.edges) {
        placed.tagEdge(edge, placed.scene.inspection->terms(edge).reduced(), placed.theme.accent);
    }
}

void drawSigns(const PlacedScene& placed)
{
    const Inspection& inside = *placed.scene.inspection;
    for (const int node : inside.graph->liveNodes) {
        if (const double slope = inside.subgradient(node, placed.scene.commodity); slope != 0) {
            drawSign(placed.drawing, reserveBadge(placed, node),
                     (placed.roomy ? 7 : 4) * placed.theme.scale, slope > 0, placed.theme.warning,
                     placed.theme.background);
        }
    }
}

/// The entries of H at a node while they are few, and otherwise their count.
QString slopesText(const std::vector<StepTerm>& terms)
{
    constexpr int mostListed = 2;
    QStringList slopes;
    for (const StepTerm& term : terms) {
        slopes.append((term.slope > 0 ? "+" : "") + numberText(term.slope));
    }
    return slopes.size() > mostListed ? numberText(sizeOf(terms)) + "×" : slopes.join(' ');
}

QString shareText(const std::vector<StepTerm>& terms)
{
    double share = 0;
    for (const StepTerm& term : terms) {
        share += term.share;
    }
    return numberText(share);
}

void drawImbalances(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    const bool sizesStep = scene.step == PaperStep::StepSize;
    std::map<int, std::vector<StepTerm>> termsAt;
    for (const StepTerm& term : stepTermsOf(*scene.inspection, scene.blend)) {
        if ((sizesStep ? term.share : term.slope) != 0) {
            termsAt[term.price.node].push_back(term);
        }
    }
    for (const auto& [node, terms] : termsAt) {
        placed.drawing.disc(placed.at[node], placed.chosenRadius + 2.5 * placed.theme.scale,
                            withAlpha(placed.theme.warning, 0.15),
                            {placed.theme.warning, 1.5 * placed.theme.scale});
        if (placed.roomy) {
            placed.tag(badgePlace(placed, node) + QPointF(4, -4) * placed.theme.scale,
                       sizesStep ? shareText(terms) : slopesText(terms), placed.theme.warning);
        }
    }
}

void drawPriceChanges(const PlacedScene& placed)
{
    const Inspection& inside = *placed.scene.inspection;
    std::map<int, double> changes;
    double largest = 0;
    for (const int node : inside.graph->liveNodes) {
        changes[node] = sumOverShown(placed.scene, node, [&](int column) {
            return inside.nextPrices[node][column] - inside.prices[node][column];
        });
        largest = std::max(largest, std::abs(changes[node]));
    }
    for (const auto& [node, change] : changes) {
        if (std::abs(change) > 0.02 * largest) {
            const double radius = (placed.roomy ? 1 : 0.55) * (4 + 6 * std::abs(change) / largest)
                                  * placed.theme.scale;
            drawTriangle(placed.drawing, reserveBadge(placed, node), radius, change > 0,
                         change > 0 ? placed.theme.warning : placed.theme.accent);
        }
    }
}

/// The prices that enter the value: those on a parcel's way, and where it is out of balance. Where
/// there are few above zero, all of them, since a class needs those to find the tree.
std::vector<PriceId> pricesInValue(const Inspection& inside)
{
    constexpr int few = 8;
    std::vector<PriceId> positive;
    std::vector<PriceId> used;
    for (int commodity = 0; commodity < sizeOf(inside.solution.chosen); ++commodity) {
        std::set<int> passed;
        for (const Edge arc : inside.flow(commodity)) {
            passed.insert({arc.from, arc.to});
        }
        for (const int node : inside.graph->liveNodes) {
            if (inside.isPriced(node, commodity) && inside.price(node, commodity) > 0) {
                positive.push_back({node, commodity});
                if (passed.contains(node) || inside.subgradient(node, commodity) != 0) {
                    used.push_back({node, commodity});
                }
            }
        }
    }
    return sizeOf(positive) <= few ? positive : used;
}

/// The prices that the step moves for a slope of this iteration's. With few, all that move.
std::vector<PriceId> pricesInStep(const Scene& scene)
{
    constexpr int few = 8;
    const Inspection& inside = *scene.inspection;
    std::vector<PriceId> moved;
    std::vector<PriceId> sloped;
    for (const StepTerm& term : stepTermsOf(inside, scene.blend)) {
        const auto [node, commodity] = term.price;
        if (inside.nextPrice(node, commodity) != inside.price(node, commodity)) {
            moved.push_back(term.price);
            if (term.slope != 0) {
                sloped.push_back(term.price);
            }
        }
    }
    return sizeOf(moved) <= few ? moved : sloped;
}

} // namespace

std::vector<Callout> priceCallouts(const PlacedScene& placed)
{
    constexpr int mostClusters = 30;
    constexpr int mostListed = 2;
    const Scene& scene = placed.scene;
    const bool showsMove = scene.step == PaperStep::Prices;
    const bool showsValue = scene.step == PaperStep::Subproblem;
    if (!scene.inspection || (!showsMove && !showsValue) || !placed.roomy
        || sizeOf(scene.draft->clusterNames) > mostClusters) {
        return {};
    }
    const Inspection& inside = *scene.inspection;
    std::map<int, std::vector<int>> parcelsAt;
    for (const PriceId price : showsMove ? pricesInStep(scene) : pricesInValue(inside)) {
        if (scene.commodity == none || price.commodity == scene.commodity) {
            parcelsAt[price.node].push_back(price.commodity);
        }
    }
    std::vector<Callout> callouts;
    for (const auto& [node, parcels] : parcelsAt) {
        const auto amounts = [&](double now, double next) {
            const auto text = [&](double price) {
                return numberText(roundedLike(price, scene.marks.bill.edges));
            };
            return ": " + text(now) + (showsMove ? " → " + text(next) : "");
        };
        QStringList texts;
        double sum = 0;
        double nextSum = 0;
        for (const int parcel : parcels) {
            sum += inside.price(node, parcel);
            nextSum += inside.nextPrice(node, parcel);
            texts.append(qs(scene.draft->clusterNames[parcel]).left(12)
                         + amounts(inside.price(node, parcel), inside.nextPrice(node, parcel)));
        }
        callouts.push_back({placed.at[node],
                            texts.size() > mostListed
                                ? counted(texts.size(), "parcel") + amounts(sum, nextSum)
                                : texts.join(", "),
                            placed.theme.yours});
    }
    return callouts;
}

double highestPrice(const Scene& scene)
{
    double highest = 0;
    for (const int node : scene.inspection->graph->liveNodes) {
        highest = std::max(highest, scene.inspection->price(node, scene.commodity));
    }
    return highest;
}

void drawFlow(const PlacedScene& placed)
{
    if (!placed.scene.showsPrices()) {
        return;
    }
    for (const Edge arc : placed.scene.inspection->flow(placed.scene.commodity)) {
        const Stroke stroke{placed.theme.accent, 1.25 * placed.lineWidth};
        const double clearance =
            (placed.chosenRadius + placed.lineWidth) / std::max(1.0, placed.route(arc).length());
        placed.line(arc, stroke);
        placed.arrowhead(placed.route(arc), 1 - std::min(0.3, clearance),
                         {stroke.colour, 1.15 * stroke.width});
    }
}

void drawStepOverlay(const PlacedScene& placed)
{
    const Scene& scene = placed.scene;
    if (!scene.inspection) {
        return;
    }
    if (scene.step == PaperStep::Subproblem) {
        drawReducedCosts(placed);
    }
    if (scene.step == PaperStep::Prices) {
        drawPriceChanges(placed);
    } else if (scene.commodity != none) {
        drawSigns(placed);
    } else if (scene.step == PaperStep::Subgradient || scene.step == PaperStep::StepSize) {
        drawImbalances(placed);
    }
}

} // namespace gmst::ui
