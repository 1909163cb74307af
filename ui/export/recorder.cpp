#include "ui/export/recorder.h"

#include "ui/export/animation.h"
#include "ui/export/frame_painter.h"
#include "ui/export/web/web_page.h"
#include "ui/widgets/background/window_thread.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// With these, a built-in lesson and a run of 100 nodes stay under 2 MB.
constexpr int mostFramesOfPage = 50;
constexpr int mostFramesOfRun = 250;
constexpr int nodeFramesOfRun = 25'000;

/// The climb and the search each get half of the frames, unless one needs fewer.
std::vector<int> thinnedIndices(const Snapshot& snapshot, int first, int last, int most)
{
    const int firstBranch = std::clamp(snapshot.history.climbCount(), first, last + 1);
    const int ofSearch =
        std::min(last + 1 - firstBranch, std::max(most / 2, most - (firstBranch - first)));
    std::set<int> indices{snapshot.index};
    for (const std::vector<int>& part : {spreadIndices(first, firstBranch - 1, most - ofSearch),
                                         spreadIndices(firstBranch, last, ofSearch)}) {
        indices.insert(part.begin(), part.end());
    }
    return {indices.begin(), indices.end()};
}

class ReelRecorder {
public:
    ReelRecorder(Snapshot snapshot, int last, const Layers& extra, const Monitor& monitor)
        : own_(std::move(snapshot)), shown_(own_), last_(last), monitor_(monitor),
          painter_(
              onWindowThread([&] { return std::make_unique<FramePainter>(shown_, last, extra); }))
    {
        reel_.shown = own_.view.layers;
        reel_.offered = extra;
        goTo(own_.index);
        addFrame();
    }

    /// In place of the one frame that it starts with.
    void recordRun(int first, int most)
    {
        const std::vector<int> indices = thinnedIndices(own_, first, last_, most);
        reel_.frames.clear();
        reel_.isRun = true;
        reel_.sliderName = "Place in the run";
        for (const int index : indices) {
            monitor_.report(1.0 * sizeOf(reel_.frames) / sizeOf(indices));
            reel_.start = index == own_.index ? sizeOf(reel_.frames) : reel_.start;
            int picture = 2;
            for (const QPointF pixel : painter_->chartPixelsOf(index)) {
                reel_.spots.push_back({picture++, pixel, sizeOf(reel_.frames)});
            }
            goTo(index);
            addFrame();
        }
        for (const Stance& stance : painter_->stances()) {
            if (const auto found = std::ranges::find(indices, stance.index);
                found != indices.end()) {
                reel_.spots.push_back(
                    {diagramPicture(), *stance.pixel, static_cast<int>(found - indices.begin())});
            }
        }
        if (sizeOf(indices) <= last_ - first) {
            reel_.note =
                QString("This recording is thinned: it has %1 of the %2 iterations and branches.")
                    .arg(numberText(sizeOf(indices)), numberText(last_ + 1 - first));
        }
    }

    /// Likewise. Returns false if the diagram has nothing to move.
    bool recordStances()
    {
        const std::vector<Stance> stances = painter_->stances();
        if (stances.empty() || !own_.view.showsPriceDiagram()) {
            return false;
        }
        reel_.sliderName = describe(*own_.view.diagram).title;
        const HandState hand = shown_.hand;
        reel_.frames.clear();
        for (const Stance& stance : stances) {
            monitor_.stop.check();
            shown_.hand = hand;
            if (stance.isPresent) {
                reel_.start = sizeOf(reel_.frames);
            } else {
                for (const auto& [price, value] : stance.prices) {
                    shown_.hand.prices[price] = value;
                }
                shown_.hand.alpha = stance.alpha ? stance.alpha : hand.alpha;
            }
            addFrame();
            reel_.frames.back().title = stance.name;
            if (stance.pixel) {
                reel_.spots.push_back({diagramPicture(), *stance.pixel, sizeOf(reel_.frames) - 1});
            }
        }
        return true;
    }

    Reel& reel() { return reel_; }

private:
    int diagramPicture() const { return sizeOf(reel_.frames.back().pictures) - 1; }

