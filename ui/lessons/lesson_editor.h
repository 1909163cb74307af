#pragma once

#include "ui/lessons/lesson_player.h"

namespace gmst::ui {

/// A lesson that is being written. Its pages are taken from what the window shows.
class LessonEditor : public QObject {
    Q_OBJECT
public:
    /// `mayReplace` is asked before a page replaces a document that the lesson does not hold, and
    /// `mayUnpin` before it replaces pinned runs that no page has.
    LessonEditor(Workspace& workspace, std::function<bool()> mayReplace,
                 std::function<bool()> mayUnpin);

    /// A lesson whose one page is the present view. Nothing happens if that cannot be a page.
    void startNew();
    void open(Lesson lesson, int page = 0);
    void close();
    bool isOpen() const { return !lesson_.pages.empty(); }

    const Lesson& lesson() const { return lesson_; }
    int pageIndex() const { return page_; }
    const Page& page() const { return lesson_.pages[page_]; }
    bool isModified() const { return modified_; }
    void markSaved(const QString& path);
    void markUnsaved();
    /// Whether the document has no file of its own, and the lesson holds a copy of its instance.
    /// Then it is saved, or given up, with the lesson.
    bool holdsDocument() const;

    void setTitle(const QString& title);
    /// For the page's words and its question.
    void changePage(const std::function<void(Page&)>& change);
    /// For the page and its answer alike.
    void setPart(Part part, bool shown);
    void setShowsPicture(bool shown);
    /// The window follows, if it shows that page's instance.
    void changeCallouts(bool ofAnswer,
                        const std::function<void(std::vector<NamedPointer>&)>& change);
    /// The window's document, once it holds the instance of the page or its answer. Null if the
    /// user would rather keep what it holds.
    const Document* documentShowing(bool ofAnswer);
    void addQuestion();
    void removeQuestion();

    /// After the present page.
    void addView();
    /// The page, or its answer, shows the present view from now on.
    void takeView(bool forAnswer);
    /// Sets the window to what the page, or its answer, shows.
    void showView(bool ofAnswer);
    /// Stops showing a page in the window, so that another player may use it.
    void stopShowingPage() { windowPlayer_.close(); }
    void turnTo(int page);
    /// `direction` is 1 or -1.
    void movePage(int direction);
    /// Does nothing to a lesson's only page.
    void removePage();

    /// The page's text, or its answer's, with the numbers that the reader will see.
    QString preview(bool ofAnswer) const;

signals:
    /// Another lesson, page or order of pages, or a question came or went.
    void turned();
    /// Any change, also of the words or of whether there is something to save.
    void changed();
    void message(const QString& text);

private:
    std::optional<PageState> presentView(Lesson& lesson);
    bool windowShows(const PageState& shown) const;
    void afterEditing();
    void afterTurning();

    Workspace& workspace_;
    std::function<bool()> mayUnpin_;
    std::vector<SavedRun>
        pagesPins_; ///< Those that the window had when a page was last taken or shown.
    Lesson lesson_;
    int page_ = 0;
    bool modified_ = false;
    LessonPlayer windowPlayer_;

    /// Before and after the reveal. They are computed, so they do not depend on what the window
    /// shows.
    std::array<PageNumbers, 2> numbers_;
    Worker worker_;
};

} // namespace gmst::ui
