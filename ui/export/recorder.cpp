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

class Recorder {
public:
    Recorder(Snapshot snapshot, int last, const Layers& extra, const Monitor& monitor)
        : own_(std::move(snapshot)), shown_(own_), last_(last), monitor_(monitor),
          painter_(
              onWindowThread([&] { return std::make_unique<FramePainter>(shown_, last, extra); }))
    {
        recording_.shown = own_.view.layers;
        recording_.offered = extra;
        goTo(own_.index);
        addFrame();
    }

    /// Replaces the first frame by frames of the records from `first` on, and at most so many.
    void recordRun(int first, int most)
    {
        const std::vector<int> indices = thinnedIndices(own_, first, last_, most);
        recording_.frames.clear();
        recording_.isRun = true;
        recording_.sliderName = "Place in the run";
        for (const int index : indices) {
            monitor_.report(1.0 * sizeOf(recording_.frames) / sizeOf(indices));
            recording_.start = index == own_.index ? sizeOf(recording_.frames) : recording_.start;
            int picture = 2;
            for (const QPointF pixel : painter_->chartPixelsOf(index)) {
                recording_.spots.push_back({picture++, pixel, sizeOf(recording_.frames)});
            }
            goTo(index);
            addFrame();
        }
        for (const DiagramState& diagramState : painter_->reachableStates()) {
            if (const auto found = std::ranges::find(indices, diagramState.index);
                found != indices.end()) {
                recording_.spots.push_back({diagramPicture(), *diagramState.pixel,
                                            static_cast<int>(found - indices.begin())});
            }
        }
        if (sizeOf(indices) <= last_ - first) {
            recording_.note =
                QString("This recording is thinned: it has %1 of the %2 iterations and branches.")
                    .arg(numberText(sizeOf(indices)), numberText(last_ + 1 - first));
        }
    }

    /// Replaces the first frame by one for each state of the diagram. Returns false if it has none.
    bool recordDiagramStates()
    {
        const std::vector<DiagramState> reachableStates = painter_->reachableStates();
        if (reachableStates.empty() || !own_.view.showsPriceDiagram()) {
            return false;
        }
        recording_.sliderName = describe(*own_.view.diagram).title;
        const ManualPriceState manualPrices = shown_.manualPrices;
        recording_.frames.clear();
        for (const DiagramState& diagramState : reachableStates) {
            monitor_.stop.check();
            shown_.manualPrices = manualPrices;
            if (diagramState.isPresent) {
                recording_.start = sizeOf(recording_.frames);
            } else {
                for (const auto& [price, value] : diagramState.prices) {
                    shown_.manualPrices.prices[price] = value;
                }
                shown_.manualPrices.alpha =
                    diagramState.alpha ? diagramState.alpha : manualPrices.alpha;
            }
            addFrame(diagramState.landing);
            recording_.frames.back().title = diagramState.name;
            if (diagramState.pixel) {
                recording_.spots.push_back(
                    {diagramPicture(), *diagramState.pixel, sizeOf(recording_.frames) - 1});
            }
        }
        return true;
    }

    void recordPicking()
    {
        constexpr int mostNodes = 200; // The page holds the cost of every pair.
        if (own_.outcome.instance->nodeCount() > mostNodes) {
            recording_.note = "To pick among so many nodes, open this lesson in GMST Explorer.";
            return;
        }
        shown_.picks.clear();
        recording_.picking = {own_.outcome.instance, own_.picks,
                              onWindowThread([&] { return painter_->frame().pictures.front(); }),
                              painter_->nodePixels()};
    }

    Recording& recording() { return recording_; }

private:
    int diagramPicture() const { return sizeOf(recording_.frames.back().pictures) - 1; }

    /// As in the window, the step and the user's prices stay behind when the cursor moves.
    void goTo(int index)
    {
        const bool isOwn = index == own_.index;
        shown_.index = index;
        shown_.step = isOwn ? own_.step : PaperStep::Whole;
        shown_.onLastBranch = isOwn && own_.onLastBranch;
        shown_.manualPrices = own_.manualPrices;
        if (!isOwn) {
            shown_.manualPrices.dropPrices();
        }
    }

    void addFrame(const std::function<PriceTable()>& landing = {})
    {
        recording_.frames.push_back(onWindowThread([&] { return painter_->frame(landing); }));
    }

    const Snapshot own_;
    Snapshot shown_;
    int last_;
    const Monitor& monitor_;
    std::unique_ptr<FramePainter> painter_;
    Recording recording_;
};

/// The layers that the reader of a web page can switch on and off.
Layers layersToOffer(const Snapshot& snapshot)
{
    Layers layers;
    for (const LayerInfo& layer : allLayers) {
        const bool applies = layer.appliesTo == nullptr || layer.appliesTo(snapshot.project.draft);
        const bool hasSwitch =
            layer.webSwitch == WebSwitch::Always
            || (layer.webSwitch == WebSwitch::IfShown && snapshot.view.layers.contains(layer.kind));
        setLayer(layers, layer.kind, applies && hasSwitch);
    }
    return layers;
}

} // namespace

Recording recordView(Snapshot snapshot, const ReaderRights& rights, const Monitor& monitor)
{
    const int last = rights.movesCursor ? snapshot.history.size() - 1 : snapshot.index;
    const int firstBranch = snapshot.history.climbCount();
    const bool showsSearch = snapshot.view.showsSecond()
                             && snapshot.view.diagram == DiagramKind::Branches
                             && snapshot.index >= firstBranch;
    const bool hasRecords = snapshot.index != none;
    const bool isForPicking = hasRecords && snapshot.view.panel == Panel::YourTurn;
    Recorder recorder(std::move(snapshot), last, {}, monitor);
    if (rights.movesDiagram && isForPicking) {
        recorder.recordPicking();
    } else if (rights.movesDiagram && showsSearch) {
        recorder.recordRun(firstBranch, mostFramesOfPage);
    } else if (!(rights.movesDiagram && recorder.recordDiagramStates()) && rights.movesCursor
               && hasRecords) {
        recorder.recordRun(0, mostFramesOfPage);
    }
    Recording recording = std::move(recorder.recording());
    for (Frame& frame : recording.frames) {
        if (!rights.seesFigures) {
            frame.figures.clear();
            frame.sentence.clear();
        }
        if (!rights.seesFigures && recording.frames.size() == 1) {
            frame.title.clear();
        }
    }
    return recording;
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
    snapshot.manualPrices = {};
    snapshot.picks.clear();
    snapshot.zoom.reset();
    snapshot.hiddenSeries.clear();
    const Layers offered = layersToOffer(snapshot);
    Recorder recorder(std::move(snapshot), last, offered, monitor);
    if (last != none) {
        recorder.recordRun(0, most);
    }
    return onWindowThread([&] {
        WebPage page;
        const QJsonObject recording = page.recordingData(recorder.recording());
        return page.html(name.isEmpty() ? "A run of GMST Explorer" : name, {{"run", recording}},
                         page.stillHtml(recorder.recording()));
    });
}

} // namespace gmst::ui