    /// As in the window, the step and the user's prices stay behind when the cursor moves.
    void goTo(int index)
    {
        const bool isOwn = index == own_.index;
        shown_.index = index;
        shown_.step = isOwn ? own_.step : PaperStep::Whole;
        shown_.onLastBranch = isOwn && own_.onLastBranch;
        shown_.hand = own_.hand;
        if (!isOwn) {
            shown_.hand.dropPrices();
        }
        const View& view = own_.view;
        const bool looksInside =
            view.commodity != none || view.showsPriceDiagram() || shown_.step != PaperStep::Whole;
        const bool isIteration = index != none && index < own_.history.iterationCount();
        shown_.inspection =
            looksInside && isIteration && own_.replay ? own_.replay(index) : nullptr;
    }

    void addFrame()
    {
        reel_.frames.push_back(onWindowThread([this] { return painter_->frame(); }));
    }

    const Snapshot own_;
    Snapshot shown_;
    int last_;
    const Monitor& monitor_;
    std::unique_ptr<FramePainter> painter_;
    Reel reel_;
};

/// Those that the instance has a use for. The average is dear to record, so it must be asked for.
Layers layersToOffer(const Snapshot& snapshot)
{
    const Draft& draft = snapshot.project.draft;
    Layers layers{Layer::Clusters, Layer::ClusterNames, Layer::NodeNames, Layer::Costs,
                  Layer::Tree,     Layer::Breaks,       Layer::Best};
    setLayer(layers, Layer::Prizes, draft.hasPrizes());
    setLayer(layers, Layer::Graticule, isOnGlobe(draft.costKind));
    for (const Layer layer : {Layer::Average, Layer::Eliminated}) {
        setLayer(layers, layer, snapshot.view.layers.contains(layer));
    }
    return layers;
}

} // namespace

Reel recordView(Snapshot snapshot, const Leeway& leeway, const Monitor& monitor)
{
    const int last =
        leeway.seesAhead && leeway.movesCursor ? snapshot.history.size() - 1 : snapshot.index;
    const int firstBranch = snapshot.history.climbCount();
    const bool showsSearch = snapshot.view.showsSecond()
                             && snapshot.view.diagram == DiagramKind::Branches
                             && snapshot.index >= firstBranch;
    const bool hasRecords = snapshot.index != none;
    ReelRecorder recorder(std::move(snapshot), last, {}, monitor);
    if (leeway.movesDiagram && showsSearch) {
        recorder.recordRun(firstBranch, mostFramesOfPage);
    } else if (!(leeway.movesDiagram && recorder.recordStances()) && leeway.movesCursor
               && hasRecords) {
        recorder.recordRun(0, mostFramesOfPage);
    }
    Reel reel = std::move(recorder.reel());
    for (Frame& frame : reel.frames) {
        if (!leeway.seesFigures) {
            frame.figures.clear();
            frame.sentence.clear();
        }
        if (!leeway.seesFigures && reel.frames.size() == 1) {
            frame.title.clear();
        }
    }
    return reel;
}

std::string runAsWebPage(Snapshot snapshot, const Layers& layers, const Monitor& monitor)
{
    const QString name = qs(snapshot.project.draft.name);
    const int last = snapshot.history.size() - 1;
    const int most =
        std::clamp(nodeFramesOfRun / sizeOf(snapshot.project.draft.nodes), 20, mostFramesOfRun);
    const bool hasSearch = snapshot.history.climbCount() <= last;
    snapshot.view = {layers, snapshot.view.commodity, snapshot.view.mirrored,
                     snapshot.view.measure};
    snapshot.view.diagram = hasSearch ? std::optional(DiagramKind::Branches) : std::nullopt;
    snapshot.view.enlarged = true;
    snapshot.index = std::min(0, last);
    snapshot.step = PaperStep::Whole;
    snapshot.onLastBranch = false;
    snapshot.hand = {};
    snapshot.picks.clear();
    snapshot.pickedTree = {};
    snapshot.zoom.reset();
    snapshot.hiddenSeries.clear();
    const Layers offered = layersToOffer(snapshot);
    ReelRecorder recorder(std::move(snapshot), last, offered, monitor);
    if (last != none) {
        recorder.recordRun(0, most);
    }
    return onWindowThread([&] {
        WebPage page;
        const QJsonObject reel = page.reelData(recorder.reel());
        return page.html(name.isEmpty() ? "A run of GMST Explorer" : name, {{"run", reel}});
    });
}

} // namespace gmst::ui
