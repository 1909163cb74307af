#include "ui/workspace/workspace.h"

namespace gmst::ui {

Workspace::Workspace()
{
    connect(&document, &Document::changed, this, &Workspace::followDocument);
    connect(&document, &Document::demandsChanged, this, [this] {
        picks.set({});
        showBestTree();
    });
    // Queued, so that every listener has seen the loop end before the search starts.
    connect(&run, &Run::progressed, this, &Workspace::proveIfWanted, Qt::QueuedConnection);
    connect(&run, &Run::replaced, this, &Workspace::proveIfWanted, Qt::QueuedConnection);
    connect(&pins, &Pins::changed, this, [this] { document.keepPins(pins.saved()); });
    connect(&run, &Run::replaced, this, [this] {
        if (run.isCurrent() && !run.project().steering.empty()) {
            document.keepSteering(run.saved().steering);
        }
    });

    // Walking the steps, or picking a commodity, brings up the panel that explains it.
    connect(&playback, &Playback::stepChanged, this, [this](PaperStep step) {
        if (step != PaperStep::Whole) {
            view.setPanel(Panel::Steps);
        }
    });
    connect(&view, &ViewState::commodityChanged, this, [this](int cluster) {
        if (cluster != none && view.get().panel == Panel::About) {
            view.setPanel(Panel::Prices);
        }
    });
    connect(&view, &ViewState::panelChanged, this, [this](Panel panel) {
        if (panel != Panel::YourTurn) {
            picks.set({});
        }
    });
}

void Workspace::followDocument(Document::Change change)
{
    using enum Document::Change;
    if (change == Picture) {
        return;
    }
    const auto startRun = [&] {
        run.start(document.project());
        playback.rewind(change == Structure && solvesLive ? Playback::end : 0);
    };
    wantsBestTree_ = wantsBestTree_ && change == Names;
    if (change == Names) {
        run.repeat(document.project()); // So that its words use the new names.
    } else if (change == Costs && solvesLive) {
        run.follow(document.project());
        playback.seek(Playback::end);
    } else if (change == Costs || change == Settings) {
        startRun();
    } else {
        view.forgetNodesAndClusters(startRun);
        manualPrices.reset();
        picks.set({});
    }
    if (change == Costs || change == Structure || change == Replaced) {
        pins.restore(document.draft(), document.project().pins);
    }
    if (change == Replaced) {
        view.setMirrored(false);
        if (std::exchange(showsNamesForFile_, false)
            && view.get().layers.contains(Layer::NodeNames)) {
            view.toggleLayer(Layer::NodeNames);
        }
    }
}

void Workspace::showBestTree()
{
    wantsBestTree_ = true;
    playback.seek(Playback::end);
}

void Workspace::showNodeNames()
{
    const auto isNamed = [](const Node& node) { return !node.name.empty(); };
    if (!view.get().layers.contains(Layer::NodeNames)
        && std::ranges::any_of(document.draft().nodes, isNamed)) {
        view.toggleLayer(Layer::NodeNames);
        showsNamesForFile_ = true;
    }
}

View Workspace::chosenView() const
{
    View chosen = view.get();
    if (showsNamesForFile_) {
        chosen.layers.erase(Layer::NodeNames);
    }
    return chosen;
}

void Workspace::proveIfWanted()
{
    if (wantsBestTree_ && playback.followsEnd()
        && run.nextMove({.proof = true}) == NextMove::Search) {
        playback.prove();
    }
}

Snapshot Workspace::snapshot() const
{
    Snapshot shown;
    // Until an edit's run arrives, the figures are those of the draft before it.
    shown.project = {run.isCurrent() ? document.draft() : run.project().draft,
                     run.project().settings, run.project().steering};
    shown.outcome = run.outcome();
    shown.history = run.history();
    shown.index = playback.index();
    shown.step = playback.step();
    shown.inspection = inspector.current();
    shown.view = view.get();
    shown.pins = pins.runs();
    shown.sources = document.sources() + QStringList{document.path()};
    shown.manualPrices = manualPrices.get();
    shown.replay = inspector.replayer();
    shown.picks = picks.nodes();
    shown.pickedTree = picks.tree();
    shown.onLastBranch = playback.isOnLastBranch();
    return shown;
}

void Workspace::restart(const Steering& steering)
{
    wantsBestTree_ = false;
    document.keepSteering(steering);
    run.start(document.project());
    playback.rewind(0);
}

void Workspace::resume(const Project& project)
{
    if (document.settings() != project.settings
        || document.project().steering != project.steering) {
        document.setSettings(project.settings);
        restart(project.steering);
    }
    if (pins.saved() != project.pins) {
        pins.restore(project.draft, project.pins);
    }
}

void Workspace::turnCommodity(int direction)
{
    const int count = sizeOf(document.draft().clusterNames);
    const int shown = view.get().commodity;
    const auto turned = [&](int cluster) { return (cluster + direction + count) % count; };
    const int next = turned(direction < 0 ? std::max(0, shown) : shown);
    const bool isRoot = next == run.outcome().root;
    view.setCommodity(isRoot ? turned(next) : next);
}

} // namespace gmst::ui
