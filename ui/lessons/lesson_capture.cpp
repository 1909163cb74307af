#include "ui/lessons/lesson_capture.h"

#include "core/io/formats.h"
#include "ui/lessons/lesson_names.h"
#include "ui/workspace/document/samples.h"
#include "ui/workspace/workspace.h"

namespace gmst::ui {
namespace {

QString instanceFor(const Workspace& workspace, Lesson& lesson)
{
    Project project = workspace.document.project();
    if (project.steering.empty()) {
        project.settings = {};
    }
    for (const QString& path : builtInSamples()) {
        if (Project{loadProject(path).project.draft, {}} == project) {
            return path;
        }
    }
    for (int number = 1;; ++number) {
        const auto [entry, isNew] =
            lesson.embedded.try_emplace(embeddedPrefix + QString::number(number), project);
        if (isNew || entry->second == project) {
            return entry->first;
        }
    }
}

void captureCursor(const Playback& playback, PageState& shown)
{
    shown.index = playback.index();
    shown.step = playback.step();
    if (!playback.isOnIteration()) {
        shown.proves = true;
        // A page cannot name a round, so it gets the branch that the rounds belong to.
        const int branch = std::max(1, shown.index + 1 - playback.run().history().climbCount());
        shown.branch = playback.isAtEnd() ? 0 : branch;
        shown.index = Playback::end;
    }
}

/// The prices on the axes come first.
void captureManualPrices(const Workspace& workspace, PageState& shown)
{
    const ManualPriceState& manualPrices = workspace.manualPrices.get();
    std::vector<PriceId> prices;
    if (shown.view.showsPriceDiagram()) {
        std::ranges::copy(workspace.manualPrices.pricesOnShow(), std::back_inserter(prices));
        std::erase(prices, PriceId{});
    }
    for (const auto& [price, value] : manualPrices.prices) {
        if (std::ranges::count(prices, price) == 0) {
            prices.push_back(price);
        }
    }
    const Draft& draft = workspace.document.draft();
    for (const PriceId price : prices) {
        shown.prices.push_back(
            {referenceToCluster(draft, price.commodity), referenceToNode(draft, price.node),
             manualPrices.prices.contains(price) ? std::optional(manualPrices.prices.at(price))
                                                 : std::nullopt});
    }
    shown.triedAlpha = manualPrices.alpha;
    shown.triedRule = manualPrices.rule;
}

} // namespace

PageState captureLook(const Workspace& workspace)
{
    PageState shown;
    captureCursor(workspace.playback, shown);
    shown.view = workspace.view.get();
    shown.view.hidesCaption = false;
    if (const int commodity = std::exchange(shown.view.commodity, none); commodity != none) {
        shown.commodity = referenceToCluster(workspace.document.draft(), commodity);
    }
    return shown;
}

PageState captureView(const Workspace& workspace, Lesson& lesson)
{
    const Draft& draft = workspace.document.draft();
    if (workspace.playback.index() == none || !workspace.run.isCurrent()) {
        throw Error(
            "a page needs a run to show; draw or open an instance with every node in a cluster");
    }
    PageState shown = captureLook(workspace);
    shown.instance = instanceFor(workspace, lesson);
    shown.settings = workspace.document.settings();
    shown.parts.erase(Part::Tools);
    for (const auto& [node, otherEnd, note] : std::exchange(shown.view.pointers, {})) {
        shown.pointers.push_back({referenceToNode(draft, node),
                                  otherEnd == none ? QString() : referenceToNode(draft, otherEnd),
                                  note});
    }
    for (const int node : workspace.picks.nodes()) {
        shown.picks.append(referenceToNode(draft, node));
    }
    captureManualPrices(workspace, shown);
    if (shown.view.panel == Panel::About) {
        shown.parts.erase(Part::Panel); // It has nothing about the page.
    }
    return shown;
}

bool holdsDraft(const Lesson& lesson, const Draft& draft)
{
    const auto holds = [&](const PageState& shown) {
        const auto found = lesson.embedded.find(shown.instance);
        return found != lesson.embedded.end() && found->second.draft == draft;
    };
    return std::ranges::any_of(lesson.pages, [&](const Page& page) {
        return holds(page.first) || holds(page.state(true));
    });
}

} // namespace gmst::ui
