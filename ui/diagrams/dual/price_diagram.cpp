// The dual function against one price, with the others held.

#include "ui/diagrams/dual/curve_picture.h"
#include "ui/diagrams/dual/dual_words.h"
#include "ui/diagrams/dual/slice_diagram.h"
#include "ui/drawing/ticks.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

class PriceDiagram : public SliceDiagram {
public:
    PriceDiagram() : SliceDiagram({.prices = 1}) {}

    Work prepare(const ShownRecord& input) override
    {
        if (!whyNoPrices(input, 1).isEmpty()) {
            return {};
        }
        const HeldPrices wanted(input, 1);
        if (wanted == held_) {
            return {};
        }
        return [this, wanted](const Stop& stop) {
            const Curve curve =
                curveOfPrice(*wanted.iteration, wanted.table(), wanted.free[0], wanted.reach, stop);
            return std::function<void()>([this, wanted, curve] {
                held_ = wanted;
                curve_ = curve;
                pointed_ = none;
            });
        };
    }

    void draw(const ShownRecord& input, Drawing& drawing, const QRectF& box,
              const Theme& theme) override
    {
        axes_ = {};
        if (!isReady(input)) {
            const QString why = whyNoPrices(input, 1);
            drawNotice(drawing, box, why.isEmpty() ? "Working it out…" : why, theme);
            return;
        }
        const double value = valueIn(input.manualPrices);
        CurvePicture picture(curve_, std::max(usualEnd(), value), input.figures().upperBound,
                             drawing, box, theme);
        axes_ = picture.axes();
        snapPixels_ = 4 * theme.scale;
        picture.drawFrame("price of " + priceName(input.project.draft, price()));
        picture.drawContinuations();
        picture.drawCurve(pointed_);

        const QPointF handle = picture.pixelAt(value);
        const double slope = slopeIn(input);
        QLineF tangent(handle, axes_.pixelOf(value + axes_.across().span(),
                                             curve_.at(value) + slope * axes_.across().span()));
        tangent.setLength(std::min(44 * theme.scale, 0.35 * axes_.area().height()));
        picture.drawLine(tangent.pointAt(-1), tangent.p2(), {theme.yours, 3.4 * theme.scale});
        if (const double own = ownValue(); own != value) {
            drawing.disc(picture.pixelAt(own), 3.5 * theme.scale, theme.background,
                         {theme.muted, 1.5 * theme.scale});
        }
        picture.drawHandle(value, theme.yours);
        picture.callouts().add(
            handle, "bound " + numberText(curve_.at(value)) + ", slope " + signedText(slope),
            theme.yours, true);
        if (ownValue() != value) {
            picture.callouts().add(picture.pixelAt(ownValue()), "the solver’s price", theme.muted);
        }
    }

    QString sentence(const ShownRecord& input) const override
    {
        if (!isReady(input)) {
            return {};
        }
        const ManualPriceState& manualPrices = input.manualPrices;
        const double value = valueIn(manualPrices);
        const QString text = "With " + priceName(input.project.draft, price()) + " priced at "
                             + numberText(value) + ", the bound is " + numberText(curve_.at(value))
                             + ". ";
        const QString score = scoreLine(manualPrices, input.history, input.index);
        if (manualPrices.trial && manualPrices.trial->proves) {
            return text + "That proves the best tree optimal. " + score;
        }
        return text + advice(input.project.draft, value, slopeIn(input)) + ' '
               + (score.isEmpty() ? "Each straight line is one Lagrangian tree, and the bound is "
                                    "the lowest of them."
                                  : score);
    }

    std::vector<DiagramState> reachableStates(const ShownRecord& input) const override
    {
        if (!isReady(input)) {
            return {};
        }
        const double present = valueIn(input.manualPrices);
        std::vector<double> wanted{present};
        constexpr int mostKinks = 30;
        for (const Piece& piece : curve_.pieces) {
            if (piece.from < usualEnd() && sizeOf(curve_.pieces) <= mostKinks) {
                wanted.push_back(piece.from);
            }
        }
        std::ranges::copy(multiplesWithin(0, usualEnd(), roundStep(usualEnd() / 80)),
                          std::back_inserter(wanted));
        std::map<QString, double> distinct;
        for (const double value : wanted) {
            distinct.emplace(numberText(value), value);
        }
        std::vector<DiagramState> all;
        for (const auto& [text, value] : distinct) {
            all.push_back({"Price " + text,
                           axes_.pixelOf(value, curve_.at(value)),
                           value == present,
                           {{price(), value}}});
        }
        std::ranges::sort(all, {},
                          [](const DiagramState& diagramState) { return diagramState.pixel->x(); });
        return all;
    }

    void drag(const DiagramContext& context, QPointF pixel) override
    {
        if (!isLive(context)) {
            return;
        }
        double value = nearestMultiple(axes_.pointAt(pixel).x(), roundStep(usualEnd() / 250));
        for (const Piece& piece : curve_.pieces) {
            if (std::abs(axes_.pixelOf(piece.from, 0).x() - pixel.x()) < snapPixels_) {
                value = piece.from;
            }
        }
        setValue(context, std::min(value, axes_.across().high));
    }

