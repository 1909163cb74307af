#include "ui/export/frame_painter.h"

#include "ui/chart/run_plots.h"
#include "ui/diagrams/dual/price_tags.h"
#include "ui/scene/description.h"
#include "ui/scene/legend.h"
#include "ui/words/narration.h"
#include "ui/words/step_story.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// On a phone a unit is then 0.9 pixels or more, and the smallest type is still legible.
constexpr double pictureWidth = 390;

Viewport canvasViewport(const MapLayout& mapLayout, const Theme& theme, bool offersNames)
{
    // Among hundreds of nodes, or dozens of names, room counts for more than the size of the type.
    const double width =
        pictureWidth * (mapLayout.places.size() > (offersNames ? 30 : 100) ? 1.4 : 1);
    const QMarginsF margins = sceneMargins(theme);
    const double shape =
        std::clamp(mapLayout.bounds.height() / mapLayout.bounds.width(), 0.45, 0.9);
    const QRectF room(0, 0, width,
                      shape * (width - margins.left() - margins.right()) + margins.top()
                          + margins.bottom());
    return Viewport::fitting(mapLayout.bounds, room, margins);
}

} // namespace

FramePainter::FramePainter(const Snapshot& snapshot, int lastCharted, Layers extra)
    : snapshot_(snapshot), lastCharted_(lastCharted), extra_(std::move(extra)),
      mapLayout_(snapshot.project.draft, snapshot.view.mirrored),
      viewport_(canvasViewport(mapLayout_, theme_, extra_.contains(Layer::NodeNames)))
{
    const View& view = snapshot.view;
    ChartData data = snapshot.chartUpTo(lastCharted);
    data.zoom = revealedRange(data);
    const std::array<Plot, 2> plots = runPlots(data, theme_, 200);
    const std::array<bool, 2> shown{view.showsBounds(), view.showsSecond() && !view.diagram};
    for (std::size_t plot = 0; plot < plots.size(); ++plot) {
        if (shown.at(plot)) {
            const double height = view.charts == Charts::Both ? 190 : 260;
            Drawing drawing({0, 0, pictureWidth, height});
            const QRectF area =
                drawPlot(drawing, plots.at(plot), shrunk(drawing.frame(), 3), theme_).area;
            charts_.push_back({plots.at(plot), drawing, area});
        }
    }
    if (view.showsSecond() && view.diagram) {
        diagram_ = describe(*view.diagram).make();
    }
}

Frame FramePainter::frame(const std::function<PriceTable()>& landing)
{
    const int index = snapshot_.index;
    const View& view = snapshot_.view;
    const ShownRecord own = shownRecordOf(snapshot_, index, view.showsPriceDiagram());
    ShownRecord shownRecord = own;
    if (landing) {
        shownRecord.manualPrices.trial =
            trialAt(*own.inspection, own.history.record(index), landing(), {});
    }
    Frame frame;
    addCanvas(shownRecord, frame);
    for (const Chart& chart : charts_) {
        frame.pictures.push_back(chartAt(chart, index));
    }
    if (diagram_) {
        addDiagram(own, frame);
    }
    if (index == none) {
        frame.sentence = describeOutcome(snapshot_.outcome, snapshot_.project);
        return frame;
    }
    frame.title = shownRecord.title();
    frame.figures = boundsLine(snapshot_.project.draft, shownRecord.record().figures);
    frame.sentence = shownRecord.account(view.layers);
    if (shownRecord.step != PaperStep::Whole && shownRecord.inspection) {
        frame.step = tellStep(snapshot_.step, *shownRecord.solved(), shownRecord.record(),
                              snapshot_.history, index, view.commodity);
    }
    return frame;
}

void FramePainter::addCanvas(const ShownRecord& shownRecord, Frame& frame) const
{
    const View& view = snapshot_.view;
    const QRectF room = viewport_.frame;
    const double width = room.width();
    Layers layers = view.layers;
    std::ranges::copy_if(extra_, std::inserter(layers, layers.end()), [=](Layer layer) {
        return !isText(layer) || (layer == Layer::NodeNames && width == pictureWidth);
    });
    Scene scene = shownRecord.sceneOn(snapshot_.project.draft, mapLayout_, layers);
    const QString description = describeScene(scene, view.layers);
    if (lastCharted_ != snapshot_.index || !extra_.empty()) {
        scene.keptClear.clear(); // Names that dodged each frame's edges would never keep still.
    }
    Drawing canvas(room);
    drawScene(scene, viewport_, theme_, canvas);
    if (diagram_) {
        drawPriceTags(*view.diagram, shownRecord, scene, viewport_, theme_, canvas);
    }
    const Legend legend(scene, theme_, width, false);
    Drawing key({0, 0, width, legend.height() + 1});
    legend.draw(key, {(width - legend.width()) / 2, 0});

    // Other texts that are hidden at first are placed apart, so that those on show do not dodge
    // them.
    for (const Layer layer : extra_) {
        if (isText(layer) && scene.layers.insert(layer).second) {
            Drawing fuller(room);
            drawScene(scene, viewport_, theme_, fuller);
            canvas.addGroupOf(fuller, static_cast<int>(layer));
            scene.layers.erase(layer);
        }
    }
    frame.pictures = {{canvas, description}, {key, "Legend: " + key.texts().join(", ")}};
}

QPolygonF FramePainter::nodePixels() const
{
    QPolygonF pixels;
    for (const QPointF place : mapLayout_.places) {
        pixels.append(viewport_.toScreen(place));
    }
    return pixels;
}

std::vector<QPointF> FramePainter::chartPixelsOf(int index) const
{
    std::vector<QPointF> pixels;
    for (const Chart& chart : charts_) {
        const int position = chart.plot.x.scale.positionOf(snapshot_.history.figures(), index);
        pixels.emplace_back(pixelIn(chart.area, chart.plot, QPointF(position, 0)).x(),
                            chart.area.top());
    }
    return pixels;
}

/// The whole chart is the same shapes in every frame. What is yet to come lies under a veil, which
/// is opaque while a question is open.
Picture FramePainter::chartAt(const Chart& chart, int index) const
{
    const bool hidesRest = snapshot_.view.hidesCaption && index < lastCharted_;
    Picture picture{chart.drawing, hidesRest ? chart.plot.title : describePlot(chart.plot)};
    if (index != none) {
        const QPointF top = chartPixelsOf(index).at(&chart - charts_.data());
        if (index < lastCharted_) {
            picture.drawing.polygon(
                QRectF(top + QPointF(1, -3), chart.area.bottomRight() + QPointF(3, -1)),
                withAlpha(theme_.background, hidesRest ? 1 : 0.78));
        }
        picture.drawing.line(top, {top.x(), chart.area.bottom()}, {withAlpha(theme_.ink, 0.55), 1});
    }
    return picture;
}

void FramePainter::addDiagram(const ShownRecord& input, Frame& frame)
{
    Drawing drawing({0, 0, pictureWidth, charts_.empty() ? 340.0 : 290.0});
    finish(*diagram_, input);
    diagram_->draw(input, drawing, shrunk(drawing.frame(), 3), theme_);
    // As in the window, only an enlarged diagram shows its sentence.
    const QString sentence = diagram_->sentence(input);
    frame.caption = snapshot_.view.enlarged && !snapshot_.view.hidesCaption ? sentence : QString();
    frame.pictures.push_back(
        {drawing, describe(*snapshot_.view.diagram).title + (". " + sentence)});
    reachableStates_ = diagram_->reachableStates(input);
}

} // namespace gmst::ui
