#pragma once

#include <QByteArray>
#include <QImage>
#include <QSizeF>

#include <functional>

class QPainter;

// Anything that can paint itself, as the bytes of a file.
namespace gmst::ui {

struct Paintable {
    QSizeF size; ///< In the units that `paint` uses.
    QSizeF inches;
    std::function<void(QPainter&)> paint;
    QString title = "GMST Explorer figure";
};

/// Throws an Error if there is no memory for it.
QImage imageOf(const Paintable& paintable, QSize pixels, const QColor& background);
QByteArray pngBytes(const QImage& image);
/// A page for each paintable, all of the first one's size and under its title. The same pages give
/// the same bytes. `more` gives further pages until it has none, for a book too large to hold.
QByteArray pdfBytes(const std::vector<Paintable>& paintables,
                    const std::function<std::vector<Paintable>()>& more = {});

} // namespace gmst::ui
