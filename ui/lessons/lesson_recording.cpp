#include "ui/lessons/lesson_recording.h"

#include "ui/lessons/lesson_player.h"
#include "ui/widgets/background/window_thread.h"

#include <QScopeGuard>

namespace gmst::ui {
namespace {

/// It lives on the window's thread.
struct HiddenPlayer {
    HiddenPlayer()
    {
        QObject::connect(&player, &LessonPlayer::failed,
                         [this](const QString& cause) { failure = cause; });
    }

    bool isReady() const
    {
        if (!failure.isEmpty()) {
            throw Error(failure.toStdString());
        }
        return player.hasArrived() && !workspace.pins.isRestoring();
    }

    Workspace workspace;
    LessonPlayer player{workspace, [] { return true; }};
    QString failure;
};

RecordedState recordState(const HiddenPlayer& hidden, bool isInteractive, const Stop& stop)
{
    while (!onWindowThread([&] { return hidden.isReady(); })) {
        stop.check();
        QCoreApplication::processEvents(); // In case this is the window's thread.
        QThread::msleep(1);
    }
    const LessonPlayer& player = hidden.player;
    const Parts& parts = player.pageState().parts;
    const ReaderRights rights{.movesDiagram = isInteractive,
                              .movesCursor = isInteractive && parts.contains(Part::Timeline),
                              .seesAhead = player.isRevealed() || !player.page().answer,
                              .seesFigures = parts.contains(Part::Figures)};
    Snapshot snapshot = onWindowThread([&] { return hidden.workspace.snapshot(); });
    Recording recording = recordView(std::move(snapshot), rights, {stop, {}});
    if (player.pageState().view.panel == Panel::YourTurn) {
        recording.note = "To pick nodes by clicking, open this lesson in GMST Explorer.";
    }
    if (!player.pageState().showsPicture) {
        recording = {};
        recording.frames.resize(1);
    }
    for (Frame& frame : recording.frames) {
        if (!parts.contains(Part::Panel) || player.pageState().view.panel != Panel::Steps) {
            frame.step = {};
        }
    }
    return {player.isRevealed() ? player.answerText() : player.text(), std::move(recording)};
}

} // namespace

RecordedLesson recordLesson(const Lesson& lesson, bool isInteractive, const Monitor& monitor)
{
    auto hidden = onWindowThread([] { return std::make_unique<HiddenPlayer>(); });
    const auto clearUp = qScopeGuard([&] { onWindowThread([&] { hidden.reset(); }); });
    LessonPlayer& player = hidden->player;
    RecordedLesson recorded{lesson, {}, {}};
    const auto record = [&] {
        RecordedState shown = recordState(*hidden, isInteractive, monitor.stop);
        for (const QString& check : player.failedChecks()) {
            recorded.warnings.push_back(check.toStdString());
        }
        return shown;
    };
    for (const Page& page : lesson.pages) {
        monitor.report(1.0 * sizeOf(recorded.pages) / sizeOf(lesson.pages));
        onWindowThread([&] {
            if (recorded.pages.empty()) {
                player.start(lesson);
            } else {
                player.forward();
            }
        });
        RecordedState first = record();
        recorded.pages.push_back({player.askedPage(), std::move(first), {}});
        if (page.answer) {
            onWindowThread([&] { player.forward(); });
            recorded.pages.back().answer = record();
            recorded.pages.back().asked = player.askedPage(); // Now it has a number's answer.
        }
    }
    return recorded;
}

} // namespace gmst::ui
