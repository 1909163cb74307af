#include "ui/export/illustration.h"

#include "ui/chart/run_plots.h"
#include "ui/diagrams/diagram.h"
#include "ui/diagrams/dual/price_tags.h"
#include "ui/drawing/painting.h"
#include "ui/scene/legend.h"
#include "ui/words/narration.h"
#include "ui/words/words.h"

#include <QPainter>

namespace gmst::ui {
namespace {

constexpr double pageMargin = 8;
constexpr double captionPixels = 14;

} // namespace

double IllustrationStyle::pixelsPerUnit() const
{
    const double area = static_cast<double>(size.width()) * size.height();
    return emphasis * (printed ? printedUnit * dpi / 72 : std::sqrt(area / layoutArea));
}

void IllustrationStyle::setMillimetres(QSizeF millimetres)
{
    size = (millimetres * dpi / millimetresInInch).toSize();
    constexpr double leastAreaForReason = 150 * 100; // On less, the words would crowd out the tree.
    showsReason = millimetres.width() * millimetres.height() >= leastAreaForReason;
    printed = true;
    emphasis = 1;
}

IllustrationStyle styleOf(Preset preset)
{
    IllustrationStyle style;
    if (preset != Preset::Slide) {
        // A column of 85 mm, or a text width of 160 mm, with type of about 8 points.
        style.size = preset == Preset::Journal ? QSize(2008, 1800) : QSize(3780, 2400);
        style.dpi = 600;
        style.emphasis = preset == Preset::Journal ? 2.1 : 1.35;
        style.greyscale = preset == Preset::Greyscale;
        style.showsFigures = false;
    }
    return style;
}

Illustration::Illustration(const Snapshot& snapshot, IllustrationStyle style, int index)
    : snapshot_(snapshot), style_(std::move(style)), index_(index),
      shownRecord_(
          shownRecordOf(snapshot, index, style_.diagram && describe(*style_.diagram).showsPrices)),
      theme_((style_.greyscale ? Theme::greyscale() : Theme::light()).recoloured(style_.colours)),
      size_(QSizeF(style_.size) / style_.pixelsPerUnit())
{
    const auto font = useFont(style_.font);
    const MapLayout mapLayout =
        style_.currentView && snapshot.projection
            ? MapLayout(snapshot.project.draft, snapshot.view.mirrored, snapshot.projection)
            : MapLayout(snapshot.project.draft, snapshot.view.mirrored);
    shownRecord_.isPlaying = style_.animated && !style_.paged;
    Scene scene = shownRecord_.sceneOn(snapshot.project.draft, mapLayout, style_.layers);
    scene.isStill = !style_.animated;
    if (style_.animated) {
        scene.keptClear = style_.keptClear;
    }
    // Its sentence is about the Lagrangian tree for as long as that is drawn.
    shownRecord_.endsRun = shownRecord_.endsRun && scene.marks.tree.empty();
    layOut(scene, style_.currentView ? snapshot.visibleArea : mapLayout.bounds);
    drawing_.setFrame(QRectF({}, size_));
    if (!chartBox_.isEmpty() && style_.diagram) {
        drawDiagram();
    } else if (!chartBox_.isEmpty()) {
        drawCharts();
    }
}

void Illustration::drawCharts()
{
    const auto plots = runPlots(snapshot_.chartUpTo(index_), theme_, 400);
    if (const View& view = snapshot_.view; view.showsBounds() != view.showsSecond()) {
        drawPlot(drawing_, plots.at(view.showsBounds() ? 0 : 1), chartBox_, theme_);
        return;
    }
    // A view that hides both charts gets both, because this figure was asked to show charts.
    const auto boxes = plotBoxes(chartBox_, theme_);
    drawPlot(drawing_, plots[0], boxes[0], theme_);
    drawPlot(drawing_, plots[1], boxes[1], theme_);
}

void Illustration::drawDiagram()
{
    // Alone, a diagram has a whole page for a few words.
    Theme theme = theme_;
    const double mostScale = style_.printed ? 1 : 1.4;
    theme.scale *=
        std::clamp(std::min(chartBox_.width() / 480, chartBox_.height() / 340), 1.0, mostScale);
    drawFinished(*style_.diagram, shownRecord_, drawing_, chartBox_.adjusted(0, 6, -4, 0), theme,
                 style_.showsFigures);
}

void Illustration::layOut(const Scene& scene, const QRectF& area)
{
    const QMarginsF margins =
        style_.currentView ? QMarginsF() : sceneMargins(theme_) - QMarginsF(4, 4, 4, 2);
    const QString figures = style_.showsFigures && index_ != none ? figuresLine() : QString();
    const QString heading = style_.title.isEmpty() ? figures : style_.title;
    // The heading of an answer says all.
    const bool tellsWhy = style_.showsReason && !figures.isEmpty()
                          && (style_.animated || !scene.showsProvenTree())
                          && style_.content != Content::Chart && !style_.diagram;
    const QString account = tellsWhy ? shownRecord_.account(style_.layers) : QString();
    const auto textHeight = [&](const QString& text) {
        return paragraphHeight(text, captionPixels, size_.width() - 2 * pageMargin);
    };
    if (style_.crop && style_.content == Content::Tree) {
        const auto spare = [&] {
            const double rest =
                textHeight(heading) + textHeight(account) + textHeight(style_.caption)
                + Legend(scene, theme_, size_.width() - 2 * pageMargin, false).height();
            const QSizeF room = size_.shrunkBy(margins + pageMargin) - QSizeF(0, rest);
            return room - area.size().scaled(room.expandedTo({1, 1}), Qt::KeepAspectRatio);
        };
        constexpr double leastWidth = 420;
        size_.setWidth(std::max(size_.width() - std::max(0.0, spare().width()),
                                std::min(size_.width(), leastWidth)));
        size_.rheight() -= std::max(0.0, spare().height());
    }

    QRectF room = shrunk(QRectF({}, size_), pageMargin);
    drawing_.setFrame(QRectF({}, size_));
    drawing_.paragraph(room, Qt::AlignHCenter, heading, captionPixels, theme_.ink);
    drawing_.paragraph(room.translated(0, textHeight(heading)), Qt::AlignHCenter, account,
                       captionPixels, theme_.muted);
    wordRoom_.setTop(
        std::max(textHeight(heading) + textHeight(account), style_.leastWordRoom.top()));
    room.adjust(0, wordRoom_.top() + (heading.isEmpty() ? 0 : 4), 0, -textHeight(style_.caption));
    drawing_.paragraph(room.translated(0, room.height() + 3), Qt::AlignHCenter, style_.caption,
                       captionPixels, theme_.ink);
    if (style_.content == Content::Chart) {
        chartBox_ = room;
        return;
    }
    if (style_.content == Content::Both) {
        const bool wide = size_.width() >= size_.height();
        const double besideCharts = wide ? 0.6 : 0.65;
        const double share = style_.diagram ? 0.48 : besideCharts; // Of the tree.
        chartBox_ = wide ? room.adjusted((share + 0.01) * room.width(), 10, 0, 0)
                         : room.adjusted(0, (share + 0.01) * room.height(), 0, 0);
        room.setSize(wide ? QSizeF(share * room.width(), room.height())
                          : QSizeF(room.width(), share * room.height()));
    }
    const Legend legend(scene, theme_, room.width(), false);
    wordRoom_.setBottom(std::max(legend.height(), style_.leastWordRoom.bottom()));
    room.setHeight(std::max(1.0, room.height() - wordRoom_.bottom()));
    if (style_.onlyMeasures) {
        return;
    }
    const std::size_t legendStart = drawing_.shapes().size();
    legend.draw(drawing_, room.bottomLeft() + QPointF((room.width() - legend.width()) / 2, 0));
    drawing_.regroupFrom(legendStart, static_cast<int>(Layer::Legend));
    const Viewport viewport = Viewport::fitting(area, room, margins);
    drawing_.setFrame(style_.currentView ? QRectF(viewport.toScreen(area.topLeft()),
                                                  viewport.toScreen(area.bottomRight()))
                                         : room);
    naming_ = drawScene(scene, viewport, theme_, drawing_);
    if (style_.diagram) {
        drawPriceTags(*style_.diagram, shownRecord_, scene, viewport, theme_, drawing_);
    }
}

QString Illustration::figuresLine() const
{
    const Figures figures = shownRecord_.record().figures;
    return figures.proven && shownRecord_.showsAnswer(style_.layers) && !shownRecord_.isByHand()
               ? findingLine(snapshot_.project.draft, figures)
               : shownRecord_.title() + ". " + boundsLine(snapshot_.project.draft, figures);
}

QString Illustration::omissions() const
{
    QStringList owners;
    if (naming_.omittedNodes > 0) {
        owners.append(counted(naming_.omittedNodes, "node", "nodes"));
    }
    if (naming_.omittedClusters > 0) {
        owners.append(counted(naming_.omittedClusters, "cluster", "clusters"));
    }
    return owners.isEmpty() ? QString() : "there is no room to name " + owners.join(" and ");
}

QSize Illustration::pixels() const
{
    return (size_ * style_.pixelsPerUnit()).toSize();
}

void Illustration::paint(QPainter& painter) const
{
    const auto font = useFont(style_.font);
    if (!style_.transparent) {
        painter.fillRect(QRectF({}, size_), theme_.background);
    }
    paintDrawing(painter, drawing_);
}

Paintable Illustration::paintable() const
{
    Paintable paintable{size_, inches(), [this](QPainter& painter) { paint(painter); }};
    if (const QString name = qs(snapshot_.project.draft.name); !(style_.title + name).isEmpty()) {
        paintable.title = style_.title.isEmpty() ? name : style_.title;
    }
    return paintable;
}

QImage Illustration::image() const
{
    return imageOf(paintable(), pixels(), background());
}

} // namespace gmst::ui
