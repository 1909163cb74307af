#include "ui/export/web/shape_pool.h"

namespace gmst::ui {
namespace {

QString svgNumber(double value)
{
    return QString::number(std::round(10 * value) / 10 + 0.0, 'g', 7);
}

QString svgPoints(const QPolygonF& points)
{
    QStringList numbers;
    for (const QPointF point : points) {
        numbers << svgNumber(point.x()) << svgNumber(point.y());
    }
    return numbers.join(' ');
}

QString cssColour(const QColor& colour)
{
    if (colour.alpha() == 0) {
        return "none";
    }
    return colour.name()
           + (colour.alpha() < 255 ? colour.name(QColor::HexArgb).mid(1, 2) : QString());
}

QString cssPaint(const QColor& fill, const Stroke& stroke)
{
    QString css = "fill:" + cssColour(fill);
    if (stroke.width > 0) {
        css += ";stroke:" + cssColour(stroke.colour) + ";stroke-width:" + svgNumber(stroke.width);
    }
    if (stroke.hasRoundEnds()) {
        css += ";stroke-linecap:round";
    }
    if (stroke.style != Qt::SolidLine) {
        css += ";stroke-dasharray:";
        for (const double length : stroke.dashes()) {
            css += ' ' + svgNumber(length * stroke.width);
        }
    }
    return css;
}

struct SvgElement {
    QString start; ///< The tag and its attributes.
    QString css;
    QString end = "/>";
};

struct SvgWriter {
    SvgElement operator()(const Drawing::Line& shape) const
    {
        return (*this)(
            Drawing::Polyline{QPolygonF({shape.line.p1(), shape.line.p2()}), shape.stroke});
    }
    SvgElement operator()(const Drawing::Polyline& shape) const
    {
        return {"<path d='M" + svgPoints(shape.points) + "'",
                cssPaint(Qt::transparent, shape.stroke)};
    }
    SvgElement operator()(const Drawing::Polygon& shape) const
    {
        return {"<path d='M" + svgPoints(shape.points) + "z'", cssPaint(shape.fill, shape.stroke)};
    }
    SvgElement operator()(const Drawing::Disc& shape) const
    {
        return {QString("<circle cx='%1' cy='%2' r='%3'")
                    .arg(svgNumber(shape.centre.x()), svgNumber(shape.centre.y()),
                         svgNumber(shape.radius)),
                cssPaint(shape.fill, shape.stroke)};
    }
    /// With its length, because the reader's font may not be ours.
    SvgElement operator()(const Drawing::Text& shape) const
    {
        const double length = textSize(shape.text, shape.pixels, shape.bold).width();
        return {QString("<text x='%1' y='%2' textLength='%3'")
                    .arg(svgNumber(shape.start.x()), svgNumber(shape.start.y()), svgNumber(length)),
                cssPaint(shape.colour, {}) + ";font-size:" + svgNumber(shape.pixels) + "px"
                    + (shape.bold ? ";font-weight:600" : ""),
                '>' + shape.text.toHtmlEscaped() + "</text>"};
    }
};

} // namespace

int ShapePool::Numbered::numberOf(const QString& text)
{
    if (!numbers.contains(text)) {
        numbers[text] = static_cast<int>(texts.size());
        texts.append(text);
    }
    return numbers[text];
}

QJsonArray ShapePool::add(const Drawing& drawing)
{
    std::vector<std::pair<int, int>> runs;
    for (std::size_t shape = 0; shape < drawing.shapes().size(); ++shape) {
        const SvgElement element = std::visit(SvgWriter{}, drawing.shapes()[shape]);
        const int group = drawing.groupOf(shape);
        const QString classes = 's' + QString::number(styles_.numberOf(element.css))
                                + (group < 0 ? QString() : " g" + QString::number(group));
        const int number =
            elements_.numberOf(element.start + " class='" + classes + "'" + element.end);
        if (runs.empty() || runs.back().first + runs.back().second != number) {
            runs.emplace_back(number, 0);
        }
        ++runs.back().second;
    }
    QJsonArray list;
    for (const auto& [first, count] : runs) {
        list << first << count;
    }
    return list;
}

QString ShapePool::styleSheet() const
{
    QString css;
    for (qsizetype style = 0; style < styles_.texts.size(); ++style) {
        css += ".s" + QString::number(style) + '{' + styles_.texts[style] + "}\n";
    }
    return css;
}

} // namespace gmst::ui
