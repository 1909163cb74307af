#include "ui/lessons/lesson_player.h"

#include "ui/lessons/page_snapshot.h"
#include "ui/words/words.h"

#include <QScopedValueRollback>

namespace gmst::ui {

LessonPlayer::LessonPlayer(Workspace& workspace, std::function<bool()> mayReplace)
    : workspace_(workspace), mayReplace_(std::move(mayReplace))
{
    connect(&workspace.run, &Run::progressed, this, &LessonPlayer::arriveIfReady);
    connect(&workspace.document, &Document::changed, this, [this](Document::Change change) {
        if (change != Document::Change::Settings) {
            loadedInstance_.clear();
        }
    });
    connect(&workspace.document, &Document::aboutToRenumber, this, [this](Document::Change change) {
        if (change == Document::Change::Replaced && !loading_) {
            end(false);
        }
    });
}

void LessonPlayer::start(Lesson lesson, int page)
{
    if (!isOpen()) {
        ownsDocument_ = false;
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
        if (ownsDocument_) {
            workspace_.document.markRunsSaved();
        }
    }
    emit changed();
}

void LessonPlayer::forward()
{
    if (page().answer && !revealed_) {
        go(page_, true);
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
    const auto& [numbers, ofAnswer] = visits_[page_].numbers;
    return askedPageOf(lesson_, page_, numbers, ofAnswer);
}

QString LessonPlayer::textOf(bool revealed) const
{
    const PageNumbers& numbers = visits_[page_].numbers.at(revealed ? 1 : 0);
    return numbers.empty() ? "…" : filledIn(page().state(revealed).text, numbers);
}

QStringList LessonPlayer::failedChecks() const
{
    return isOpen() && arrived_
               ? failedChecksOf(pageState(), visits_[page_].numbers.at(revealed_ ? 1 : 0))
               : QStringList();
}

void LessonPlayer::predict(const QString& given)
{
    setPrediction(given);
    go(page_, true);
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
        arrived_ = true; // The page that is being left waits for the run no longer.
        atLine(shown.line, [&] { show(lesson_.pages[page], revealed); });
    } catch (const ParseError& error) {
        emit failed(qs(error.inFile(lesson_.path.toStdString())));
        return;
    }
    page_ = page;
    revealed_ = revealed;
    visits_[page].answered = revealed;
    if (!revealed) {
        setPrediction({});
    }
    visits_[page].numbers.at(revealed ? 1 : 0).clear();
    arrived_ = showsOwnPrices_ = false;
    emit changed();
    arriveIfReady();
}

void LessonPlayer::show(const Page& page, bool revealed)
{
    const PageState& shown = page.state(revealed);
    // These may throw, so they come before any change.
    const Draft& draft = workspace_.document.draft();
    const View view = viewOf(page, revealed, draft);
    const std::vector<int> picks = picksOf(shown, draft);
    const ManualPriceState manualPrices = manualPricesOf(shown, draft);
    startRun(shown);
    workspace_.view.set(view);
    workspace_.picks.set(picks);
    workspace_.manualPrices.reset();
    workspace_.manualPrices.choose(manualPrices.chosen[0], 0);
    workspace_.manualPrices.choose(manualPrices.chosen[1], 1);
    workspace_.manualPrices.setAlpha(manualPrices.alpha);
    workspace_.manualPrices.setRule(manualPrices.rule);
    // A branch is found once the search has ended. Waiting at that end would give it away.
    const int index = shown.branch > 0 ? 0 : shown.index;
    workspace_.playback.rewind(index);
    workspace_.playback.seek(index, shown.step);
}

/// The present run goes on, if it is the page's.
void LessonPlayer::startRun(const PageState& shown)
{
    Document& document = workspace_.document;
    const Project wanted = projectOf(source_, shown);
    if (wanted.settings != document.settings() || wanted.steering != document.project().steering) {
        document.setPins(wanted.pins);
        if (shown.pinsPrevious) {
            workspace_.pins.pin();
        }
        document.setRun(wanted.settings, wanted.steering);
    }
    workspace_.run.want(goalOf(lesson_, shown));
    if (ownsDocument_) {
        document.markRunsSaved();
    }
}

bool LessonPlayer::loadInstance(const PageState& shown)
{
    if (loadedInstance_ == shown.instance) {
        return true;
    }
    Document& document = workspace_.document;
    const Project source = sourceOf(lesson_, shown);
    if (ownsDocument_) {
        document.markRunsSaved(); // A fork that was tried on a page goes with that page.
    }
    const bool isUsersOwn = lesson_.embedded.contains(shown.instance) || document.isModified();
    if (isUsersOwn && document.draft() == source.draft) {
        // It keeps its file and its undo history, and gets its runs back at the lesson's end.
        ownsDocument_ = !document.isModified();
        document.setSteering({});
        document.setPins(source.pins);
    } else if (mayReplace_()) {
        const QScopedValueRollback ours(loading_, true);
        document.replace(projectOf(source, shown), {}, {lesson_.path, shown.instance});
        ownsDocument_ = true;
        if (usual_.draft != source.draft) {
            usual_ = source;
            showedNames_ = false;
        }
    } else {
        return false;
    }
    source_ = source;
    loadedInstance_ = shown.instance;
    return true;
}

void LessonPlayer::arriveIfReady()
{
    if (arrived_ || workspace_.run.isWorking()) {
        return;
    }
    arrived_ = true;
    const PageState& shown = pageState();
    Playback& playback = workspace_.playback;
    const int index = indexOf(shown, workspace_.run.history());
    if (shown.branch > 0) {
        playback.rewind(index);
        playback.seekBranch(index);
    }
    Snapshot snapshot = workspace_.snapshot();
    snapshot.index = index;
    // The user may have edited the instance meanwhile, and then the page's prices are not its own.
    snapshot.manualPrices.prices =
        loadedInstance_.isEmpty() ? SetPrices{} : manualPricesOf(shown, source_.draft).prices;
    visits_[page_].numbers.at(revealed_ ? 1 : 0) = numbersOf(snapshot);
    showsOwnPrices_ = hasOwnPrices();
    if (showsOwnPrices_) {
        workspace_.manualPrices.restore(visits_[page_].ownPrices.value());
    } else if (playback.index() == index) {
        workspace_.manualPrices.presetPrices(snapshot.manualPrices.prices);
    }
    emit changed();
}

} // namespace gmst::ui
