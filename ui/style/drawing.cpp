#include "ui/style/drawing.h"

#include "ui/style/theme.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextLayout>

#include <cmath>
#include <map>

namespace gmst::ui {
namespace {

constexpr double lineSpacing = 1.35;

/// Liang and Barsky's method. Returns false if nothing is left.
bool clipLine(QLineF& line, const QRectF& box)
{
    double enter = 0;
    double leave = 1;
    for (const auto& [rate, room] : {std::pair(-line.dx(), line.x1() - box.left()),
                                     {line.dx(), box.right() - line.x1()},
                                     {-line.dy(), line.y1() - box.top()},
                                     {line.dy(), box.bottom() - line.y1()}}) {
        if (rate == 0 && room < 0) {
            return false;
        }
        enter = rate < 0 ? std::max(enter, room / rate) : enter;
        leave = rate > 0 ? std::min(leave, room / rate) : leave;
    }
    line = {line.pointAt(enter), line.pointAt(leave)};
    return enter < leave;
}

QPen penOf(const Stroke& stroke)
{
    if (stroke.width <= 0) {
        return Qt::NoPen;
    }
    // Round ends are slow to draw, and do not show on a thin line.
    const bool round = stroke.style == Qt::SolidLine && stroke.width > 7;
    QPen pen(stroke.colour, stroke.width, stroke.style, round ? Qt::RoundCap : Qt::FlatCap,
             Qt::RoundJoin);
    if (stroke.style == Qt::DashLine) {
        pen.setDashPattern({2.2, 1.4});
    }
    return pen;
}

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
        painter.setFont(figureFont(shape.pixels, shape.bold));
        painter.drawText(shape.start, shape.text);
    }
};

/// Draws each kind of disc once for each quarter-pixel offset, and copies it from then on.
class DiscStamps {
public:
    explicit DiscStamps(QPainter& painter)
        : painter_(painter), ratio_(painter.device()->devicePixelRatioF())
    {
    }

    void stamp(const Drawing::Disc& disc)
    {
        constexpr int phases = 4;
        const int reach = qCeil(ratio_ * (disc.radius + disc.stroke.width / 2)) + 1;
        const QPoint fine = (disc.centre * ratio_ * phases).toPoint();
        const QPoint phase(fine.x() & (phases - 1), fine.y() & (phases - 1));
        QImage& image =
            cache()[{ratio_, qRound(8 * disc.radius), qRound(8 * disc.stroke.width),
                     disc.fill.rgba(), disc.stroke.colour.rgba(), phase.x() * phases + phase.y()}];
        if (image.isNull()) {
            image = QImage(2 * reach + 1, 2 * reach + 1, QImage::Format_ARGB32_Premultiplied);
            image.fill(Qt::transparent);
            image.setDevicePixelRatio(ratio_);
            QPainter painter(&image);
            painter.setRenderHint(QPainter::Antialiasing);
            ShapePainter{painter}(
                Drawing::Disc{(QPointF(reach, reach) + QPointF(phase) / phases) / ratio_,
                              disc.radius, disc.fill, disc.stroke});
        }
        const int centre = image.width() / 2;
        painter_.drawImage(QPointF((fine - phase) / phases - QPoint(centre, centre)) / ratio_,
                           image);
    }

private:
    using Cache = std::map<std::tuple<double, int, int, QRgb, QRgb, int>, QImage>;

    static Cache& cache()
    {
        constexpr std::size_t mostStamps = 4000;
        static Cache stamps;
        if (stamps.size() > mostStamps) {
            stamps.clear();
        }
        return stamps;
    }

    QPainter& painter_;
    double ratio_;
};

/// Control characters have no place in SVG or TeX.
QString printable(QString text)
{
    for (QChar& letter : text) {
        letter = letter.unicode() < ' ' || letter.unicode() >= 0xFFFE ? QChar(' ') : letter;
    }
    return text;
}

QStringList wrappedLines(const QString& text, double pixels, double width)
{
    QTextLayout layout(printable(text), figureFont(pixels));
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    QStringList lines;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid() && !text.isEmpty();
         line = layout.createLine()) {
        line.setLineWidth(width - 2);
        lines.append(layout.text().mid(line.textStart(), line.textLength()).trimmed());
    }
    layout.endLayout();
    return lines;
}

} // namespace

void Drawing::line(QPointF from, QPointF to, const Stroke& stroke)
{
    QLineF line(from, to);
    if (stroke.colour.alpha() > 0 && clipLine(line, shrunk(frame_, stroke.width / 2))) {
        shapes_.emplace_back(Line{line, stroke});
    }
}

