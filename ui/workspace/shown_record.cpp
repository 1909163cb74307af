#include "ui/workspace/shown_record.h"

#include "ui/words/narration.h"

namespace gmst::ui {
namespace {

/// Those that a branch's sentence names, or the tables of a step while they are few.
std::set<int> nodesSpokenOf(const Record& record, const Marks& marks, PaperStep step)
{
    constexpr std::size_t mostEdges = 30;
    std::set<int> nodes;
    if (record.figures.isBranch()) {
        nodes = {record.figures.branch.decision.node, record.figures.branch.splitNode};
    } else if (step != PaperStep::Whole && marks.tree.size() <= mostEdges) {
        for (const Edge edge : marks.lagrangianLines()) {
            nodes.insert({edge.from, edge.to});
        }
    }
    return nodes;
}

} // namespace

QString ShownRecord::title() const
{
    return recordTitle(history, index) + (isByHand() ? ", with prices set by hand" : "");
}

std::optional<Cause> ShownRecord::cause() const
{
    if (!inspection || inspection->graph->isCoarse()) {
        return std::nullopt;
    }
    // Prices set by hand replace the iteration's own solution.
    const int before = isByHand() ? index : index - 1;
    return causeOf(*solved(), record(),
                   before == none ? std::nullopt : std::optional(history.record(before)));
}

bool ShownRecord::blendLeads() const
{
    constexpr int mostClustersFollowed = 60;
    constexpr double mostNewEdgesFollowed = 2.5;
    if (!isPlaying || index == none || figures().isBranch() || figures().ending || figures().proven
        || commodity != none) {
        return false;
    }
    return isFast || outcome.instance->clusterCount() > mostClustersFollowed
           || history.turnoverAt(index) > mostNewEdgesFollowed;
}

Story ShownRecord::story() const
{
    if (isByHand()) {
        const auto why = cause();
        const Record own = record();
        Story told{why ? describeCause(*outcome.instance, project.settings, own, *why)
                       : describeSolution(*outcome.instance, project.settings, own)};
        if (manualPrices.trial->proves) {
            told.push_back({"These prices prove that the best tree is optimal."});
        }
        return told;
    }
    if (endsRun) {
        return {{describeOutcome(outcome, project), outcome.result.tree.edges}};
    }
    if (blendLeads() && !figures().patched) {
        return {
            {"The tree changes faster than the eye can follow, so the recent trees are blended. "
             "The stronger an edge is, the more of them use it."}};
    }
    return index == none ? Story()
                         : storyOf(*outcome.instance, project.settings, history, index, cause());
}

QString ShownRecord::sum(const Layers& layers) const
{
    if (index == none || !layers.contains(Layer::Fines) || blendLeads()) {
        return {};
    }
    if (const Record own = record(); own.figures.proven && showsAnswer(layers)) {
        return sumLine(billOf(*outcome.instance, own.best->nodes, own.best->edges));
    }
    const auto why = cause();
    return why ? sumLine(why->bill) : QString();
}

QString ShownRecord::account(const Layers& layers) const
{
    const QString line = sum(layers);
    return (line.isEmpty() ? line : line + ". ") + textOf(story());
}

Scene ShownRecord::sceneOn(const Draft& draft, const MapLayout& mapLayout,
                           const Layers& layers) const
{
    const auto inside = preview ? preview->inspection : solved();
    Scene scene = sceneOf(draft, mapLayout, layers);
    scene.settings = project.settings;
    scene.root = outcome.root;
    scene.step = step;
    scene.commodity = commodity;
    scene.pointers = view.pointers;
    scene.picks = picks;
    scene.isAnswer =
        endsRun && index != none
        && (figures().ending || figures().isBranch() || outcome.result.status == Status::TimeLimit);
    if (step != PaperStep::Whole || commodity != none) {
        scene.inspection = inside;
    }
    if (index != none) {
        const Instance& instance = *outcome.instance;
        // To the scene, prices that are pointed at are as good as set.
        ShownRecord drawn = *this;
        drawn.manualPrices.trial = preview ? preview : manualPrices.trial;
        const Record shown = drawn.record();
        scene.marks = Marks(instance, shown, showsAnswer(layers));
        if (shown.figures.round > 0) {
            scene.mended = mendedNodes(shown, history.record(index - 1));
        }
        scene.spokenOf = nodesSpokenOf(shown, scene.marks, step);
        scene.blend = shown.figures.blend;
        scene.keptClear = scene.marks.lagrangianLines();
        if (blendLeads()) {
            constexpr double shareOfNewest = 0.1;
            scene.haze = history.blendAt(index, shareOfNewest);
        } else if (const auto why = drawn.cause()) {
            scene.marks.addCause(instance, *why);
        }
        if (scene.shows(Layer::Average)) {
            scene.average = history.blendAt(index);
        }
        if (!picks.empty()) {
            scene.pickedEdges = spanningTree(instance, picks).edges;
        }
    }
    if (view.panel == Panel::YourTurn) {
        scene.hideForPicking();
    }
    return scene;
}

ShownRecord Cursor::shown() const
{
    const Run& run = playback.run();
    ShownRecord shown{.project = run.project(),
                      .outcome = run.outcome(),
                      .history = run.history(),
                      .view = view.get(),
                      .index = playback.index(),
                      .step = playback.step(),
                      .commodity = view.get().commodity,
                      .onLastBranch = playback.isOnLastBranch(),
                      .endsRun = playback.isAtEnd(),
                      .isPlaying = playback.isPlaying(),
                      .isFast = playback.isFast(),
                      .manualPrices = manualPrices.get(),
                      .inspection = inspector.current(),
                      .preview = inspector.trial()};
    shown.besidePrices = view.get().showsPriceDiagram();
    // The cursor or the run has changed, and the owner of the user's prices has yet to hear of it.
    if (!shown.inspection || !shown.preview) {
        shown.manualPrices.trial = shown.preview = nullptr;
    }
    return shown;
}

ShownRecord shownRecordOf(const Snapshot& snapshot, int index, bool besidePrices)
{
    const bool isOwn = index == snapshot.index;
    const bool isIteration = index != none && snapshot.history.figures()[index].isIteration();
    ShownRecord shown{.project = snapshot.project,
                      .outcome = snapshot.outcome,
                      .history = snapshot.history,
                      .view = snapshot.view,
                      .index = index,
                      .step = isOwn && isIteration ? snapshot.step : PaperStep::Whole,
                      .commodity = isOwn && isIteration ? snapshot.view.commodity : none,
                      .onLastBranch = isOwn && snapshot.onLastBranch,
                      .manualPrices = snapshot.manualPrices,
                      .picks = snapshot.picks};
    shown.endsRun = index + 1 == snapshot.history.size() && !shown.onLastBranch
                    && snapshot.outcome.result.status != Status::Running;
    shown.besidePrices = besidePrices;
    if (!isOwn) {
        shown.manualPrices.dropPrices();
    }
    const SetPrices& prices = shown.manualPrices.prices;
    if (isIteration
        && (besidePrices || isExplained(*snapshot.outcome.instance)
            || shown.step != PaperStep::Whole || shown.commodity != none || !prices.empty())) {
        shown.inspection = snapshot.job->inspect({}, index);
    }
    if (shown.inspection && !prices.empty()) {
        shown.manualPrices.trial = trialAt(*shown.inspection, snapshot.history.record(index),
                                           pricesWith(*shown.inspection, prices), {});
    }
    return shown;
}

} // namespace gmst::ui
