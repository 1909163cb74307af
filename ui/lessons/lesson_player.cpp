#include "ui/lessons/lesson_player.h"

#include "core/io/formats.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"
#include "ui/lessons/lesson_names.h"
#include "ui/lessons/quantities.h"
#include "ui/lessons/rich_text.h"
#include "ui/words/typed_number.h"
#include "ui/words/words.h"

#include <QScopedValueRollback>

namespace gmst::ui {
namespace {

View viewOf(const PageState& shown, const Draft& draft)
{
    View view = shown.view;
    view.commodity = shown.commodity.isEmpty() ? none : clusterReferredTo(draft, shown.commodity);
    view.pointers = pointersOf(shown, draft);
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
    for (std::size_t axis = 0; axis < shown.prices.size(); ++axis) {
        const auto& [commodity, node, value] = shown.prices[axis];
        manualPrices.addListed(
            axis, {nodeReferredTo(draft, node), clusterReferredTo(draft, commodity)}, value);
    }
    return manualPrices;
}

} // namespace

LessonPlayer::LessonPlayer(Workspace& workspace, std::function<bool()> mayReplace)
    : workspace_(workspace), mayReplace_(std::move(mayReplace))
{
    connect(&workspace.run, &Run::progressed, this, &LessonPlayer::followRun, Qt::QueuedConnection);
    connect(&workspace.manualPrices, &ManualPrices::changed, this, &LessonPlayer::followRun,
            Qt::QueuedConnection);
    connect(&workspace.document, &Document::changed, this, [this](Document::Change change) {
        if (change != Document::Change::Settings) {
            loadedInstance_.clear();
        }
    });
    // By this signal, because it comes when every part has followed the new document.
    connect(&workspace.document, &Document::replaced, this, [this] {
        if (!loading_) {
            end(false);
        }
    });
}

void LessonPlayer::start(Lesson lesson, int page)
{
    if (!isOpen()) {
        usersView_ = workspace_.chosenView();
        usual_ = workspace_.document.project();
        showedNames_ = workspace_.view.get().layers.contains(Layer::NodeNames);
    }
    lesson_ = std::move(lesson);
    visits_.assign(lesson_.pages.size(), {});
    loadedInstance_.clear();
    page_ = 0;
    revealed_ = false;
    go(std::min(page, sizeOf(lesson_.pages) - 1), false);
    if (loadedInstance_.isEmpty()) {
        close();
    }
}

void LessonPlayer::open(const QString& path, int page)
{
    try {
        start(loadLesson(path), page);
    } catch (const Error& error) {
        emit failed(qs(error.what()));
    }
}

void LessonPlayer::close()
{
    end(true);
}

void LessonPlayer::end(bool keepsInstance)
{
    if (!isOpen()) {
        return;
    }
    const bool showsNames = showedNames_ || workspace_.view.get().layers.contains(Layer::NodeNames);
    lesson_ = {};
    arrived_ = true;
    // These belong to the instance, which may be another by now.
    usersView_.commodity = workspace_.view.get().commodity;
    usersView_.mirrored = workspace_.view.get().mirrored;
    usersView_.pointers.clear();
    workspace_.view.set(usersView_);
    workspace_.manualPrices.reset();
    if (keepsInstance && showsNames) {
        workspace_.showNodeNames();
    }
    if (keepsInstance && workspace_.document.draft() == usual_.draft) {
        workspace_.resume(usual_);
    }
    emit changed();
}

void LessonPlayer::forward()
{
    if (page().answer && !revealed_) {
        predict(none);
    } else if (page_ + 1 < sizeOf(lesson_.pages)) {
        go(page_ + 1, false);
    } else if (!lesson_.next.isEmpty()) {
        open(lesson_.next, 0);
    } else {
        close();
    }
}

void LessonPlayer::back()
{
    if (revealed_ || page_ == 0) {
        go(page_, false);
    } else {
        go(page_ - 1, visits_[page_ - 1].answered);
    }
}

Parts LessonPlayer::parts() const
{
    Parts shown = isOpen() ? pageState().parts : everyPart();
    if (isOpen() && workspace_.view.get().panel != pageState().view.panel) {
        shown.insert(Part::Panel);
    }
    return shown;
}

Page LessonPlayer::askedPage() const
{
    Page asked = page();
    if (const auto right = visits_[page_].rightNumber) {
        asked.correct = sizeOf(asked.choices);
        asked.choices << qs(toText(*right)) << QString();
    }
    if (!lesson_.hasMarkup) {
        return asked;
    }
    const auto& numbers = visits_[page_].numbers;
    const auto fill = [&numbers](QString& plain) {
        for (const auto& [name, number] : numbers) {
            plain.replace('{' + name + '}', number);
        }
    };
    fill(asked.question);
    std::ranges::for_each(asked.choices, fill);
    for (auto& [choice, reason] : asked.reasons) {
        reason = withValues(reason, numbers);
    }
    return asked;
}

void LessonPlayer::predict(int choice)
{
    visits_[page_].prediction = choice;
    visits_[page_].typed.clear();
    go(page_, true);
}

void LessonPlayer::predictNumber(const QString& typed)
{
    visits_[page_].prediction = none;
    visits_[page_].typed = typed;
    go(page_, true);
}

int LessonPlayer::prediction() const
{
    const Visit& visit = visits_[page_];
    if (visit.typed.isEmpty() || !visit.rightNumber) {
        return visit.prediction;
    }
    const QStringList& slips = page().choices;
    if (isTypedAs(visit.typed, *visit.rightNumber)) {
        return sizeOf(slips);
    }
    const auto slip = std::ranges::find_if(slips, [&](const QString& number) {
        return isTypedAs(visit.typed, parseNumber(number.toStdString()).value_or(infinity));
    });
    return slip == slips.end() ? sizeOf(slips) + 1 : static_cast<int>(slip - slips.begin());
}

/// They are prices of the page's first view, and mean nothing at another iteration.
bool LessonPlayer::hasOwnPrices() const
{
    const PageState& first = page().first;
    const PageState& shown = pageState();
    return visits_[page_].ownPrices && shown.instance == first.instance
           && shown.settings == first.settings && shown.index == first.index && !shown.proves;
}

void LessonPlayer::keepOwnPrices()
{
    const ManualPriceState& present = workspace_.manualPrices.get();
    if (!loadedInstance_.isEmpty() && present.moves > 0
        && workspace_.playback.index() == page().first.index) {
        visits_[page_].ownPrices = present;
    }
}

void LessonPlayer::toggleOwnPrices()
{
    keepOwnPrices();
    showsOwnPrices_ = !showsOwnPrices_;
    workspace_.manualPrices.restore(showsOwnPrices_
                                        ? visits_[page_].ownPrices.value()
                                        : manualPricesOf(pageState(), workspace_.document.draft()));
    emit changed();
}

void LessonPlayer::go(int page, bool revealed)
{
    const PageState& shown = lesson_.pages[page].state(revealed);
    keepOwnPrices();
    try {
        if (!atLine(shown.line, [&] { return loadInstance(shown); })) {
            return;
        }
        atLine(shown.line, [&] { show(shown, lesson_.pages[page].answer && !revealed); });
    } catch (const ParseError& error) {
        emit failed(qs(error.inFile(lesson_.path.toStdString())));
        return;
    }
    page_ = page;
    revealed_ = revealed;
    visits_[page].answered = revealed;
    arrived_ = extended_ = placed_ = showsOwnPrices_ = false;
    numbers_.clear();
    // A branch is found once the search has ended. Waiting at that end would give it away.
    const int index = shown.branch > 0 ? 0 : shown.index;
    workspace_.playback.rewind(index);
    workspace_.playback.seek(index, shown.step);
    setShownText("…");
    failedChecks_.clear();
    emit changed();
    followRun();
}

void LessonPlayer::show(const PageState& shown, bool awaitsAnswer)
{
    // These may throw, so they come before any change.
    const Draft& draft = workspace_.document.draft();
    View view = viewOf(shown, draft);
    view.hidesCaption = awaitsAnswer;
    const std::vector<int> picks = picksOf(shown, draft);
    const ManualPriceState manualPrices = manualPricesOf(shown, draft);
    startRun(shown);
    workspace_.view.set(view);
    workspace_.view.setPanel(view.panel); // Showing a cluster's prices brings up another.
    workspace_.picks.set(picks);
    workspace_.manualPrices.reset();
    workspace_.manualPrices.choose(manualPrices.chosen[0], 0);
    workspace_.manualPrices.choose(manualPrices.chosen[1], 1);
    workspace_.manualPrices.setAlpha(shown.triedAlpha);
    workspace_.manualPrices.setRule(shown.triedRule);
    prices_ = manualPrices.prices;
}

/// Starts the page's run, unless the present run is the same one.
void LessonPlayer::startRun(const PageState& shown)
{
    const Steering steering = shown.settings == source_.settings ? source_.steering : Steering{};
    if (shown.settings != workspace_.document.settings()
        || workspace_.run.saved().steering != steering) {
        workspace_.pins.restore(source_.draft, source_.pins);
        if (shown.pinsPrevious) {
            workspace_.pins.pin();
        }
        workspace_.document.setSettings(shown.settings);
        workspace_.restart(steering);
    } else if (workspace_.run.hasSearched() && !shown.proves) {
        workspace_.restart(steering);
    }
}

void LessonPlayer::setShownText(const QString& text)
{
    if (revealed_) {
        visits_[page_].answerText = text;
    } else {
        visits_[page_].text = text;
    }
}

bool LessonPlayer::loadInstance(const PageState& shown)
{
    if (loadedInstance_ == shown.instance) {
        return true;
    }
    const bool isEmbedded = lesson_.embedded.contains(shown.instance);
    Project source;
    if (isEmbedded) {
        source = lesson_.embedded.at(shown.instance);
    } else {
        const Solvable file = loadSolvable(shown.instance);
        source = {file.instance->draft(), file.settings, file.steering, file.pins};
    }
    if (isEmbedded && workspace_.document.draft() == source.draft) {
        // The author's own drawing keeps its file and its undo history.
        workspace_.restart();
    } else if (mayReplace_()) {
        const QScopedValueRollback ours(loading_, true);
        workspace_.document.replace({source.draft, shown.settings}, {},
                                    {lesson_.path, shown.instance});
        if (usual_.draft != source.draft) {
            usual_ = source;
            showedNames_ = false;
        }
    } else {
        return false;
    }
    workspace_.pins.restore(source.draft, source.pins);
    source_ = source;
    loadedInstance_ = shown.instance;
    return true;
}

void LessonPlayer::fillIn()
{
    const TrialPtr trial = workspace_.manualPrices.get().trial;
    const auto record = trial ? std::optional(trial->record) : workspace_.playback.record();
    const Outcome& outcome = workspace_.run.outcome();
    std::map<QString, double> values;
    for (const QuantityInfo& quantity : allQuantities()) {
        const double value = record ? quantity.valueOf({*outcome.instance, outcome.result, *record,
                                                        workspace_.picks.tree().value})
                                    : infinity;
        values[quantity.word] = value;
        numbers_[quantity.word] =
            quantity.word == QString("gap") ? gapText(value) : numberText(value);
    }
    if (!revealed_) {
        visits_[page_].numbers = numbers_;
    } else if (const QString& number = page().number; !number.isEmpty()) {
        visits_[page_].rightNumber =
            values.contains(number) ? values.at(number) : parseNumber(number.toStdString());
    }
    setShownText(withValues(pageState().text, numbers_));
    for (const PageCheck& check : pageState().checks) {
        if (const double found = values.at(check.quantity); !check.holdsFor(found)) {
            failedChecks_.append(QString("The check on line %1 fails: %2 is %3.")
                                     .arg(check.line)
                                     .arg(check.quantity, numberText(found)));
        }
    }
}

void LessonPlayer::placeCursor()
{
    const History& history = workspace_.run.history();
    if (pageState().branch > 0 && history.size() > history.climbCount()) {
        const int index = std::min(history.climbCount() + pageState().branch, history.size()) - 1;
        workspace_.playback.rewind(index);
        workspace_.playback.seekBranch(index);
    }
    workspace_.manualPrices.setPricesAt(workspace_.playback.index(), prices_);
}

/// A page may lie beyond where the run stopped by itself, or in its search.
void LessonPlayer::followRun()
{
    Run& run = workspace_.run;
    if (arrived_ || run.isWorking()) {
        return;
    }
    const PageState& shown = pageState();
    const bool liesBeyond = shown.index != Playback::end && shown.index >= run.history().size();
    const NextMove move =
        run.nextMove({.proof = shown.proves, .moreIterations = liesBeyond && !extended_});
    if (move == NextMove::Search) {
        run.prove();
    } else if (move == NextMove::Iterate) {
        extended_ = true;
        run.extend(shown.index + 1 - run.history().size());
    } else {
        if (!std::exchange(placed_, true)) {
            placeCursor();
        }
        const ManualPriceState& manualPrices = workspace_.manualPrices.get();
        if (manualPrices.prices.empty() || manualPrices.trial) {
            arrived_ = true;
            fillIn();
            showsOwnPrices_ = hasOwnPrices();
            if (showsOwnPrices_) {
                workspace_.manualPrices.restore(visits_[page_].ownPrices.value());
            }
            emit changed();
        }
    }
}

} // namespace gmst::ui
