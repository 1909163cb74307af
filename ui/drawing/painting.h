#pragma once

#include "ui/drawing/drawing.h"

#include <QImage>
#include <QPen>

class QPainter;

// A drawing on a QPainter.
namespace gmst::ui {

QPen penOf(const Stroke& stroke);

void paintDrawing(QPainter& painter, const Drawing& drawing);
/// Several times as fast on thousands of discs, which it stamps from small bitmaps. Not for
/// exports.
void paintOnScreen(QPainter& painter, const Drawing& drawing);

/// A drawing as a bitmap, which is painted again only when the drawing changes.
class CachedDrawing {
public:
    const QImage& imageOf(const Drawing& drawing, QSize size, double pixelRatio,
                          const QColor& background);

private:
    std::vector<Drawing::Shape> shapes_;
    QColor background_;
    QImage image_;
};

} // namespace gmst::ui
