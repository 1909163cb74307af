#include "ui/drawing/painting.h"

#include "ui/drawing/theme.h"

#include <QPainter>
#include <map>

namespace gmst::ui {
namespace {

QBrush brushOf(const QColor& fill)
{
    return fill.alpha() > 0 ? QBrush(fill) : QBrush();
}

struct ShapePainter {
    QPainter& painter;

    void operator()(const Drawing::Line& shape) const
    {
        painter.setPen(penOf(shape.stroke));
        painter.drawLine(shape.line);
    }
    void operator()(const Drawing::Polyline& shape) const
    {
        painter.setPen(penOf(shape.stroke));
        painter.drawPolyline(shape.points);
    }
    void operator()(const Drawing::Polygon& shape) const
    {
        painter.setPen(penOf(shape.stroke));
        painter.setBrush(brushOf(shape.fill));
        painter.drawPolygon(shape.points);
    }
    void operator()(const Drawing::Disc& shape) const
    {
        painter.setPen(penOf(shape.stroke));
        painter.setBrush(brushOf(shape.fill));
        painter.drawEllipse(shape.centre, shape.radius, shape.radius);
    }
    void operator()(const Drawing::Text& shape) const
    {
        painter.setPen(shape.colour);
        painter.setFont(drawingFont(shape.pixels, shape.bold));
        painter.setLayoutDirection(shape.isRightToLeft() ? Qt::RightToLeft : Qt::LeftToRight);
        painter.drawText(shape.start, shape.text);
    }
};

/// Draws each kind of disc once for each quarter-pixel offset, and copies it from then on.
void stampDisc(QPainter& painter, const Drawing::Disc& disc)
{
    constexpr std::size_t mostStamps = 4000;
    static std::map<std::tuple<double, int, int, QRgb, QRgb, int>, QImage> stamps;
    if (stamps.size() > mostStamps) {
        stamps.clear();
    }
    constexpr int phases = 4;
    const double ratio = painter.device()->devicePixelRatioF();
    const int reach = qCeil(ratio * (disc.radius + disc.stroke.width / 2)) + 1;
    const QPoint fine = (disc.centre * ratio * phases).toPoint();
    const QPoint phase(fine.x() & (phases - 1), fine.y() & (phases - 1));
    QImage& image =
        stamps[{ratio, qRound(8 * disc.radius), qRound(8 * disc.stroke.width), disc.fill.rgba(),
                disc.stroke.colour.rgba(), phase.x() * phases + phase.y()}];
    if (image.isNull()) {
        image = QImage(2 * reach + 1, 2 * reach + 1, QImage::Format_ARGB32_Premultiplied);
        image.fill(Qt::transparent);
        image.setDevicePixelRatio(ratio);
        QPainter onStamp(&image);
        onStamp.setRenderHint(QPainter::Antialiasing);
        ShapePainter{onStamp}(
            Drawing::Disc{(QPointF(reach, reach) + QPointF(phase) / phases) / ratio, disc.radius,
                          disc.fill, disc.stroke});
    }
    const int centre = image.width() / 2;
    painter.drawImage(QPointF((fine - phase) / phases - QPoint(centre, centre)) / ratio, image);
}

} // namespace

QPen penOf(const Stroke& stroke)
{
    if (stroke.width <= 0) {
        return Qt::NoPen;
    }
    QPen pen(stroke.colour, stroke.width, Qt::SolidLine,
             stroke.hasRoundEnds() ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin);
    if (stroke.style != Qt::SolidLine) {
        pen.setDashPattern(stroke.dashes());
    }
    return pen;
}

void paintDrawing(QPainter& painter, const Drawing& drawing)
{
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    for (const Drawing::Shape& shape : drawing.shapes()) {
        std::visit(ShapePainter{painter}, shape);
    }
    painter.restore();
}

void paintOnScreen(QPainter& painter, const Drawing& drawing)
{
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    for (const Drawing::Shape& shape : drawing.shapes()) {
        const auto* disc = std::get_if<Drawing::Disc>(&shape);
        const auto* path = std::get_if<Drawing::Polyline>(&shape);
        if (disc != nullptr) {
            stampDisc(painter, *disc);
        } else if (path != nullptr && path->stroke.style == Qt::SolidLine
                   && path->stroke.colour.alpha() == 255) {
            // Filling the outline of a jagged line takes far longer than drawing its pieces.
            painter.setPen(
                QPen(path->stroke.colour, path->stroke.width, Qt::SolidLine, Qt::RoundCap));
            for (qsizetype end = 1; end < path->points.size(); ++end) {
                painter.drawLine(path->points[end - 1], path->points[end]);
            }
        } else {
            std::visit(ShapePainter{painter}, shape);
        }
    }
}

const QImage& CachedDrawing::imageOf(const Drawing& drawing, QSize size, double pixelRatio,
                                     const QColor& background)
{
    if (image_.size() != size * pixelRatio || background_ != background
        || shapes_ != drawing.shapes()) {
        shapes_ = drawing.shapes();
        background_ = background;
        image_ = QImage(size * pixelRatio, QImage::Format_RGB32);
        image_.setDevicePixelRatio(pixelRatio);
        image_.fill(background);
        QPainter painter(&image_);
        paintDrawing(painter, drawing);
    }
    return image_;
}

} // namespace gmst::ui