void Drawing::polygon(const QPolygonF& points, const QColor& fill, const Stroke& stroke)
{
    const QRectF inside = shrunk(frame_, stroke.width / 2);
    const QRectF bounds = points.boundingRect();
    if (inside.contains(bounds)) {
        shapes_.emplace_back(Polygon{points, fill, stroke});
    } else if (inside.intersects(bounds)) {
        if (const QPolygonF part = points.intersected(inside); !part.isEmpty()) {
            shapes_.emplace_back(Polygon{part, fill, {}});
        }
        for (qsizetype corner = 0; stroke.width > 0 && corner < points.size(); ++corner) {
            line(points[corner], points[(corner + 1) % points.size()], stroke);
        }
    }
}

void Drawing::disc(QPointF centre, double radius, const QColor& fill, const Stroke& stroke)
{
    if (shrunk(frame_, radius + stroke.width / 2).contains(centre)) {
        shapes_.emplace_back(Disc{centre, radius, fill, stroke});
    }
}

void Drawing::text(const QRectF& box, Qt::Alignment alignment, const QString& text, double pixels,
                   const QColor& colour, bool bold)
{
    const QFontMetricsF metrics(figureFont(pixels, bold));
    QString shown = printable(text);
    double width = metrics.horizontalAdvance(shown);
    if (width > box.width() + 1) {
        shown = metrics.elidedText(shown, Qt::ElideRight, box.width());
        width = metrics.horizontalAdvance(shown);
    }
    double left = alignment.testFlag(Qt::AlignHCenter) ? box.center().x() - width / 2 : box.left();
    left = alignment.testFlag(Qt::AlignRight) ? box.right() - width : left;
    if (!shown.isEmpty()
        && shrunk(frame_, -1)
               .contains(QRectF(left, box.center().y() - pixels / 2, width, pixels))) {
        shapes_.emplace_back(
            Text{{left, box.center().y() + 0.36 * pixels}, shown, pixels, colour, bold});
    }
}

void Drawing::paragraph(const QRectF& box, Qt::Alignment alignment, const QString& text,
                        double pixels, const QColor& colour)
{
    QRectF row(box.topLeft(), QSizeF(box.width(), lineSpacing * pixels));
    for (const QString& line : wrappedLines(text, pixels, box.width())) {
        this->text(row, alignment, line, pixels, colour);
        row.translate(0, row.height());
    }
}

void Drawing::paint(QPainter& painter) const
{
    painter.save();
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    for (const Shape& shape : shapes_) {
        std::visit(ShapePainter{painter}, shape);
    }
    painter.restore();
}

void Drawing::paintOnScreen(QPainter& painter) const
{
    painter.setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    DiscStamps stamps(painter);
    for (const Shape& shape : shapes_) {
        const auto* disc = std::get_if<Disc>(&shape);
        disc != nullptr ? stamps.stamp(*disc) : std::visit(ShapePainter{painter}, shape);
    }
}

const QImage& CachedDrawing::imageOf(const Drawing& drawing, QSize size, double pixelRatio,
                                     const QColor& paper)
{
    if (image_.size() != size * pixelRatio || paper_ != paper || shapes_ != drawing.shapes()) {
        shapes_ = drawing.shapes();
        paper_ = paper;
        image_ = QImage(size * pixelRatio, QImage::Format_RGB32);
        image_.setDevicePixelRatio(pixelRatio);
        image_.fill(paper);
        QPainter painter(&image_);
        drawing.paint(painter);
    }
    return image_;
}

QSizeF textSize(const QString& text, double pixels, bool bold)
{
    return {QFontMetricsF(figureFont(pixels, bold)).horizontalAdvance(printable(text)),
            1.2 * pixels};
}

double paragraphHeight(const QString& text, double pixels, double width)
{
    return lineSpacing * pixels * static_cast<double>(wrappedLines(text, pixels, width).size());
}

std::vector<QRectF> flowBoxes(const std::vector<double>& widths, double height, QPointF corner,
                              double rowWidth)
{
    std::vector<QRectF> boxes;
    QPointF offset;
    for (const double width : widths) {
        if (offset.x() > 0 && offset.x() + width > rowWidth) {
            offset = {0, offset.y() + height};
        }
        boxes.emplace_back(corner + offset, QSizeF(std::min(width, rowWidth), height));
        offset.rx() += width;
    }
    return boxes;
}

} // namespace gmst::ui
