#pragma once

#include "ui/drawing/drawing.h"

// A drawing as SVG, for a file or a web page. Text stays text.
namespace gmst::ui {

struct SvgElement {
    QString start; ///< The tag and its attributes.
    QString css;
    QString end = "/>";
};

SvgElement svgElementOf(const Drawing::Shape& shape);

/// A whole file that shows the drawing's frame.
QByteArray svgBytes(const Drawing& drawing, QSizeF inches, const QColor& background);

} // namespace gmst::ui
