#include "ui/drawing/pictures.h"

#include "core/model/basics.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>

namespace gmst::ui {
namespace {

/// Qt has no way to leave out a PDF's dates and its random id. The dates stand in the first object,
/// so the offsets of all others change, in the table at the file's end.
void removeDatesAndId(QString& pdf)
{
    static const QRegularExpression dates(R"((/(Creation|Mod)Date \(D:.*\)\n)+)");
    static const QRegularExpression id(R"(/ID \[.*\]\s*)");
    static const QRegularExpression offsets(R"(\d{10}(?= 00000 n)|(?<=startxref\n)\d+)");
    const QRegularExpressionMatch cut = dates.match(pdf);
    const qsizetype tableStart = pdf.lastIndexOf("\nxref\n");
    QString table = pdf.mid(tableStart).remove(id);
    for (const QRegularExpressionMatch& offset : offsets.globalMatch(table)) {
        if (const qlonglong old = offset.captured().toLongLong(); old > cut.capturedStart()) {
            table.replace(offset.capturedStart(), offset.capturedLength(),
                          QString::number(old - cut.capturedLength()).rightJustified(10, '0'));
        }
    }
    pdf = pdf.left(tableStart).remove(cut.capturedStart(), cut.capturedLength()) + table;
}

/// A page's size in a PDF, in as many letters as Qt takes for the rounded size.
QString mediaBox(QSizeF points, QSize rounded)
{
    const auto number = [](double value, double whole) {
        return QString::number(value, 'f', 7).left(QString::number(whole, 'f').size());
    };
    return "/MediaBox [0 0 " + number(points.width(), rounded.width()) + ' '
           + number(points.height(), rounded.height());
}

} // namespace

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

QByteArray pdfBytes(const std::vector<Paintable>& paintables,
                    const std::function<std::vector<Paintable>()>& more)
{
    constexpr int dotsInPoint = 10;
    const QSizeF points = 72 * paintables.front().inches;
    const QSize rounded = points.toSize();   // Qt's pages have whole points.
    QHashSeed::setDeterministicGlobalSeed(); // Qt writes the fonts in the order of a hash.
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(paintables.front().title);
    writer.setCreator("GMST Explorer " GMST_VERSION);
    writer.setDocumentXmpMetadata("<x:xmpmeta xmlns:x='adobe:ns:meta/'/>"); // Qt's own has dates.
    writer.setResolution(72 * dotsInPoint);
    writer.setPageSize(QPageSize(rounded, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    QPainter painter(&writer);
    bool isFirst = true;
    for (auto pages = paintables; !pages.empty(); pages = more ? more() : decltype(pages)()) {
        for (const Paintable& page : pages) {
            if (!std::exchange(isFirst, false)) {
                writer.newPage();
            }
            const double scale = dotsInPoint * points.width() / page.size.width();
            const double top = dotsInPoint * (rounded.height() - points.height());
            painter.setTransform({scale, 0, 0, scale, 0, top});
            page.paint(painter);
        }
    }
    painter.end();
    QString pdf = QString::fromLatin1(buffer.data());
    pdf.replace(mediaBox(rounded, rounded), mediaBox(points, rounded));
    removeDatesAndId(pdf);
    return pdf.toLatin1();
}

} // namespace gmst::ui
