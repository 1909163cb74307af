#include "ui/drawing/pictures.h"

#include "core/model/basics.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>

namespace gmst::ui {

QImage imageOf(const Paintable& paintable, QSize pixels, const QColor& background)
{
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    if (image.isNull()) {
        throw Error("there is not enough memory for a picture of this size");
    }
    image.fill(background);
    QPainter painter(&image);
    const double scale = pixels.width() / paintable.size.width();
    painter.scale(scale, scale);
    paintable.paint(painter);
    painter.end();
    const int dotsPerMetre = qRound(pixels.width() / paintable.inches.width() / 0.0254);
    image.setDotsPerMeterX(dotsPerMetre);
    image.setDotsPerMeterY(dotsPerMetre);
    return image;
}

QByteArray pngBytes(const QImage& image)
{
    QBuffer buffer;
    if (!image.save(&buffer, "PNG")) {
        throw Error("the picture cannot be encoded as PNG");
    }
    return buffer.data();
}

QByteArray pdfBytes(const std::vector<Paintable>& paintables)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("GMST Explorer " GMST_VERSION);
    writer.setResolution(720);
    writer.setPageSize(
        QPageSize(paintables.front().inches, QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    for (const Paintable& paintable : paintables) {
        if (&paintable != paintables.data()) {
            writer.newPage();
        }
        const double scale = std::min(writer.width() / paintable.size.width(),
                                      writer.height() / paintable.size.height());
        painter.setTransform(QTransform::fromScale(scale, scale));
        paintable.paint(painter);
    }
    painter.end();
    return buffer.data();
}

} // namespace gmst::ui
