#include "ui/widgets/formula.h"

#include "ui/drawing/pictures.h"
#include "ui/drawing/theme.h"
#include "ui/widgets/tex_formula.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QPainterPath>

namespace gmst::ui {
namespace {

/// Formulas are laid out at this size as outlines, then scaled.
constexpr double em = 100;
/// A serif face with scripts must be larger than the text to read as well.
constexpr double sizeBesideText = 1.3;
constexpr double scriptScale = 0.7;
constexpr double axisHeight = 0.26 * em;

/// Outlines, with the origin at the left end of the baseline.
struct Box {
    QPainterPath path;
    double width = 0;

    void place(const Box& other, double x, double y, double scale = 1)
    {
        path.addPath(QTransform(scale, 0, 0, scale, x, y).map(other.path));
        width = std::max(width, x + scale * other.width);
    }
    void append(const Box& other) { place(other, width, 0); }
    double above() const { return std::max(0.7 * em, -path.boundingRect().top()); }
    double below() const { return std::max(0.2 * em, path.boundingRect().bottom()); }
};

Box glyphs(const QString& text, bool italic)
{
    // The first is used, and later ones lend the signs that it lacks.
    static const QStringList families =
        installedFamilies({"STIXGeneral", "STIX Two Text", "STIX Two Math", "Cambria",
                           "Cambria Math", "Times New Roman", "Liberation Serif", "DejaVu Serif"})
        << "serif";
    QFont font(families);
    font.setStyleHint(QFont::Serif);
    font.setPixelSize(static_cast<int>(em));
    font.setItalic(italic);
    Box box{{}, QFontMetricsF(font).horizontalAdvance(text) + (italic ? 0.03 * em : 0)};
    box.path.addText(0, 0, font, text);
    return box;
}

Box fraction(const Box& top, const Box& bottom)
{
    const double width = std::max(top.width, bottom.width) + 0.2 * em;
    Box box{{}, width + 0.1 * em};
    box.path.addRect(0, -axisHeight - 0.025 * em, width, 0.05 * em);
    box.place(top, (width - top.width) / 2, -axisHeight - 0.1 * em - top.below());
    box.place(bottom, (width - bottom.width) / 2, -axisHeight + 0.15 * em + bottom.above());
    return box;
}

Box sum(const Box& limit)
{
    // Fonts differ widely in this sign's size and place, so it is fitted to a box of our own.
    constexpr double signHeight = 1.38 * em;
    const Box sign = glyphs("∑", false);
    const QRectF ink = sign.path.boundingRect();
    const double signScale = signHeight / std::max(ink.height(), 0.5 * em);
    const double width = std::max(signScale * sign.width, scriptScale * limit.width);
    Box box{{}, width + 0.15 * em};
    box.place(sign, (width - signScale * sign.width) / 2,
              -axisHeight - signScale * ink.center().y(), signScale);
    box.place(limit, (width - scriptScale * limit.width) / 2, box.below() + 0.6 * em, scriptScale);
    return box;
}

/// The accent is drawn, because no font's own would stretch over several letters.
Box accented(Box box, FormulaPart::Kind accent)
{
    const QRectF ink = box.path.boundingRect();
    const double slant = 0.08 * ink.height(); // The top of an italic letter lies to the right.
    const double width =
        std::max(0.3 * em, (accent == FormulaPart::Kind::Overline ? 1 : 0.7) * ink.width());
    const QPointF left(ink.center().x() + slant - width / 2, ink.top() - 0.11 * em);
    QPainterPath line(left);
    if (accent == FormulaPart::Kind::Tilde) {
        line.cubicTo(left + QPointF(0.35 * width, -0.22 * em),
                     left + QPointF(0.65 * width, 0.14 * em), left + QPointF(width, -0.08 * em));
    } else {
        line.lineTo(left + QPointF(width / 2, accent == FormulaPart::Kind::Hat ? -0.13 * em : 0));
        line.lineTo(left + QPointF(width, 0));
    }
    box.path.addPath(QPainterPathStroker(QPen(Qt::black, 0.05 * em)).createStroke(line));
    return box;
}

Box typesetRow(const std::vector<FormulaPart>& parts)
{
    Box box;
    double scriptStart = 0; // A subscript and a superscript start at the same place.
    for (const FormulaPart& part : parts) {
        switch (part.kind) {
        case FormulaPart::Kind::Subscript:
            box.place(typesetRow(part.parts), scriptStart, 0.2 * em, scriptScale);
            continue;
        case FormulaPart::Kind::Superscript:
            box.place(typesetRow(part.parts), scriptStart + 0.04 * em, -0.42 * em, scriptScale);
            continue;
        case FormulaPart::Kind::Character:
            box.append(glyphs(part.character, part.italic));
            break;
        case FormulaPart::Kind::Group:
            box.append(typesetRow(part.parts));
            break;
        case FormulaPart::Kind::Fraction:
            box.append(fraction(typesetRow({part.parts[0]}), typesetRow({part.parts[1]})));
            break;
        case FormulaPart::Kind::Sum:
            box.append(sum(typesetRow(part.parts)));
            break;
        case FormulaPart::Kind::Hat:
        case FormulaPart::Kind::Tilde:
        case FormulaPart::Kind::Overline:
            box.append(accented(typesetRow(part.parts), part.kind));
            break;
        }
        scriptStart = box.width;
    }
    return box;
}

/// All the lines, one under the other, and their height in pixels.
std::pair<QPainterPath, double> typeset(const QStringList& lines, const QFont& font, int width)
{
    Box page;
    double top = 0;
    for (const QString& line : lines) {
        const Box box = typesetRow(parseFormula(line));
        const double scale = std::min(sizeBesideText * QFontInfo(font).pixelSize() / em,
                                      width / std::max(1.0, box.width));
        top += scale * (box.above() + 0.2 * em);
        page.place(box, 0, top, scale);
        top += scale * (box.below() + 0.2 * em);
    }
    page.path.setFillRule(Qt::WindingFill);
    return {page.path, top};
}

/// The blank before the operator at which a line is best broken: within the fewest brackets, and
/// then nearest to the middle. Zero if there is none.
std::ptrdiff_t breakIn(const std::vector<FormulaPart>& parts)
{
    const std::ptrdiff_t count = std::ssize(parts);
    std::tuple<int, std::ptrdiff_t, std::ptrdiff_t> best{std::numeric_limits<int>::max(), 0, 0};
    int depth = 0;
    for (std::ptrdiff_t place = 0; place + 1 < count; ++place) {
        const QString& sign = parts[place].character;
        depth += static_cast<int>(sign == "(") - static_cast<int>(sign == ")");
        if (place > 2 && sign == " "
            && QStringList{"=", "+", "−", "≤", "≥"}.contains(parts[place + 1].character)) {
            best = std::min(best, {depth, std::abs(2 * place - count), place});
        }
    }
    return std::get<2>(best);
}

QString partsAsPictures(const std::vector<FormulaPart>& parts, double textPixels, const QColor& ink,
                        double sharpness, double widest)
{
    Box box = typesetRow(parts);
    if (const auto cut = parts.begin() + breakIn(parts);
        cut != parts.begin() && box.width * sizeBesideText * textPixels / em > widest) {
        return partsAsPictures({parts.begin(), cut}, textPixels, ink, sharpness, widest) + "\u200B"
               + partsAsPictures({cut + 1, parts.end()}, textPixels, ink, sharpness, widest);
    }
    box.path.setFillRule(Qt::WindingFill);
    const double margin = 0.1 * em;
    const double scale =
        sharpness * std::min(sizeBesideText * textPixels / em, widest / (box.width + 2 * margin));
    // Qt and browsers put a picture's middle about this far above the baseline of the text.
    constexpr double middle = 0.15 * em;
    const double half = margin + std::max(box.above() - middle, box.below() + middle);
    QImage image(qCeil(scale * (box.width + 2 * margin)), qCeil(scale * 2 * half),
                 QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(scale, scale);
    painter.translate(margin, half + middle);
    painter.fillPath(box.path, ink);
    painter.end();
    return QString(
               R"(<img class="formula" style="vertical-align:middle" width="%1" height="%2" src="data:image/png;base64,%3" alt="%4">)")
        .arg(QString::number(qRound(image.width() / sharpness)),
             QString::number(qRound(image.height() / sharpness)),
             QString::fromLatin1(pngBytes(image).toBase64()),
             formulaInWords(parts).toHtmlEscaped());
}

} // namespace

QString formulaPictureHtml(const QString& line, double textPixels, const QColor& ink,
                           double sharpness, double widest)
{
    return partsAsPictures(parseFormula(line), textPixels, ink, sharpness, widest);
}

FormulaView::FormulaView()
{
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setObjectName("formula");
}

void FormulaView::setLines(const QStringList& lines)
{
    if (lines != lines_) {
        lines_ = lines;
        setAccessibleName(formulaInWords(parseFormula(lines.join("; "))));
        updateGeometry();
        update();
    }
}

int FormulaView::heightForWidth(int width) const
{
    return qCeil(typeset(lines_, font(), width).second);
}

void FormulaView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillPath(typeset(lines_, font(), width()).first, palette().windowText());
}

} // namespace gmst::ui
