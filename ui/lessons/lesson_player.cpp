#include "ui/lessons/lesson_player.h"

#include "core/io/formats.h"
#include "core/io/text.h"
#include "ui/lessons/quantities.h"
#include "ui/words/words.h"

#include <QScopedValueRollback>

namespace gmst::ui {

LessonPlayer::LessonPlayer(Workspace& workspace, std::function<bool()> mayReplace)
    : workspace_(workspace), mayReplace_(std::move(mayReplace))
{
    connect(&workspace.run, &Run::progressed, this, &LessonPlayer::followRun, Qt::QueuedConnection);
    connect(&workspace.document, &Document::changed, this, [this](Document::Change change) {
        if (change != Document::Change::Settings) {
            loadedInstance_.clear();
        }
    });
    // By this signal, because it comes when every part has followed the new document.
    connect(&workspace.document, &Document::replaced, this, [this] {
        if (!loading_) {
            close();
        }
    });
}

void LessonPlayer::start(Lesson lesson, int page)
{
    if (!isOpen()) {
        usersView_ = workspace_.view.get();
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

void LessonPlayer::reload()
{
    open(lesson_.path, page_);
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
    if (!isOpen()) {
        return;
    }
    lesson_ = {};
    arrived_ = true;
    workspace_.view.setLayers(usersView_.layers);
    workspace_.view.setMeasure(usersView_.measure);
    workspace_.view.setPanel(usersView_.panel);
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
    Parts shown = isOpen() ? showing().parts : everyPart();
    if (isOpen() && workspace_.view.get().panel != showing().panel) {
        shown.insert(Part::Panel);
    }
    return shown;
}

void LessonPlayer::predict(int choice)
{
    visits_[page_].prediction = choice;
    go(page_, true);
}

void LessonPlayer::go(int page, bool revealed)
{
    const Showing& shown = lesson_.pages[page].showing(revealed);
    try {
        if (!atLine(shown.line, [&] { return loadInstance(shown); })) {
            return;
        }
        atLine(shown.line, [&] { show(shown); });
    } catch (const ParseError& error) {
        emit failed(qs(error.inFile(lesson_.path.toStdString())));
        return;
    }
    page_ = page;
    revealed_ = revealed;
    visits_[page].answered = revealed;
    arrived_ = extended_ = false;
    workspace_.playback.rewind(shown.index);
    workspace_.playback.seek(shown.index, shown.step);
    setShownText("…");
    failedChecks_.clear();
    emit changed();
    followRun();
}

void LessonPlayer::show(const Showing& shown)
{
    // These two may throw, so they come before any change.
    const View view = viewOf(shown);
    const std::vector<int> picks = picksOf(shown);
    if (shown.settings != workspace_.document.settings()
        || !workspace_.run.saved().steering.empty()) {
        workspace_.pins.clear();
        if (shown.pinsPrevious) {
            workspace_.pins.pin();
        }
        workspace_.document.setSettings(shown.settings);
        workspace_.restart();
    } else if (workspace_.run.hasSearched() && !shown.proves) {
        workspace_.restart();
    }
    workspace_.view.set(view);
    workspace_.picks.set(picks);
}

void LessonPlayer::setShownText(const QString& text)
{
    if (revealed_) {
        visits_[page_].answerText = text;
    } else {
        visits_[page_].text = text;
    }
}

bool LessonPlayer::loadInstance(const Showing& shown)
{
    if (loadedInstance_ != shown.instance) {
        const Draft draft = loadSolvable(shown.instance).instance->draft();
        if (!mayReplace_()) {
            return false;
        }
        const QScopedValueRollback ours(loading_, true);
        workspace_.document.replace({draft, shown.settings}, {}, {lesson_.path, shown.instance});
        loadedInstance_ = shown.instance;
    }
    return true;
}

View LessonPlayer::viewOf(const Showing& shown) const
{
    const Draft& draft = workspace_.document.draft();
    View view{shown.layers, none, false, shown.measure, shown.panel};
    if (!shown.commodity.isEmpty()) {
        view.commodity = draft.findCluster(shown.commodity.toStdString());
        if (view.commodity == none) {
            throw Error("the instance has no cluster " + quote(shown.commodity.toStdString()));
        }
    }
    return view;
}

std::vector<int> LessonPlayer::picksOf(const Showing& shown) const
{
    const Draft& draft = workspace_.document.draft();
    std::map<int, int> pickOf;
    for (const QString& name : shown.picks) {
        const auto node = std::ranges::find(draft.nodes, name.toStdString(), &Node::label);
        if (node == draft.nodes.end()) {
            throw Error("the instance has no node " + quote(name.toStdString()));
        }
        pickOf[node->cluster] = static_cast<int>(node - draft.nodes.begin());
    }
    std::vector<int> picks;
    for (const auto& [cluster, node] : pickOf) {
        picks.push_back(node);
    }
    return picks;
}

void LessonPlayer::fillIn()
{
    const auto quantities = quantitiesOf(workspace_.playback, workspace_.picks);
    QString text = showing().text;
    for (const auto& [name, value] : quantities) {
        text.replace('{' + name + '}', name == "gap" ? gapText(value) : numberText(value));
    }
    setShownText(text);
    for (const Claim& claim : showing().claims) {
        const double found = quantities.empty() ? infinity : quantities.at(claim.quantity);
        if (!claim.holdsFor(found)) {
            failedChecks_.append(QString("The check on line %1 fails: %2 is %3.")
                                     .arg(claim.line)
                                     .arg(claim.quantity, numberText(found)));
        }
    }
}

/// A page may lie beyond where the run stopped by itself, or in its search.
void LessonPlayer::followRun()
{
    Run& run = workspace_.run;
    if (arrived_ || run.isWorking()) {
        return;
    }
    const Showing& shown = showing();
    const bool liesBeyond = shown.index != Playback::end && shown.index >= run.history().size();
    const NextMove move =
        run.nextMove({.proof = shown.proves, .moreIterations = liesBeyond && !extended_});
    if (move == NextMove::Search) {
        run.prove();
    } else if (move == NextMove::Iterate) {
        extended_ = true;
        run.extend(shown.index + 1 - run.history().size());
    } else {
        arrived_ = true;
        fillIn();
        emit changed();
    }
}

} // namespace gmst::ui
