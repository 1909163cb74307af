#include "ui/scene/legend.h"

#include "ui/drawing/symbols.h"
#include "ui/scene/price_overlay.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

constexpr double symbolWidth = 30;
constexpr double legendPixels = 12;

} // namespace

Legend::Legend(const Scene& scene, const Theme& theme, double width, bool listsHidden)
    : theme_(theme)
{
    if (!scene.shows(Layer::Legend) || scene.draft->nodes.empty()) {
        return;
    }
    if (scene.hidesRun) {
        add("The solver's trees show once every cluster has your pick", {});
    } else {
        addRunEntries(scene, listsHidden);
    }
    if (!scene.picks.empty()) {
        add("Your tree", lineSymbol(theme, theme.yours, 3.2));
    }
    if (scene.inspection) {
        addPriceEntries(scene);
    }
    addLayerEntries(scene, LayerContent::Instance, listsHidden);
    addLayerEntries(scene, LayerContent::Text, listsHidden);
    addInstanceEntries(*scene.draft);
    std::vector<double> widths;
    for (const LegendEntry& entry : entries_) {
        widths.push_back(textSize(entry.text, legendPixels * theme.scale).width()
                         + ((entry.symbol ? symbolWidth : 0) + 14) * theme.scale);
    }
    boxes_ = flowBoxes(widths, 21 * theme.scale, {}, width);
}

LegendSymbol lineSymbol(const Theme& theme, const QColor& colour, double width, Qt::PenStyle style)
{
    return [=, scale = theme.scale](Drawing& drawing, QPointF centre) {
        const QPointF half((style == Qt::SolidLine ? 11 - width / 2 : 11) * scale, 0);
        drawing.line(centre - half, centre + half, {colour, width * scale, style});
    };
}

void Legend::addLayerEntries(const Scene& scene, LayerContent content, bool listsHidden)
{
    // Layers that are off at first come last, so that showing one does not move the others.
    auto layers = allLayers;
    std::ranges::stable_partition(layers, &LayerInfo::shownAtFirst);
    for (const LayerInfo& layer : layers) {
        const bool hidden = !scene.shows(layer.kind);
        const bool isListed = !hidden || (listsHidden && layer.shownAtFirst);
        if (layer.content == content && layer.legend != nullptr && isListed) {
            for (const LegendEntry& entry : layer.legend(scene, theme_)) {
                entries_.push_back({entry.text, entry.symbol, layer.kind, hidden});
            }
        }
    }
}

void Legend::addRunEntries(const Scene& scene, bool listsHidden)
{
    const Theme& theme = theme_;
    const double unit = theme.scale;
    if (scene.showsChoice() && scene.lists(scene.marks.chosen)) {
        add("Chosen node", [=](Drawing& drawing, QPointF centre) {
            drawing.disc(centre, 5.5 * unit, theme.cluster(0), {theme.ink, 1.7 * unit});
        });
    }
    addLayerEntries(scene, LayerContent::Run, listsHidden);
    const bool branches = !scene.marks.fixed.empty() || !scene.marks.excluded.empty();
    if (branches && scene.lists(scene.marks.fixed)) {
        add("Fixed", [=](Drawing& drawing, QPointF centre) {
            drawBox(drawing, centre, 6 * unit, {theme.accent, 2 * unit});
        });
    }
    if (branches && scene.lists(scene.marks.excluded)) {
        add("Excluded", [=](Drawing& drawing, QPointF centre) {
            drawCross(drawing, centre, 5 * unit, {theme.warning, 2 * unit});
        });
    }
}

void Legend::addInstanceEntries(const Draft& draft)
{
    const Theme& theme = theme_;
    const double unit = theme.scale;
    if (std::ranges::count(draft.nodes, Demand::Required, &Node::demand) > 0) {
        add("Required", [=](Drawing& drawing, QPointF centre) {
            drawDiamond(drawing, centre, 5.5 * unit, {theme.yours, 2 * unit});
        });
    }
    if (std::ranges::count(draft.nodes, Demand::Forbidden, &Node::demand) > 0) {
        add("Forbidden", [=](Drawing& drawing, QPointF centre) {
            drawBan(drawing, centre, 6.5 * unit, {theme.warning, 2 * unit});
        });
    }
    if (draft.table) {
        add("Distances are not to scale", {});
    }
}

