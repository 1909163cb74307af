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

/// The words of an SVG file that are not in the picture.
struct SvgNames {
    QString title = "GMST Explorer figure";
    QString font{};                    ///< Empty for the program's own.
    std::vector<std::string> groups{}; ///< The ids of the drawing's groups.
};

/// A whole file that shows the drawing's frame. Where other shapes lie between those of a group,
/// its later parts have ids such as "best-2".
QByteArray svgBytes(const Drawing& drawing, QSizeF inches, const QColor& background,
                    const SvgNames& names = {});

} // namespace gmst::ui
