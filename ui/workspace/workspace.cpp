#include "ui/workspace/workspace.h"

namespace gmst::ui {

Workspace::Workspace()
{
    connect(&document, &Document::aboutToRenumber, this, &Workspace::forgetNodesAndClusters);
    connect(&document, &Document::changed, this, &Workspace::followDocument);
    // Walking the steps brings up the panel that explains them.
    connect(&playback, &Playback::stepChanged, this, [this](PaperStep step) {
        if (step != PaperStep::Whole) {
            view.setPanel(Panel::Steps);
        }
    });
    connect(&view, &ViewState::panelChanged, this, [this](Panel panel) {
        if (panel != Panel::YourTurn) {
            picks.set({});
        }
    });
}

void Workspace::forgetNodesAndClusters()
{
    run.clear();
    manualPrices.reset();
    picks.set({});
    view.setPointers({});
    view.setCommodity(none);
}

/// The only place that gives the run a project.
void Workspace::followDocument(Document::Change change)
{
    using enum Document::Change;
    if (change == Names) {
        run.follow(document.project(), run.goalSoFar()); // So that its words use the new names.
    } else if ((change == Costs || change == Demands) && solvesLive) {
        run.follow(document.project());
        playback.seek(Playback::end);
    } else if (change != Picture) {
        run.start(document.project());
        playback.rewind(change == Structure && solvesLive ? Playback::end : 0);
    }
    if (change == Demands) {
        picks.set({});
        showBestTree();
    }
    if (change == Replaced) {
        view.setLayers(chosenView().layers);
        showsNamesForFile_ = false;
    }
}

void Workspace::showBestTree()
{
    run.want({.searches = Searches::Always});
    playback.seek(Playback::end);
}

void Workspace::showNodeNames()
{
    if (!view.get().layers.contains(Layer::NodeNames) && hasNamedNodes(document.draft())) {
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

Snapshot Workspace::snapshot() const
{
    Snapshot shown;
    // Until an edit's run arrives, the figures are those of the draft before it.
    shown.project = {run.isCurrent() ? document.draft() : run.project().draft,
                     run.project().settings, run.project().steering};
    shown.project.runName = document.project().runName;
    shown.reading = document.reading();
    shown.job = run.job();
    shown.outcome = run.outcome();
    shown.history = run.history();
    shown.index = playback.index();
    shown.step = playback.step();
    shown.view = view.get();
    shown.pins = pins.runs();
    shown.sources = document.sources() + QStringList{document.path()};
    shown.manualPrices = manualPrices.get();
    shown.picks = picks.nodes();
    shown.onLastBranch = playback.isOnLastBranch();
    return shown;
}

void Workspace::resume(const Project& project)
{
    if (document.settings() != project.settings
        || document.project().steering != project.steering) {
        document.setRun(project.settings, project.steering, project.runName);
    }
    document.setPins(project.pins);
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
