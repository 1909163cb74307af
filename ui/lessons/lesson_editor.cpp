#include "ui/lessons/lesson_editor.h"

#include "ui/lessons/lesson_capture.h"
#include "ui/lessons/lesson_names.h"
#include "ui/lessons/page_snapshot.h"
#include "ui/words/words.h"

namespace gmst::ui {

LessonEditor::LessonEditor(Workspace& workspace, std::function<bool()> mayReplace,
                           std::function<bool()> mayUnpin)
    : workspace_(workspace), mayUnpin_(std::move(mayUnpin)),
      windowPlayer_(workspace, [this, mayReplace = std::move(mayReplace)] {
          return holdsDocument() || mayReplace();
      })
{
    connect(&windowPlayer_, &LessonPlayer::failed, this, &LessonEditor::message);
}

std::optional<PageState> LessonEditor::presentView(Lesson& lesson)
{
    try {
        pagesPins_ = workspace_.document.project().pins;
        return captureView(workspace_, lesson);
    } catch (const Error& error) {
        emit message(asSentence(qs(error.what())));
        return std::nullopt;
    }
}

void LessonEditor::startNew()
{
    Lesson fresh;
    if (const auto shown = presentView(fresh)) {
        fresh.pages.emplace_back().first = *shown;
        lesson_ = fresh;
        page_ = 0;
        modified_ = !lesson_.embedded.empty(); // The lesson now holds the user's drawing.
        afterTurning();
    }
}

void LessonEditor::open(Lesson lesson, int page)
{
    lesson_ = std::move(lesson);
    lesson_.hasMarkup = true;
    pagesPins_ = workspace_.document.project().pins;
    modified_ = false;
    turnTo(page);
}

void LessonEditor::close()
{
    lesson_ = {};
    modified_ = false;
    windowPlayer_.close();
    workspace_.view.setPointers({});
    worker_.abandon();
    emit turned();
    emit changed();
}

void LessonEditor::markSaved(const QString& path)
{
    lesson_.path = path;
    modified_ = false;
    emit changed();
}

void LessonEditor::markUnsaved()
{
    modified_ = true;
    emit changed();
}

bool LessonEditor::holdsDocument() const
{
    return workspace_.document.path().isEmpty() && holdsDraft(lesson_, workspace_.document.draft());
}

void LessonEditor::setTitle(const QString& title)
{
    lesson_.title = title;
    markUnsaved();
}

void LessonEditor::changePage(const std::function<void(Page&)>& change)
{
    change(lesson_.pages[page_]);
    markUnsaved();
}

void LessonEditor::setPart(Part part, bool shown)
{
    changePage([=](Page& page) {
        for (PageState* each : {&page.first, &page.state(true)}) {
            each->parts.erase(part);
            if (shown) {
                each->parts.insert(part);
            }
        }
    });
}

void LessonEditor::setShowsPicture(bool shown)
{
    changePage(
        [=](Page& page) { page.first.showsPicture = page.state(true).showsPicture = shown; });
}

bool LessonEditor::windowShows(const PageState& shown) const
{
    try {
        return sourceOf(lesson_, shown).draft == workspace_.document.draft();
    } catch (const Error&) {
        return false;
    }
}

const Document* LessonEditor::documentShowing(bool ofAnswer)
{
    if (!windowShows(page().state(ofAnswer))) {
        showView(ofAnswer);
    }
    return windowShows(page().state(ofAnswer)) ? &workspace_.document : nullptr;
}

void LessonEditor::changeCallouts(bool ofAnswer,
                                  const std::function<void(std::vector<NamedPointer>&)>& change)
{
    changePage([&](Page& page) { change(page.state(ofAnswer).pointers); });
    if (const PageState& shown = page().state(ofAnswer); windowShows(shown)) {
        try {
            workspace_.view.setPointers(pointersOf(shown, workspace_.document.draft()));
        } catch (const Error& error) {
            emit message(asSentence(qs(error.what())));
        }
    }
}

void LessonEditor::addQuestion()
{
    Page& asking = lesson_.pages[page_];
    asking.answer = asking.first;
    asking.answer->text.clear();
    asking.answer->checks.clear();
    afterEditing();
}

void LessonEditor::removeQuestion()
{
    Page plain;
    plain.title = page().title;
    plain.first = page().first;
    lesson_.pages[page_] = plain;
    afterEditing();
}

void LessonEditor::addView()
{
    if (const auto shown = presentView(lesson_)) {
        ++page_;
        lesson_.pages.emplace(lesson_.pages.begin() + page_)->first = *shown;
        afterEditing();
    }
}

void LessonEditor::takeView(bool forAnswer)
{
    if (auto shown = presentView(lesson_)) {
        PageState& target = lesson_.pages[page_].state(forAnswer);
        // What the author wrote or arranged stays, but another panel is there to be seen.
        const bool showsPanel =
            (shown->view.panel == target.view.panel ? target : *shown).parts.contains(Part::Panel);
        shown->parts = target.parts;
        shown->parts.erase(Part::Panel);
        if (showsPanel) {
            shown->parts.insert(Part::Panel);
        }
        if (shown->instance == target.instance) {
            shown->pointers = target.pointers;
        }
        shown->showsPicture = target.showsPicture;
        shown->text = target.text;
        shown->checks = target.checks;
        target = *shown;
        afterEditing();
    }
}

void LessonEditor::showView(bool ofAnswer)
{
    const auto isNew = [this](const SavedRun& pin) {
        return std::ranges::count(pagesPins_, pin) == 0;
    };
    if (std::ranges::any_of(workspace_.document.project().pins, isNew) && !mayUnpin_()) {
        return;
    }
    windowPlayer_.start(lesson_, page_);
    if (ofAnswer && windowPlayer_.isOpen()) {
        windowPlayer_.predict({});
    }
    pagesPins_ = workspace_.document.project().pins;
}

void LessonEditor::turnTo(int page)
{
    page_ = std::clamp(page, 0, sizeOf(lesson_.pages) - 1);
    afterTurning();
    showView(false);
}

void LessonEditor::movePage(int direction)
{
    const int place = std::clamp(page_ + direction, 0, sizeOf(lesson_.pages) - 1);
    std::swap(lesson_.pages[page_], lesson_.pages[place]);
    page_ = place;
    afterEditing();
}

void LessonEditor::removePage()
{
    if (lesson_.pages.size() > 1) {
        lesson_.pages.erase(lesson_.pages.begin() + page_);
        modified_ = true;
        turnTo(page_);
    }
}

void LessonEditor::afterEditing()
{
    modified_ = true;
    afterTurning();
}

void LessonEditor::afterTurning()
{
    numbers_ = {};
    worker_.start(
        [lesson = lesson_, page = page_](const Stop& stop) {
            std::array<PageNumbers, 2> numbers{numbersOf(snapshotOf(lesson, page, false, stop))};
            if (lesson.pages[page].answer) {
                numbers[1] = numbersOf(snapshotOf(lesson, page, true, stop));
            }
            return numbers;
        },
        [this](const auto& numbers) {
            try {
                numbers_ = numbers.get();
                emit changed();
            } catch (const Error& error) {
                emit message(qs(error.what()));
            }
        });
    emit turned();
    emit changed();
}

QString LessonEditor::preview(bool ofAnswer) const
{
    return filledIn(page().state(ofAnswer).text, numbers_.at(ofAnswer ? 1 : 0));
}

} // namespace gmst::ui
