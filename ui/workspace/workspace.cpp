#include "ui/workspace/workspace.h"

#include "ui/words/words.h"

namespace gmst::ui {

Workspace::Workspace() : playback_(run_)
{
    connect(&document_, &Document::changed, this, &Workspace::followDocument);
    connect(&document_.undoStack(), &QUndoStack::indexChanged, this, &Workspace::changed);
    connect(&playback_, &Playback::moved, this, &Workspace::changed);
    connect(&run_, &Run::inspected, this, &Workspace::changed);
}

void Workspace::followDocument(Document::Change change)
{
    using enum Document::Change;
    if (change == Structure || change == Replaced) {
        view_.commodity = none;
        view_.picks.clear();
    }
    if (change == Costs || change == Structure || change == Replaced) {
        pins_.clear();
    }
    view_.mirrored = view_.mirrored && change != Replaced;
    if (change == Picture) {
        emit changed();
    } else if (change == Names) {
        // The same run again, so that its words use the new names.
        run_.follow(document_.project());
        emit changed();
    } else if (change == Costs && live_) {
        run_.follow(document_.project());
        playback_.seek(Playback::end);
    } else {
        run_.start(document_.project());
        playback_.rewind(change == Structure && live_ ? Playback::end : 0);
    }
}

std::optional<Record> Workspace::record() const
{
    return playback_.index() == none ? std::nullopt
                                     : std::optional(run_.history().record(playback_.index()));
}

void Workspace::changeView(const std::function<void(View&)>& change)
{
    const View before = view_;
    change(view_);
    if (view_.mirrored != before.mirrored) {
        emit mirrorChanged();
    }
    if (view_ != before) {
        emit changed();
    }
}

void Workspace::toggleLayer(Layer layer)
{
    changeView([layer](View& view) { setLayer(view.layers, layer, !view.layers.contains(layer)); });
}

void Workspace::turnCommodity(int direction)
{
    const int count = sizeOf(draft().clusterNames);
    const auto inside = inspection();
    const auto turned = [&](int cluster) { return (cluster + direction + count) % count; };
    int next = turned(direction < 0 ? std::max(0, view_.commodity) : view_.commodity);
    next = inside && next == inside->problem->root() ? turned(next) : next;
    changeView([next](View& view) { view.commodity = next; });
}

void Workspace::setTheme(const Theme& theme)
{
    theme_ = theme;
    applyToApplication(theme);
    emit themeChanged();
    emit changed();
}

void Workspace::restart()
{
    run_.start(document_.project());
    playback_.rewind(0);
}

void Workspace::prove()
{
    if (run_.canProve()) {
        run_.prove();
        playback_.seek(Playback::end);
    }
}

void Workspace::pick(int node)
{
    const auto& nodes = draft().nodes;
    if (nodes[node].cluster == none) {
        return;
    }
    changeView([&](View& view) {
        std::erase_if(view.picks,
                      [&](int other) { return nodes[other].cluster == nodes[node].cluster; });
        view.picks.push_back(node);
        std::ranges::sort(view.picks, {}, [&](int each) { return nodes[each].cluster; });
    });
    const auto shown = record();
    const Tree tree = pickedTree();
    // The run's costs lag behind the document's for a moment after a drag.
    if (!shown || tree.nodes.size() != draft().clusterNames.size()
        || tree.value >= shown->best->value || !run_.isCurrent()) {
        return;
    }
    // The run goes on from the cursor, or from before the search, with this tree as its best.
    const auto& figures = run_.history().figures();
    const auto loopLength = std::ranges::count(figures, false, &Figures::searching);
    const int iterations = std::min(playback_.index() + 1, static_cast<int>(loopLength));
    Hints hints = run_.hints();
    hints.erase(hints.upper_bound(iterations), hints.end());
    hints[iterations] = tree;
    run_.start(document_.project(), hints);
    playback_.rewind(iterations);
}

Tree Workspace::pickedTree() const
{
    const InstancePtr& instance = run_.outcome().instance;
    return instance && !view_.picks.empty() ? spanningTree(*instance, view_.picks) : Tree{};
}

bool Workspace::isBestTreeYours() const
{
    const auto shown = record();
    return shown && std::ranges::any_of(run_.hints(), [&](const auto& hint) {
               return hint.second == *shown->best;
           });
}

void Workspace::pinRun()
{
    if (canPin()) {
        pins_.push_back({"Pinned: " + settingsSummary(run_.project().settings),
                         std::make_shared<std::vector<Figures>>(run_.history().figures())});
        emit changed();
    }
}

void Workspace::clearPins()
{
    pins_.clear();
    emit changed();
}

ChartData Workspace::chartData() const
{
    return {run_.history().figures(), playback_.revealed() + 1, pins_, view_.measure, {}};
}

} // namespace gmst::ui
