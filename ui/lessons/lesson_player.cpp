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
    connect(&workspace.run(), &Run::progressed, this, &LessonPlayer::followRun,
            Qt::QueuedConnection);
    connect(&workspace.document(), &Document::changed, this, [this](Document::Change change) {
        if (change != Document::Change::Settings) {
            loadedInstance_.clear();
        }
    });
    // By this signal, because it comes when every part has followed the new document.
    connect(&workspace.document(), &Document::replaced, this, [this] {
        if (!loading_) {
            close();
        }
    });
}

void LessonPlayer::start(Lesson lesson, int page)
{
    if (!isOpen()) {
        usersView_ = workspace_.view();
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
    try {
        start(loadLesson(lesson_.path), page_);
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
    workspace_.changeView([this](View& view) {
        view.layers = usersView_.layers;
        view.measure = usersView_.measure;
    });
    emit panelRequested(usersPanel_);
    emit changed();
}

void LessonPlayer::notePanel(Panel panel)
{
    if (!isOpen()) {
        usersPanel_ = panel;
    }
}

void LessonPlayer::forward()
{
    if (page().answer && !revealed_) {
        predict(none);
    } else if (page_ + 1 < sizeOf(lesson_.pages)) {
        go(page_ + 1, false);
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

void LessonPlayer::predict(int choice)
{
    visits_[page_].prediction = choice;
    go(page_, true);
}

void LessonPlayer::go(int page, bool revealed)
{
    const Showing& shown = lesson_.pages[page].showing(revealed);
    try {
        const View view = atLine(
            shown.line, [&] { return loadInstance(shown) ? viewOf(shown) : workspace_.view(); });
        if (loadedInstance_ != shown.instance) {
            return;
        }
        if (shown.settings != workspace_.document().settings()
            || !workspace_.run().hints().empty()) {
            workspace_.clearPins();
            if (shown.pinsPrevious) {
                workspace_.pinRun();
            }
            workspace_.document().setSettings(shown.settings);
            workspace_.restart();
        } else if (workspace_.run().hasSearched() && !shown.proves) {
            workspace_.restart();
        }
        emit panelRequested(shown.panel);
        workspace_.changeView([&](View& present) { present = view; });
    } catch (const ParseError& error) {
        emit failed(qs(error.inFile(lesson_.path.toStdString())));
        return;
    }
    page_ = page;
    revealed_ = revealed;
    visits_[page].answered = revealed;
    arrived_ = extended_ = false;
    workspace_.playback().rewind(shown.index);
    workspace_.playback().seek(shown.index, shown.step);
    shownText() = "…";
    failedChecks_.clear();
    emit changed();
    followRun();
}

bool LessonPlayer::loadInstance(const Showing& shown)
{
    if (loadedInstance_ != shown.instance) {
        const Draft draft = loadSolvable(shown.instance).instance->draft();
        if (!mayReplace_()) {
            return false;
        }
        const QScopedValueRollback ours(loading_, true);
        workspace_.document().replace({draft, shown.settings}, {}, {lesson_.path, shown.instance});
        loadedInstance_ = shown.instance;
    }
    return true;
}

View LessonPlayer::viewOf(const Showing& shown) const
{
    const Draft& draft = workspace_.draft();
    View view{shown.layers, none, {}, false, shown.measure};
    if (!shown.commodity.isEmpty()) {
        view.commodity = draft.findCluster(shown.commodity.toStdString());
        if (view.commodity == none) {
            throw Error("the instance has no cluster " + quote(shown.commodity.toStdString()));
        }
    }
    std::map<int, int> pickOf;
    for (const QString& name : shown.picks) {
        const auto node = std::ranges::find(draft.nodes, name.toStdString(), &Node::label);
        if (node == draft.nodes.end()) {
            throw Error("the instance has no node " + quote(name.toStdString()));
        }
        pickOf[node->cluster] = static_cast<int>(node - draft.nodes.begin());
    }
    for (const auto& [cluster, node] : pickOf) {
        view.picks.push_back(node);
    }
    return view;
}

void LessonPlayer::fillIn()
{
    const auto quantities = quantitiesOf(workspace_);
    QString& text = shownText() = showing().text;
    for (const auto& [name, value] : quantities) {
        text.replace('{' + name + '}', name == "gap" ? gapText(value) : numberText(value));
    }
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
    Run& run = workspace_.run();
    if (arrived_ || run.isWorking()) {
        return;
    }
    const Showing& shown = showing();
    const bool stalled = run.outcome().result.status == Status::Stalled;
    if (shown.proves && run.canProve()) {
        run.prove();
    } else if (shown.index != Playback::end && shown.index >= run.history().size() && stalled
               && run.canExtend() && !std::exchange(extended_, true)) {
        run.extend(shown.index + 1 - run.history().size());
    } else {
        arrived_ = true;
        fillIn();
        emit changed();
    }
}

} // namespace gmst::ui
