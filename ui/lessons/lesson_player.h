#pragma once

#include "ui/lessons/lesson.h"

namespace gmst::ui {

/// Walks through a lesson, and sets the workspace to what each page shows.
class LessonPlayer : public QObject {
    Q_OBJECT
public:
    /// `mayReplace` is asked before the document's content is replaced.
    LessonPlayer(Workspace& workspace, std::function<bool()> mayReplace);

    void start(Lesson lesson);
    void close();
    bool isOpen() const { return !lesson_.pages.empty(); }

    /// Reveals the answer if it is still hidden, and otherwise turns the page.
    void forward();
    void back();
    /// Takes the student's prediction, and reveals the answer.
    void predict(int choice);

    const Lesson& lesson() const { return lesson_; }
    int pageIndex() const { return page_; }
    const Page& page() const { return lesson_.pages[page_]; }
    bool isRevealed() const { return revealed_; }
    bool isFinished() const
    {
        return page_ + 1 == sizeOf(lesson_.pages) && (revealed_ || !page().answer);
    }
    int prediction() const { return prediction_; }
    const Showing& showing() const;
    /// Whether the solver has got to what the page shows.
    bool hasArrived() const { return arrived_; }
    /// The page's text and its answer's, with the solver's numbers filled in.
    QString text() const { return texts_[0]; }
    QString answerText() const { return texts_[1]; }

signals:
    void changed();
    void panelRequested(gmst::ui::Panel panel);
    void failed(const QString& cause);

private:
    void go(int page, bool revealed);
    bool loadInstance(const Showing& shown);
    View viewOf(const Showing& shown) const;
    void followRun();
    void fillText();

    Workspace& workspace_;
    std::function<bool()> mayReplace_;
    Lesson lesson_;
    int page_ = 0;
    bool revealed_ = false;
    int prediction_ = none;
    bool arrived_ = true;
    bool extended_ = false;
    std::array<QString, 2> texts_;
    QString loadedInstance_;
};

} // namespace gmst::ui
