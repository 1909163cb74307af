#pragma once

#include <QColor>
#include <QLineF>
#include <QPolygonF>
#include <QString>

#include <variant>
#include <vector>

namespace gmst::ui {

struct Stroke {
    /// Of a dashed line, in widths.
    static constexpr double dashLength = 2.2;
    static constexpr double gapLength = 1.4;

    QColor colour = Qt::transparent;
    double width = 0;
    Qt::PenStyle style = Qt::SolidLine;
    bool operator==(const Stroke&) const = default;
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
    };
    using Shape = std::variant<Line, Polygon, Disc, Text>;

    explicit Drawing(const QRectF& frame) : frame_(frame) {}

    const QRectF& frame() const { return frame_; }
    /// For the shapes that are added from now on.
    void setFrame(const QRectF& frame) { frame_ = frame; }
    const std::vector<Shape>& shapes() const { return shapes_; }

    void line(QPointF from, QPointF to, const Stroke& stroke);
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
};

QSizeF textSize(const QString& text, double pixels, bool bold = false);
double paragraphHeight(const QString& text, double pixels, double width);

inline QRectF centredAt(QPointF centre, QSizeF size)
{
    return {centre - QPointF(size.width(), size.height()) / 2, size};
}

inline QRectF shrunk(const QRectF& box, double margin)
{
    return box.adjusted(margin, margin, -margin, -margin);
}

/// Lays boxes of these widths out in rows from a corner, as a legend does.
std::vector<QRectF> flowBoxes(const std::vector<double>& widths, double height, QPointF corner,
                              double rowWidth);

} // namespace gmst::ui
