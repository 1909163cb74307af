#include "ui/workspace/shown_record.h"

#include "core/dual/strays.h"
#include "ui/words/narration.h"

namespace gmst::ui {

QString ShownRecord::title() const
{
    return recordTitle(history, index) + (isByHand() ? ", with prices set by hand" : "");
}

QString ShownRecord::sentence() const
{
    if (const TrialPtr& trial = manualPrices.trial) {
        return describeSolution(*outcome.instance, project.settings, trial->record)
               + (trial->proves ? " These prices prove that the best tree is optimal." : "");
    }
    if (endsRun) {
        return describeOutcome(outcome, project);
    }
    return index == none ? QString()
                         : describeRecord(*outcome.instance, project.settings, history, index);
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
    scene.onLastBranch = onLastBranch;
    scene.pointers = view.pointers;
    scene.picks = picks;
    if (step != PaperStep::Whole || commodity != none) {
        scene.inspection = inside;
    }
    if (index != none) {
        const Instance& instance = *outcome.instance;
        const Record shown = preview ? preview->record : record();
        scene.marks = Marks(instance, shown, scene.showsAnswer());
        scene.blend = shown.figures.blend;
        scene.keptClear = scene.marks.lagrangianLines();
        if (inside && !scene.inspection && scene.shows(Layer::Breaks) && scene.marks.proven.empty()
            && describe(project.settings.method).keepsTree && strayEarnings(instance, shown) > 0) {
            for (const PriceId price : straysOf(*inside)) {
                scene.strays.emplace_back(price, inside->price(price.node, price.commodity));
            }
        }
        if (scene.shows(Layer::Average)) {
            scene.average = history.averageEdges(index);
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
    return {.project = run.project(),
            .outcome = run.outcome(),
            .history = run.history(),
            .view = view.get(),
            .index = playback.index(),
            .step = playback.step(),
            .commodity = view.get().commodity,
            .onLastBranch = playback.isOnLastBranch(),
            .endsRun = playback.isAtEnd(),
            .manualPrices = manualPrices.get(),
            .inspection = inspector.current(),
            .preview = inspector.trial()};
}

ShownRecord shownRecordOf(const Snapshot& snapshot, int index, bool needsPrices)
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
    if (!isOwn) {
        shown.manualPrices.dropPrices();
    }
    const SetPrices& prices = shown.manualPrices.prices;
    if (isIteration
        && (needsPrices || shown.step != PaperStep::Whole || shown.commodity != none
            || !prices.empty())) {
        shown.inspection = snapshot.job->inspect({}, index);
    }
    if (shown.inspection && !prices.empty()) {
        shown.manualPrices.trial = trialAt(*shown.inspection, snapshot.history.record(index),
                                           pricesWith(*shown.inspection, prices), {});
    }
    return shown;
}

} // namespace gmst::ui
