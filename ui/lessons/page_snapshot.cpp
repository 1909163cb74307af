#include "ui/lessons/page_snapshot.h"

#include "core/io/load.h"
#include "core/model/layout.h"
#include "ui/lessons/lesson_names.h"
#include "ui/workspace/pins.h"
#include "ui/workspace/run/playback.h"

namespace gmst::ui {
namespace {

/// What a page's run owes to the pages before it.
struct PageRun {
    Goal goal;
    /// The state whose run a @pin keeps in the chart, or null. It lasts until the run changes
    /// again.
    const PageState* pinned = nullptr;
};

PageRun runAt(const Lesson& lesson, const PageState& shown)
{
    PageRun run;
    const PageState* before = &lesson.pages.front().first;
    for (const Page& page : lesson.pages) {
        for (const PageState* now : {&page.first, &page.state(true)}) {
            if (now->instance != before->instance) {
                run = {};
            } else if (now->settings != before->settings) {
                run = {{}, now->pinsPrevious ? before : nullptr};
            } else if (before->proves && !now->proves) {
                run.goal = {};
            }
            run.goal.searches = now->proves ? Searches::Always : Searches::Never;
            if (now->index != Playback::end) {
                run.goal.leastRecords =
                    std::max<std::int64_t>(run.goal.leastRecords, now->index + 1);
            }
            if (now == &shown) {
                return run;
            }
            before = now;
        }
    }
    return run;
}

Snapshot snapshotOfState(const Lesson& lesson, const Page& page, bool revealed, const Stop& stop)
{
    const PageState& shown = page.state(revealed);
    const Project source = sourceOf(lesson, shown);
    const Draft& draft = source.draft;
    Snapshot snapshot = snapshotOf(projectOf(source, shown), goalOf(lesson, shown), stop);
    stop.check();
    snapshot.index = indexOf(shown, snapshot.history);
    snapshot.step = shown.step;
    snapshot.onLastBranch = shown.branch > 0 && snapshot.history.endsProof(snapshot.index);
    snapshot.view = viewOf(page, revealed, draft);
    snapshot.picks = picksOf(shown, draft);
    snapshot.manualPrices = manualPricesOf(shown, draft);
    for (const SavedRun& pin : source.pins) {
        snapshot.pins.push_back(pinnedRunOf(draft, pin, stop));
    }
    const PageState* pinned = runAt(lesson, shown).pinned;
    if (pinned != nullptr && sizeOf(snapshot.pins) < mostSavedPins) {
        snapshot.pins.push_back(
            pinnedRunOf(projectOf(source, *pinned), goalOf(lesson, *pinned), stop));
    }
    return snapshot;
}

} // namespace

Project sourceOf(const Lesson& lesson, const PageState& shown)
{
    const auto embedded = lesson.embedded.find(shown.instance);
    Project source = embedded != lesson.embedded.end()
                         ? embedded->second
                         : Project(loadInstance(shown.instance.toStdString()));
    source.draft = withPositions(std::move(source.draft));
    return source;
}

Project projectOf(Project source, const PageState& shown)
{
    if (std::exchange(source.settings, shown.settings) != shown.settings) {
        source.steering = {};
        source.runName.clear();
    }
    return source;
}

Goal goalOf(const Lesson& lesson, const PageState& shown)
{
    return runAt(lesson, shown).goal;
}

int wantedIndexOf(const PageState& shown, const History& history)
{
    return shown.branch > 0 ? history.climbCount() + shown.branch - 1 : shown.index;
}

int indexOf(const PageState& shown, const History& history)
{
    return std::min(wantedIndexOf(shown, history), history.size() - 1);
}

View viewOf(const Page& page, bool revealed, const Draft& draft)
{
    const PageState& shown = page.state(revealed);
    View view = shown.view;
    view.commodity = shown.commodity.isEmpty() ? none : clusterReferredTo(draft, shown.commodity);
    view.pointers = pointersOf(shown, draft);
    view.hidesCaption = page.answer && !revealed;
    view.panel = shown.step == PaperStep::Whole ? view.panel : Panel::Steps;
    return view;
}

std::vector<int> picksOf(const PageState& shown, const Draft& draft)
{
    std::map<int, int> pickOf;
    for (const QString& name : shown.picks) {
        const int node = nodeReferredTo(draft, name);
        pickOf[draft.nodes[node].cluster] = node;
    }
    std::vector<int> picks;
    for (const auto& [cluster, node] : pickOf) {
        picks.push_back(node);
    }
    return picks;
}

ManualPriceState manualPricesOf(const PageState& shown, const Draft& draft)
{
    ManualPriceState manualPrices;
    manualPrices.alpha = shown.triedAlpha;
    manualPrices.rule = shown.triedRule;
    for (std::size_t axis = 0; axis < shown.prices.size(); ++axis) {
        const auto& [commodity, node, value] = shown.prices[axis];
        manualPrices.addListed(
            axis, {nodeReferredTo(draft, node), clusterReferredTo(draft, commodity)}, value);
    }
    return manualPrices;
}

Snapshot snapshotOf(const Lesson& lesson, int page, bool revealed, const Stop& stop)
{
    const Page& own = lesson.pages[page];
    try {
        return atLine(own.state(revealed).line,
                      [&] { return snapshotOfState(lesson, own, revealed, stop); });
    } catch (const ParseError& error) {
        throw Error(error.inFile(lesson.path.toStdString()));
    }
}

} // namespace gmst::ui
