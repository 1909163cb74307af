#include "ui/lessons/lesson_recording.h"

#include "ui/lessons/lesson_player.h"
#include "ui/widgets/background/window_thread.h"

#include <QScopeGuard>

namespace gmst::ui {
namespace {

/// It lives on the window's thread.
struct Backstage {
    Backstage()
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

RecordedShowing recordShowing(const Backstage& backstage, bool isInteractive, const Stop& stop)
{
    while (!onWindowThread([&] { return backstage.isReady(); })) {
        stop.check();
        QCoreApplication::processEvents(); // In case this is the window's thread.
        QThread::msleep(1);
    }
    const LessonPlayer& player = backstage.player;
    const Parts& parts = player.showing().parts;
    const ReaderRights rights{.movesDiagram = isInteractive,
                              .movesCursor = isInteractive && parts.contains(Part::Timeline),
                              .seesAhead = player.isRevealed() || !player.page().answer,
                              .seesFigures = parts.contains(Part::Figures)};
    Snapshot snapshot = onWindowThread([&] { return backstage.workspace.snapshot(); });
    Recording recording = recordView(std::move(snapshot), rights, {stop, {}});
    for (Frame& frame : recording.frames) {
        if (!parts.contains(Part::Panel) || player.showing().view.panel != Panel::Steps) {
            frame.step = {};
        }
    }
    return {player.isRevealed() ? player.answerText() : player.text(), std::move(recording)};
}

} // namespace

RecordedLesson recordLesson(const Lesson& lesson, bool isInteractive, const Monitor& monitor)
{
    auto backstage = onWindowThread([] { return std::make_unique<Backstage>(); });
    const auto clearUp = qScopeGuard([&] { onWindowThread([&] { backstage.reset(); }); });
    LessonPlayer& player = backstage->player;
    RecordedLesson recorded{lesson, {}, {}};
    const auto record = [&] {
        RecordedShowing shown = recordShowing(*backstage, isInteractive, monitor.stop);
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
        RecordedShowing first = record();
        recorded.pages.push_back({player.askedPage(), std::move(first), {}});
        if (page.answer) {
            onWindowThread([&] { player.forward(); });
            recorded.pages.back().answer = record();
        }
    }
    return recorded;
}

} // namespace gmst::ui