void Legend::addPriceEntries(const Scene& scene)
{
    const Theme& theme = theme_;
    const double unit = theme.scale;
    if (scene.commodity != none) {
        const double highest = highestPrice(scene);
        add(highest > 0 ? "Price: 0 to " + numberText(highest) : "Prices: all 0",
            [=](Drawing& drawing, QPointF centre) {
                constexpr int shades = 8;
                for (int shade = 0; shade < shades; ++shade) {
                    drawing.polygon(QRectF(centre + QPointF(3 * shade - 12, -6) * unit,
                                           QSizeF(24 - 3 * shade, 12) * unit),
                                    theme.heat(shade / (shades - 1.0)));
                }
            });
        add("Parcel for " + qs(scene.draft->clusterNames[scene.commodity]),
            [=](Drawing& drawing, QPointF centre) {
                drawArrow(drawing, centre - QPointF(10 * unit, 0), centre + QPointF(11 * unit, 0),
                          {theme.accent, 2.4 * unit});
            });
    }
    if (scene.step == PaperStep::Subproblem) {
        add("On edges: reduced costs", {});
    }
    if (scene.step == PaperStep::Subproblem || scene.step == PaperStep::Prices) {
        add("At nodes: parcels’ prices", {});
    }
    for (const bool up : {true, false}) {
        if (scene.step == PaperStep::Prices) {
            add(up ? "Prices rise" : "Prices fall", [=](Drawing& drawing, QPointF centre) {
                drawTriangle(drawing, centre, 7 * unit, up, up ? theme.warning : theme.accent);
            });
        } else if (scene.commodity != none) {
            const char* inTree = up ? "Leaves, but never came" : "Is left behind";
            const char* inEdges = up ? "Parcel falls short" : "Parcel to spare";
            add(describe(scene.settings.method).keepsTree ? inTree : inEdges,
                [=](Drawing& drawing, QPointF centre) {
                    drawSign(drawing, centre, 7 * unit, up, theme.warning, theme.background);
                });
        }
    }
    if (scene.commodity == none
        && (scene.step == PaperStep::Subgradient || scene.step == PaperStep::StepSize)) {
        add(scene.step == PaperStep::Subgradient ? "H, or how many are not 0"
                                                 : "Share of the divisor",
            [=](Drawing& drawing, QPointF centre) {
                drawing.disc(centre, 7 * unit, withAlpha(theme.warning, 0.15),
                             {theme.warning, 1.5 * unit});
            });
    }
}

double Legend::width() const
{
    return boxes_.empty() ? 0 : std::ranges::max(boxes_, {}, &QRectF::right).right();
}

double Legend::height() const
{
    return boxes_.empty() ? 0 : boxes_.back().bottom();
}

void Legend::draw(Drawing& drawing, QPointF corner) const
{
    for (std::size_t index = 0; index < boxes_.size(); ++index) {
        const LegendEntry& entry = entries_[index];
        const OnLayer on(drawing, entry.layer);
        QRectF box = boxes_[index].translated(corner);
        if (entry.symbol) {
            if (!entry.hidden) {
                entry.symbol(drawing, {box.left() + 13 * theme_.scale, box.center().y()});
            }
            box.setLeft(box.left() + symbolWidth * theme_.scale);
        }
        drawing.text(box, Qt::AlignLeft, entry.text, legendPixels * theme_.scale,
                     withAlpha(theme_.muted, entry.hidden ? 0.55 : 1));
        if (entry.hidden) {
            const QPointF left(box.left(), box.center().y());
            drawing.line(
                left, left + QPointF(textSize(entry.text, legendPixels * theme_.scale).width(), 0),
                {withAlpha(theme_.muted, 0.55), 1});
        }
    }
}

std::optional<Layer> Legend::layerAt(QPointF point) const
{
    const auto box =
        std::ranges::find_if(boxes_, [point](const QRectF& each) { return each.contains(point); });
    return box == boxes_.end() ? std::nullopt : entries_[box - boxes_.begin()].layer;
}

} // namespace gmst::ui
