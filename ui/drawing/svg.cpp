#include "ui/drawing/svg.h"

#include "ui/drawing/theme.h"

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

/// The opacity stands apart, because drawing programs do not read a colour of eight digits.
QString cssColour(const QString& property, const QColor& colour)
{
    if (colour.alpha() == 0) {
        return property + ":none";
    }
    const QString opacity = ';' + property + "-opacity:" + QString::number(colour.alphaF(), 'g', 3);
    return property + ':' + colour.name() + (colour.alpha() < 255 ? opacity : QString());
}

QString cssPaint(const QColor& fill, const Stroke& stroke)
{
    QString css = cssColour("fill", fill);
    if (stroke.width > 0) {
        css +=
            ';' + cssColour("stroke", stroke.colour) + ";stroke-width:" + svgNumber(stroke.width);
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
    /// With its length, because the reader's font may not be ours. Our fonts have whole sizes.
    SvgElement operator()(const Drawing::Text& shape) const
    {
        const double length = textSize(shape.text, shape.pixels, shape.bold).width();
        // Viewers disagree on which end of such a text is its start, but not on its middle.
        const bool isCentred = shape.isRightToLeft();
        return {QString("<text x='%1' y='%2' textLength='%3'")
                    .arg(svgNumber(shape.start.x() + (isCentred ? length / 2 : 0)),
                         svgNumber(shape.start.y()), svgNumber(length)),
                cssPaint(shape.colour, {}) + ";font-size:" + svgNumber(std::round(shape.pixels))
                    + "px" + (shape.bold ? ";font-weight:600" : "")
                    + (isCentred ? ";direction:rtl;text-anchor:middle" : ""),
                '>' + shape.text.toHtmlEscaped() + "</text>"};
    }
};

} // namespace

SvgElement svgElementOf(const Drawing::Shape& shape)
{
    return std::visit(SvgWriter{}, shape);
}

QByteArray svgBytes(const Drawing& drawing, QSizeF inches, const QColor& background,
                    const SvgNames& names)
{
    const auto font = useFont(names.font);
    const QString family = names.font.isEmpty() ? "Inter" : '"' + names.font + '"';
    constexpr double millimetresInInch = 25.4;
    const QSizeF size = drawing.frame().size();
    QString svg =
        QString(
            "<?xml version='1.0' encoding='UTF-8'?>\n"
            "<svg xmlns='http://www.w3.org/2000/svg' width='%1mm' height='%2mm' "
            "viewBox='0 0 %3 %4' "
            "font-family=\"%5, Helvetica, Arial, sans-serif\" "
            "stroke-linejoin='round' xml:space='preserve'>\n"
            "<title>%6</title>\n"
            "<style>text { white-space: pre; font-variant-ligatures: no-contextual; }</style>\n")
            .arg(svgNumber(millimetresInInch * inches.width()),
                 svgNumber(millimetresInInch * inches.height()), svgNumber(size.width()),
                 svgNumber(size.height()), family.toHtmlEscaped(),
                 printable(names.title).toHtmlEscaped());
    const auto add = [&](const SvgElement& element) {
        svg += element.start + " style='" + element.css + "'" + element.end + '\n';
    };
    if (background.alpha() > 0) {
        add(svgElementOf(Drawing::Polygon{drawing.frame(), background, {}}));
    }
    std::map<int, int> parts;
    for (std::size_t shape = 0; shape < drawing.shapes().size();) {
        const int group = drawing.groupOf(shape);
        const bool isNamed = group >= 0 && std::cmp_less(group, names.groups.size());
        if (isNamed) {
            const int part = ++parts[group];
            svg += QString("<g id='%1%2' class='%1'>\n")
                       .arg(names.groups[group].c_str(), part > 1 ? QString::number(-part) : "");
        }
        for (; shape < drawing.shapes().size() && drawing.groupOf(shape) == group; ++shape) {
            add(svgElementOf(drawing.shapes()[shape]));
        }
        svg += isNamed ? "</g>\n" : "";
    }
    return (svg + "</svg>\n").toUtf8();
}

} // namespace gmst::ui
