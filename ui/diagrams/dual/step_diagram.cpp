// The dual function along one iteration's step.

#include "ui/diagrams/dual/curve_picture.h"
#include "ui/diagrams/dual/dual_words.h"
#include "ui/diagrams/dual/slice_diagram.h"
#include "ui/drawing/symbols.h"
#include "ui/drawing/ticks.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// The curve along a rule's step.
struct StepSlice {
    std::shared_ptr<const Inspection> iteration;
    StepRuleKind rule = StepRuleKind::Paper;
    StepWay way;
    Curve curve; ///< It has no pieces if the rule makes no step.

    double sizeAt(double alpha) const
    {
        return describe(rule).usesAlpha ? way.size * alpha / way.factor : way.size;
    }
};

/// It goes past where the rule lands and, within reason, past the peak.
StepSlice stepSliceOf(StepSlice slice, const Figures& figures, double alpha, const Stop& stop)
{
    const Inspection& iteration = *slice.iteration;
    slice.way = stepWayOf(iteration, figures, slice.rule, iteration.problem->settings().alpha);
    if (slice.way.size <= 0) {
        return slice;
    }
    double end = 1.25 * slice.way.size;
    while (end < slice.sizeAt(alpha)) {
        end *= 2;
    }
    DualFunction function(iteration);
    const auto valueAt = [&](double step) {
        function.solveAt(slice.way.pricesAt(iteration, step), stop);
        return function.value();
    };
    constexpr int mostDoublings = 6;
    for (int doubling = 0; doubling < mostDoublings; ++doubling) {
        if (valueAt(end) <= valueAt(end / 2) + 1e-6 * std::abs(figures.value)) {
            break;
        }
        end *= 2;
    }
    slice.curve = curveOfStep(iteration, slice.way, end, stop);
    return slice;
}

class StepDiagram : public SliceDiagram {
public:
    StepDiagram() : SliceDiagram({.rule = true}) {}

    Work prepare(const ShownRecord& input) override
    {
        if (!whyNoPrices(input, 1).isEmpty() || isReady(input)) {
            return {};
        }
        const StepSlice wanted{
            input.inspection, input.manualPrices.ruleOnShow(*input.inspection), {}, {}};
        return [this, wanted, figures = input.figures(),
                alpha = input.alphaOnShow()](const Stop& stop) {
            return std::function<void()>([this, slice = stepSliceOf(wanted, figures, alpha, stop)] {
                slice_ = slice;
                pointed_.reset();
            });
        };
    }

    void draw(const ShownRecord& input, Drawing& drawing, const QRectF& box,
              const Theme& theme) override
    {
        axes_ = {};
        if (const QString why = whyNoStep(input); !why.isEmpty()) {
            drawNotice(drawing, box, why, theme);
            return;
        }
        const Curve& curve = slice_.curve;
        const Figures& figures = input.figures();
        const bool usesAlpha = describe(slice_.rule).usesAlpha;
        alpha_ = input.alphaOnShow();
        CurvePicture picture(curve, curve.end(), figures.upperBound, drawing, box, theme);
        axes_ = picture.axes();
        picture.drawFrame("length of the step (T)");
        const QPointF start = picture.pixelAt(0);
        const QPointF aim = axes_.pixelOf(slice_.sizeAt(1), figures.target);
        const Stroke faint{mix(theme.background, theme.muted, 0.6), theme.scale};
        picture.drawLine(start, {axes_.area().right(), start.y()}, faint);
        if (usesAlpha) {
            picture.drawLine(start, aim, faint);
            if (axes_.area().contains(aim)) {
                drawing.disc(aim, 3 * theme.scale, theme.muted);
            }
        }
        picture.drawCurve(pointed_ && curve.isExact ? curve.pieceAt(*pointed_) : none);
        const QPointF peak = picture.pixelAt(curve.peak());
        drawTriangle(drawing, peak - QPointF(0, 8 * theme.scale), 5 * theme.scale, false,
                     theme.ink);
        const double size = slice_.sizeAt(alpha_);
        picture.drawHandle(size, theme.yours);

        Callouts& callouts = picture.callouts();
        const QString who = usesAlpha ? "α = " + numberText(alpha_) : QString("the rule");
        callouts.add(picture.pixelAt(size), who + " lands at " + numberText(curve.at(size)),
                     theme.yours, true);
        callouts.add(peak - QPointF(0, 4 * theme.scale),
                     "peak " + numberText(curve.at(curve.peak())), theme.ink);
        if (curve.peak() > 0) {
            callouts.add(start, "start " + numberText(curve.at(0)), theme.muted);
        }
        if (usesAlpha && axes_.area().contains(aim)) {
            callouts.add(aim, "α = 1 aims here", theme.muted);
        }
    }

