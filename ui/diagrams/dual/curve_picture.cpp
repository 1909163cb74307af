#include "ui/diagrams/dual/curve_picture.h"

#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// The best tree is taken in unless that would flatten the curve.
Range heightsOf(const Curve& curve, double end, double bestTree)
{
    Range range{curve.at(end), curve.at(end)};
    for (const Piece& piece : curve.pieces) {
        if (piece.from < end) {
            range.extendTo(piece.value);
        }
    }
    constexpr double mostFlattening = 3;
    const bool isFlat = range.span() <= 1e-9 * std::abs(range.high);
    if (bestTree < infinity && (isFlat || bestTree - range.high < mostFlattening * range.span())) {
        range.extendTo(bestTree);
    }
    const bool isStillFlat = range.span() <= 1e-9 * std::abs(range.high);
    const double room = isStillFlat ? std::max(end, 1e-3 * std::abs(range.high)) : range.span();
    return {range.low - 0.14 * room, range.high + 0.2 * room};
}

} // namespace

CurvePicture::CurvePicture(const Curve& curve, double end, double bestTree, Drawing& drawing,
                           const QRectF& box, const Theme& theme)
    : curve_(curve), bestTree_(bestTree), drawing_(drawing), theme_(theme),
      axes_(box, {0, end}, heightsOf(curve, end, bestTree), theme),
      callouts_(drawing, axes_.area(), theme)
{
}

void CurvePicture::drawFrame(const QString& acrossTitle)
{
    axes_.draw(drawing_, acrossTitle, "bound", theme_);
    if (bestTree_ == infinity) {
        return;
    }
    const QRectF& area = axes_.area();
    const bool isInside = bestTree_ <= axes_.up().high;
    const double height = isInside ? axes_.pixelOf(0, bestTree_).y() : area.top();
    if (isInside) {
        drawLine({area.left(), height}, {area.right(), height},
                 {theme_.bestLine, 1.6 * theme_.scale, Qt::DashLine});
    }
    const QString text = "best tree " + numberText(bestTree_) + (isInside ? "" : ", far above");
    const double pixels = 12 * theme_.scale;
    const QSizeF size = textSize(text, pixels);
    const QRectF place({area.right() - size.width(), height - size.height() - 2}, size);
    drawing_.text(place, Qt::AlignRight, text, pixels, theme_.bestLine);
    callouts_.avoid(place);
}

void CurvePicture::drawLine(QPointF from, QPointF to, const Stroke& stroke)
{
    const QRectF frame = drawing_.frame();
    drawing_.setFrame(shrunk(axes_.area(), -stroke.width / 2 - 0.01));
    drawing_.line(from, to, stroke);
    drawing_.setFrame(frame);
    callouts_.avoid(QLineF(from, to));
}

void CurvePicture::drawWhole(const Piece& piece, const Stroke& stroke)
{
    const double end = axes_.across().high;
    drawLine(axes_.pixelOf(0, piece.at(0)), axes_.pixelOf(end, piece.at(end)), stroke);
}

void CurvePicture::drawContinuations()
{
    for (const Piece& piece : curve_.pieces) {
        if (curve_.isExact && piece.from < axes_.across().high) {
            drawWhole(piece, {mix(theme_.background, theme_.muted, 0.45), theme_.scale});
        }
    }
}

void CurvePicture::drawCurve(int pointed)
{
    const double scale = theme_.scale;
    if (pointed != none) {
        const Piece& piece = curve_.pieces[pointed];
        drawLine(pixelAt(piece.from), pixelAt(piece.to),
                 {withAlpha(theme_.accent, 0.25), 11 * scale});
        drawWhole(piece, {theme_.accent, scale});
    }
    // Where kinks crowd, dots would only thicken the line.
    const bool marksKinks = curve_.isExact && sizeOf(curve_.pieces) < axes_.area().width() / 14;
    for (const Piece& piece : curve_.pieces) {
        if (piece.from >= axes_.across().high) {
            break;
        }
        drawLine(pixelAt(piece.from), pixelAt(piece.to), {theme_.accent, 2.6 * scale});
        if (marksKinks && piece.from > 0) {
            drawing_.disc(pixelAt(piece.from), 3.2 * scale, theme_.accent);
        }
    }
}

void CurvePicture::drawHandle(double place, const QColor& colour)
{
    const QPointF handle = pixelAt(place);
    const double radius = 6.5 * theme_.scale;
    drawLine(handle, {handle.x(), axes_.area().bottom()}, {colour, theme_.scale, Qt::DashLine});
    drawing_.disc(handle, radius, theme_.background, {colour, 3 * theme_.scale});
    callouts_.avoid(centredAt(handle, {2 * radius, 2 * radius}));
}

} // namespace gmst::ui
