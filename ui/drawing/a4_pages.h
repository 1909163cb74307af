#pragma once

#include "ui/drawing/pictures.h"

#include <vector>

// Numbered A4 pages, filled from the top, in units of which an inch has 96.
namespace gmst::ui {

inline constexpr double a4TextWidth = 666;
inline constexpr double a4TextHeight = 1000;

/// Something that is never cut by the end of a page.
struct Strip {
    double height;
    std::function<void(QPainter&)> paint;
    QString title{}; ///< Of the whole document, if this is its first strip.
};

using Strips = std::vector<Strip>;

double heightOf(const Strips& strips);
Strip gap(double height);

/// The first section is the title. Each later one starts a new page if it then fits on one.
/// `label` stands before each page's number.
std::vector<Paintable> a4Pages(const std::vector<Strips>& sections, const QString& label = {});

} // namespace gmst::ui
