#include "ui/lessons/lesson_recording.h"

#include "ui/lessons/page_numbers.h"
#include "ui/lessons/page_snapshot.h"

namespace gmst::ui {
namespace {

Recording recordState(const PageState& shown, Snapshot snapshot, bool isInteractive,
                      const Stop& stop)
{
    if (!shown.showsPicture) {
        Recording blank;
        blank.frames.resize(1);
        return blank;
    }
    const Parts& parts = shown.parts;
    const ReaderRights rights{.movesDiagram = isInteractive,
                              .movesCursor = isInteractive && parts.contains(Part::Timeline),
                              .seesFigures = parts.contains(Part::Figures)};
    Recording recording = recordView(std::move(snapshot), rights, {stop, {}});
    for (Frame& frame : recording.frames) {
        if (!parts.contains(Part::Panel) || shown.view.panel != Panel::Steps) {
            frame.step = {};
        }
    }
    return recording;
}

} // namespace

RecordedLesson recordLesson(const Lesson& lesson, bool isInteractive, const Monitor& monitor)
{
    RecordedLesson recorded{lesson, {}, {}};
    for (int page = 0; page < sizeOf(lesson.pages); ++page) {
        monitor.report(1.0 * page / sizeOf(lesson.pages));
        const auto record = [&](bool revealed, PageNumbers& numbers) {
            const PageState& shown = lesson.pages[page].state(revealed);
            Snapshot snapshot = snapshotOf(lesson, page, revealed, monitor.stop);
            numbers = numbersOf(snapshot);
            for (const QString& check : failedChecksOf(shown, numbers)) {
                recorded.warnings.push_back(check.toStdString());
            }
            return RecordedState{
                filledIn(shown.text, numbers, isInteractive ? Medium::Web : Medium::Paper),
                recordState(shown, std::move(snapshot), isInteractive, monitor.stop)};
        };
        PageNumbers numbers;
        PageNumbers ofAnswer;
        RecordedPage& made = recorded.pages.emplace_back();
        made.first = record(false, numbers);
        if (lesson.pages[page].answer) {
            made.answer = record(true, ofAnswer);
        }
        made.asked = askedPageOf(lesson, page, numbers, ofAnswer);
    }
    return recorded;
}

} // namespace gmst::ui
