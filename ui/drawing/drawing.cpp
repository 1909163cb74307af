#include "ui/drawing/drawing.h"

#include "ui/drawing/theme.h"

#include <QFontMetricsF>
#include <QTextLayout>

#include <algorithm>
#include <cmath>

namespace gmst::ui {
namespace {

constexpr double lineSpacing = 1.35;

} // namespace

QString printable(QString text)
{
    for (QChar& letter : text) {
        letter = letter.unicode() < ' ' || letter.unicode() >= 0xFFFE ? QChar(' ') : letter;
    }
    return text;
}

QList<double> Stroke::dashes() const
{
    constexpr double dash = 2.2;
    constexpr double dot = 1;
    constexpr double gap = 1.4;
    switch (style) {
    case Qt::DashLine:
        return {dash, gap};
    case Qt::DotLine:
        return {dot, gap};
    case Qt::DashDotLine:
        return {2 * dash, gap, dot, gap};
    case Qt::DashDotDotLine:
        return {2 * dash, gap, dot, gap, dot, gap};
    default:
        return {};
    }
}

bool Drawing::Text::isRightToLeft() const
{
    return text.isRightToLeft() && std::ranges::count(text, QChar::DirL, [](QChar letter) {
                                       return letter.direction();
                                   }) == 0;
}

QStringList Drawing::texts() const
{
    QStringList all;
    for (const Shape& shape : shapes_) {
        if (const auto* text = std::get_if<Text>(&shape)) {
            all.append(text->text);
        }
    }
    return all;
}

int Drawing::setGroup(int group)
{
    const int last = groups_.rbegin()->second;
    if (group != last) {
        groups_.insert_or_assign(groups_.end(), shapes_.size(), group);
    }
    return last;
}

int Drawing::groupOf(std::size_t shape) const
{
    return std::prev(groups_.upper_bound(shape))->second;
}

void Drawing::regroupFrom(std::size_t first, int group)
{
    const int last = groups_.rbegin()->second;
    groups_.erase(groups_.upper_bound(first), groups_.end());
    groups_[first] = group;
    setGroup(last);
}

void Drawing::addGroupOf(const Drawing& other, int group)
{
    const int before = setGroup(group);
    for (std::size_t shape = 0; shape < other.shapes_.size(); ++shape) {
        if (other.groupOf(shape) == group) {
            shapes_.push_back(other.shapes_[shape]);
        }
    }
    setGroup(before);
}

void Drawing::line(QPointF from, QPointF to, const Stroke& stroke)
{
    QLineF line(from, to);
    if (stroke.colour.alpha() > 0 && clipLine(line, shrunk(frame_, stroke.width / 2))) {
        shapes_.emplace_back(Line{line, stroke});
    }
}

void Drawing::polyline(const QPolygonF& points, const Stroke& stroke)
{
    if (points.size() == 2) {
        line(points[0], points[1], stroke);
        return;
    }
    const QRectF inside = shrunk(frame_, stroke.width / 2);
    bool continues = false;
    for (qsizetype end = 1; stroke.colour.alpha() > 0 && end < points.size(); ++end) {
        QLineF part(points[end - 1], points[end]);
        const bool shows = clipLine(part, inside);
        if (shows && continues) {
            std::get<Polyline>(shapes_.back()).points.append(part.p2());
        } else if (shows) {
            shapes_.emplace_back(Polyline{QPolygonF({part.p1(), part.p2()}), stroke});
        }
        continues = shows && inside.contains(points[end]);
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
    const QFontMetricsF metrics(drawingFont(pixels, bold));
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

QSizeF textSize(const QString& text, double pixels, bool bold)
{
    const QFontMetricsF metrics(drawingFont(pixels, bold));
    return {metrics.horizontalAdvance(printable(text)), 1.2 * pixels};
}

QStringList wrappedLines(const QString& text, double pixels, double width)
{
    QTextLayout layout(printable(text), drawingFont(pixels));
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

double paragraphHeight(const QString& text, double pixels, double width)
{
    return lineSpacing * pixels * static_cast<double>(wrappedLines(text, pixels, width).size());
}

/// Liang and Barsky's method.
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