    QString sentence(const ShownRecord& input) const override
    {
        if (!whyNoStep(input).isEmpty()) {
            return {};
        }
        const Curve& curve = slice_.curve;
        const double size = slice_.sizeAt(input.alphaOnShow());
        const QString start = numberText(curve.at(0));
        const QString landing = numberText(curve.at(size));
        QString text = describe(slice_.rule).usesAlpha
                           ? "All prices move along their slopes at once, and α sets how far. "
                           : "The best prices so far all move at once, along an average of the "
                             "slopes. ";
        if (curve.peak() == 0) {
            text += "No step this way gains, because it starts at a kink or a top. ";
        } else if (numberText(curve.at(curve.peak())) == landing) {
            text += "This step lands on the peak. ";
        } else {
            text += size < curve.peak() ? "This step stops short of the peak. "
                                        : "This step overshoots the peak, where other trees have "
                                          "become the cheapest. ";
        }
        if (start == landing) {
            text += "The bound stays at " + start + '.';
        } else {
            text +=
                (curve.at(size) > curve.at(0) ? "The bound rises from " : "The bound falls from ")
                + start + " to " + landing + '.';
        }
        return text
               + (curve.isExact ? "" : " The curve joins points: it has too many kinks to find.");
    }

    std::vector<DiagramState> reachableStates(const ShownRecord& input) const override
    {
        if (!whyNoStep(input).isEmpty() || !describe(slice_.rule).usesAlpha) {
            return {};
        }
        std::vector<DiagramState> all =
            alphaStates(alpha_, mostAlpha(), roundStep(mostAlpha() / 40));
        for (DiagramState& diagramState : all) {
            const double size = slice_.sizeAt(*diagramState.alpha);
            diagramState.name += ": the tree where the step lands";
            diagramState.pixel = axes_.pixelOf(size, slice_.curve.at(size));
            diagramState.landing = [this, size] {
                return slice_.way.pricesAt(*slice_.iteration, size);
            };
        }
        return all;
    }

    void drag(const DiagramContext& context, QPointF pixel) override
    {
        if (isLive(context) && describe(slice_.rule).usesAlpha) {
            setAlpha(context, axes_.pointAt(pixel).x() / slice_.sizeAt(1));
        } else if (isLive(context)) {
            pointAt(context, axes_.pointAt(pixel).x());
        }
    }

    QString point(const DiagramContext& context, std::optional<QPointF> pixel) override
    {
        if (!pixel || !isLive(context) || !axes_.area().contains(*pixel)) {
            pointed_.reset();
            context.manualPrices.endPreview();
            return {};
        }
        const double size = axes_.pointAt(*pixel).x();
        pointAt(context, size);
        return "A step of " + numberText(size) + " gives " + numberText(slice_.curve.at(size))
               + ".\nThe canvas shows its Lagrangian tree.";
    }

    void key(const DiagramContext& context, Qt::Key code, bool shift) override
    {
        if (code == Qt::Key_Backspace) {
            context.manualPrices.setAlpha({});
            point(context, {});
        } else if (isLive(context) && (code == Qt::Key_Up || code == Qt::Key_Down)) {
            const Curve& curve = slice_.curve;
            const int piece =
                pointed_ ? curve.pieceAt(*pointed_) + (code == Qt::Key_Up ? 1 : -1) : 0;
            pointAt(context, curve.pieces[std::clamp(piece, 0, sizeOf(curve.pieces) - 1)].middle());
        } else if (isLive(context) && describe(slice_.rule).usesAlpha) {
            const double strides = (code == Qt::Key_Right ? 1 : -1) * (shift ? 10 : 2);
            setAlpha(context,
                     context.manualPrices.get().alpha.value_or(alpha_) + strides * alphaStride());
        }
    }

private:
    bool isReady(const ShownRecord& input) const
    {
        return slice_.iteration == input.inspection
               && slice_.rule == input.manualPrices.ruleOnShow(*input.inspection)
               && (slice_.curve.pieces.empty()
                   || slice_.sizeAt(input.alphaOnShow()) <= slice_.curve.end());
    }

    QString whyNoStep(const ShownRecord& input) const
    {
        if (QString why = whyNoPrices(input, 1); !why.isEmpty()) {
            return why;
        }
        if (!isReady(input)) {
            return "Working it out…";
        }
        return slice_.curve.pieces.empty() ? "The rule takes no step from this iteration." : "";
    }

    bool isLive(const DiagramContext& context) const
    {
        return !axes_.area().isEmpty() && slice_.iteration == context.inspector.current()
               && !slice_.curve.pieces.empty();
    }

    double mostAlpha() const { return std::min(2.0, slice_.curve.end() / slice_.sizeAt(1)); }
    double alphaStride() const { return roundStep(mostAlpha() / 250); }

    void setAlpha(const DiagramContext& context, double wished)
    {
        const double stride = alphaStride();
        // Just inside the curve, so that the axes keep still.
        const double most =
            std::floor(mostAlpha() / stride - (mostAlpha() < 2 ? 0.01 : -0.01)) * stride;
        const double alpha = std::clamp(nearestMultiple(wished, stride), stride, most);
        pointed_.reset();
        context.manualPrices.preview(slice_.way.pricesAt(*slice_.iteration, slice_.sizeAt(alpha)));
        context.manualPrices.setAlpha(alpha);
    }

    void pointAt(const DiagramContext& context, double size)
    {
        pointed_ = size;
        context.manualPrices.preview(slice_.way.pricesAt(*slice_.iteration, size));
    }

    StepSlice slice_;
    double alpha_ = 0; ///< As last drawn.
    std::optional<double> pointed_;
};

} // namespace

std::unique_ptr<Diagram> makeStepDiagram()
{
    return std::make_unique<StepDiagram>();
}

} // namespace gmst::ui
