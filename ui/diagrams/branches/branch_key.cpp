#include "ui/diagrams/branches/branch_key.h"

#include "ui/diagrams/branches/branch_words.h"
#include "ui/drawing/symbols.h"

#include <set>

namespace gmst::ui {
namespace {

constexpr int squareMarker = 1;
constexpr int triangleMarker = 2;
constexpr int starMarker = 5;

} // namespace

QColor fateColour(Fate fate, const Theme& theme)
{
    switch (fate) {
    case Fate::ClosedByBound:
    case Fate::ClosedUnopened:
        return theme.warning;
    case Fate::OneTree:
    case Fate::NoTree:
        return theme.ink;
    case Fate::Split:
    case Fate::Waiting:
        break;
    }
    return theme.accent;
}

void drawFate(Drawing& drawing, QPointF centre, double radius, Fate fate, const Theme& theme)
{
    const QColor colour = fateColour(fate, theme);
    const Stroke rim{colour, 0.35 * radius};
    switch (fate) {
    case Fate::Split:
        drawing.disc(centre, radius, colour);
        break;
    case Fate::Waiting:
        drawing.disc(centre, 0.85 * radius, theme.paper, rim);
        break;
    case Fate::ClosedByBound:
        drawMarker(drawing, centre, radius, squareMarker, colour);
        break;
    case Fate::ClosedUnopened:
        drawMarker(drawing, centre, 0.85 * radius, squareMarker, theme.paper, rim);
        break;
    case Fate::OneTree:
        drawMarker(drawing, centre, radius, triangleMarker, colour);
        break;
    case Fate::NoTree:
        drawCross(drawing, centre, 0.8 * radius, rim);
        break;
    }
}

void drawFind(Drawing& drawing, QPointF centre, const Theme& theme)
{
    drawMarker(drawing, centre, 4.5 * theme.scale, starMarker, theme.bestLine);
}

double drawBranchKey(Drawing& drawing, const QRectF& box, const Growth& whole, const Theme& theme)
{
    std::set<Fate> fates{whole.tree().size() > 1 ? Fate::Waiting : whole.fate(0)};
    bool hasFind = false;
    for (int twig = 0; twig < whole.tree().size(); ++twig) {
        fates.insert(whole.fate(twig));
        hasFind = hasFind || (whole.isWorked(twig) && whole.figuresOf(twig).betterTree);
    }
    QStringList titles;
    for (const Fate fate : fates) {
        titles.append(fateTitle(fate));
    }
    if (hasFind) {
        titles.append("better tree found");
    }
    const double pixels = 12 * theme.scale;
    const double sign = 1.3 * pixels;
    std::vector<double> widths;
    for (const QString& title : titles) {
        widths.push_back(sign + textSize(title, pixels).width() + pixels);
    }
    const auto places = flowBoxes(widths, 1.45 * pixels, {box.left(), 0}, box.width());
    const double height = places.back().bottom();
    auto fate = fates.begin();
    for (int entry = 0; entry < sizeOf(places); ++entry) {
        const QRectF place = places[entry].translated(0, box.bottom() - height);
        const QPointF centre(place.left() + 0.45 * sign, place.center().y());
        if (fate != fates.end()) {
            drawFate(drawing, centre, 4.2 * theme.scale, *fate, theme);
            ++fate;
        } else {
            drawFind(drawing, centre, theme);
        }
        drawing.text(place.adjusted(sign, 0, 0, 0), Qt::AlignLeft, titles[entry], pixels,
                     theme.muted);
    }
    return height;
}

} // namespace gmst::ui