    QString point(const DiagramContext& context, std::optional<QPointF> pixel) override
    {
        const int piece = pixel && isLive(context) ? pieceNear(*pixel) : none;
        const bool isNew = std::exchange(pointed_, piece) != piece;
        if (piece == none) {
            context.manualPrices.endPreview();
            return {};
        }
        if (isNew) {
            PriceTable prices = held_.table();
            setPrice(*held_.iteration, prices, price(), curve_.pieces[piece].middle());
            context.manualPrices.preview(prices);
        }
        return "The canvas shows this line’s Lagrangian tree.\nSlope "
               + signedText(curve_.pieces[piece].slope);
    }

    void key(const DiagramContext& context, Qt::Key code, bool shift) override
    {
        if (code == Qt::Key_Backspace) {
            context.manualPrices.clearPrices();
        } else if (code == Qt::Key_Up || code == Qt::Key_Down) {
            context.manualPrices.chooseNext(code == Qt::Key_Down ? 1 : -1);
        } else if (isLive(context)) {
            const int direction = code == Qt::Key_Right ? 1 : -1;
            const double value = valueIn(context.manualPrices.get());
            const double stride = roundStep(usualEnd() / 100);
            setValue(context, shift ? nextKink(value, direction)
                                    : nearestMultiple(value + direction * stride, stride));
        }
    }

private:
    PriceId price() const { return held_.free[0]; }
    double ownValue() const { return held_.iteration->price(price().node, price().commodity); }
    double valueIn(const ManualPriceState& manualPrices) const
    {
        return manualPrices.valueOf(*held_.iteration, price());
    }

    bool isReady(const ShownRecord& input) const
    {
        return whyNoPrices(input, 1).isEmpty() && HeldPrices(input, 1) == held_;
    }

    bool isLive(const DiagramContext& context) const
    {
        return !axes_.area().isEmpty() && held_.iteration == context.inspector.current();
    }

    /// The subproblem's own, which at a kink may be that of either side, or between them.
    double slopeIn(const ShownRecord& input) const
    {
        const Inspection& solved = *input.solved();
        const double value = valueIn(input.manualPrices);
        const bool lags =
            solved.price(price().node, price().commodity) != static_cast<float>(value);
        return lags ? curve_.pieces[curve_.pieceAt(value)].slope
                    : solved.subgradient(price().node, price().commodity);
    }

    /// Of the axis: past the top and the solver's price, so that the way down shows too.
    double usualEnd() const
    {
        const auto falling =
            std::ranges::find_if(curve_.pieces, [](const Piece& piece) { return piece.slope < 0; });
        const double top = falling != curve_.pieces.end() ? falling->from : curve_.peak();
        return std::min(held_.reach, std::max({1.6 * top, 1.3 * ownValue(), held_.scale / 2}));
    }

    QString advice(const Draft& draft, double value, double slope) const
    {
        const QString node = qs(draft.nodes[price().node].label());
        const double peak = curve_.peak();
        if (curve_.at(value) >= curve_.at(peak) - 1e-6 * held_.scale) {
            return numberText(slope) == numberText(curve_.pieces[curve_.pieceAt(value)].slope)
                       ? "This price alone can lift it no higher."
                       : "Trees tie here, and the slope is that of one of them. This price alone "
                         "can lift the bound no higher.";
        }
        const QString way = value < peak ? "raise the price." : "lower the price.";
        if (!std::holds_alternative<TreeSubproblem>(held_.iteration->subproblem) || slope == 0) {
            return "The slope is " + signedText(slope) + ", so " + way;
        }
        return (slope > 0 ? "The parcel leaves " + node + " more often than it arrives: "
                          : "The parcel turns up at " + node + " more often than it leaves: ")
               + way;
    }

    int pieceNear(QPointF pixel) const
    {
        const double place = axes_.pointAt(pixel).x();
        int nearest = none;
        double least = 4 * snapPixels_;
        // The curve comes first where a faint line runs close to it.
        std::vector<int> pieces{curve_.pieceAt(place)};
        for (int piece = 0; piece < sizeOf(curve_.pieces); ++piece) {
            pieces.push_back(piece);
        }
        for (const int piece : pieces) {
            const Piece& line = curve_.pieces[piece];
            const double distance = std::abs(axes_.pixelOf(place, line.at(place)).y() - pixel.y());
            if (distance < least && line.from < axes_.across().high) {
                nearest = piece;
                least = distance - snapPixels_;
            }
        }
        return axes_.area().contains(pixel) ? nearest : none;
    }

    double nextKink(double value, int direction) const
    {
        double next = direction > 0 ? std::max(value, usualEnd()) : 0;
        for (const Piece& piece : curve_.pieces) {
            if (direction * (piece.from - value) > 1e-6 * held_.scale
                && direction * (piece.from - next) < 0) {
                next = piece.from;
            }
        }
        return next;
    }

    void setValue(const DiagramContext& context, double value)
    {
        pointed_ = none;
        const PriceId moved = price();
        context.manualPrices.choose(moved);
        context.manualPrices.setPrices({{moved, value}});
    }

    HeldPrices held_; ///< What the curve is of.
    Curve curve_;
    double snapPixels_ = 0;
    int pointed_ = none;
};

} // namespace

std::unique_ptr<Diagram> makePriceDiagram()
{
    return std::make_unique<PriceDiagram>();
}

} // namespace gmst::ui
