#pragma once

#include <QColor>
#include <QLineF>
#include <QPolygonF>
#include <QStringList>

#include <map>
#include <variant>
#include <vector>

namespace gmst::ui {

struct Stroke {
    QColor colour = Qt::transparent;
    double width = 0;
    Qt::PenStyle style = Qt::SolidLine;
    bool operator==(const Stroke&) const = default;

    /// The lengths of its dashes and gaps by turns, in widths. Empty if it is solid.
    QList<double> dashes() const;
    /// Round ends are slow to draw, and do not show on a thin line.
    bool hasRoundEnds() const { return style == Qt::SolidLine && width > 7; }
};

/// A picture as a list of plain shapes, which the screen and every export draw alike.
/// Shapes are cut to the frame as they are added, because SVG output ignores clipping.
class Drawing {
public:
    struct Line {
        QLineF line;
        Stroke stroke;
        bool operator==(const Line&) const = default;
    };
    struct Polyline {
        QPolygonF points;
        Stroke stroke;
        bool operator==(const Polyline&) const = default;
    };
    struct Polygon {
        QPolygonF points;
        QColor fill;
        Stroke stroke;
        bool operator==(const Polygon&) const = default;
    };
    struct Disc {
        QPointF centre;
        double radius;
        QColor fill;
        Stroke stroke;
        bool operator==(const Disc&) const = default;
    };
    struct Text {
        QPointF start; ///< The left end of the baseline.
        QString text;
        double pixels;
        QColor colour;
        bool bold;
        bool operator==(const Text&) const = default;

        /// A name in Hebrew or Arabic is, with its signs. An English sentence is not, even if it
        /// starts with such a name.
        bool isRightToLeft() const;
    };
    using Shape = std::variant<Line, Polyline, Polygon, Disc, Text>;

    explicit Drawing(const QRectF& frame) : frame_(frame) {}

    const QRectF& frame() const { return frame_; }
    /// For the shapes that are added from now on.
    void setFrame(const QRectF& frame) { frame_ = frame; }
    const std::vector<Shape>& shapes() const { return shapes_; }
    QStringList texts() const;

    /// A group is a number of the painter's choice, by which a recording can hide shapes. At first
    /// it is -1. This sets it for the shapes that are added from now on, and returns the last one.
    int setGroup(int group);
    int groupOf(std::size_t shape) const;
    /// Puts the shapes from this one on into one group.
    void regroupFrom(std::size_t first, int group);
    /// Adds the shapes that another drawing has in this group.
    void addGroupOf(const Drawing& other, int group);

    void line(QPointF from, QPointF to, const Stroke& stroke);
    void polyline(const QPolygonF& points, const Stroke& stroke);
    void polygon(const QPolygonF& points, const QColor& fill, const Stroke& stroke = {});
    void disc(QPointF centre, double radius, const QColor& fill, const Stroke& stroke = {});
    /// One line of text, placed in the box as the alignment says and cut short if it is too long.
    void text(const QRectF& box, Qt::Alignment alignment, const QString& text, double pixels,
              const QColor& colour, bool bold = false);
    /// Text that wraps at the box's width, from its top.
    void paragraph(const QRectF& box, Qt::Alignment alignment, const QString& text, double pixels,
                   const QColor& colour);

private:
    QRectF frame_;
    std::vector<Shape> shapes_;
    std::map<std::size_t, int> groups_{{0, -1}}; ///< By the first shape of each.
};

/// With blanks for control characters, which have no place in SVG or TeX.
QString printable(QString text);
QSizeF textSize(const QString& text, double pixels, bool bold = false);
QStringList wrappedLines(const QString& text, double pixels, double width);
double paragraphHeight(const QString& text, double pixels, double width);

inline QRectF centredAt(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

inline QRectF shrunk(const QRectF& box, double margin)
{
    return box.adjusted(margin, margin, -margin, -margin);
}

/// Cuts the line to the box. Returns false if nothing is left.
bool clipLine(QLineF& line, const QRectF& box);

/// Lays boxes of these widths out in rows from a corner, as a legend does.
std::vector<QRectF> flowBoxes(const std::vector<double>& widths, double height, QPointF corner,
                              double rowWidth);

} // namespace gmst::ui
