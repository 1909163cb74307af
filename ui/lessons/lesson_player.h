#pragma once

#include "ui/lessons/page_numbers.h"
#include "ui/workspace/workspace.h"

namespace gmst::ui {

/// Walks through a lesson, and sets the workspace to what each page shows.
class LessonPlayer : public QObject {
    Q_OBJECT
public:
    /// `mayReplace` is asked before the document's content is replaced.
    LessonPlayer(Workspace& workspace, std::function<bool()> mayReplace);

    void start(Lesson lesson, int page = 0);
    /// Reads the file again, and stays on the page. A fault in its text changes nothing.
    void reload() { open(lesson_.path, page_); }
    /// Gives the user back the layers, the charts and the panel that they had before the lesson,
    /// and the instance its own settings and pins. It also happens when anything else replaces the
    /// document.
    void close();
    bool isOpen() const { return !lesson_.pages.empty(); }

    /// Reveals the answer if it is still hidden, and otherwise turns the page. After the last page
    /// it opens the next lesson, or ends this one.
    void forward();
    /// Undoes `forward`.
    void back();
    /// Takes what the student typed, or a choice's place, and reveals the answer.
    void predict(const QString& given);
    /// Likewise, but `forward` reveals it.
    void setPrediction(const QString& given) { visits_[page_].given = given; }

    /// An answer leaves the reader's own prices on show. They can switch to the page's, and back.
    bool hasOwnPrices() const;
    bool showsOwnPrices() const { return showsOwnPrices_; }
    void toggleOwnPrices();

    /// Goes on with a copy of the lesson's file, which `reload` then reads.
    void setPath(const QString& path) { lesson_.path = path; }

    const Lesson& lesson() const { return lesson_; }
    int pageIndex() const { return page_; }
    const Page& page() const { return lesson_.pages[page_]; }
    bool isRevealed() const { return revealed_; }
    bool isFinished() const
    {
        return page_ + 1 == sizeOf(lesson_.pages) && (revealed_ || !page().answer);
    }
    /// Empty if the student gave none.
    const QString& prediction() const { return visits_[page_].given; }
    const PageState& pageState() const { return page().state(revealed_); }
    /// What the page shows, and a panel that the reader has asked for. With no lesson, everything.
    Parts parts() const;
    /// Whether the solver has got to what the page shows.
    bool hasArrived() const { return arrived_; }
    /// The page's text and its answer's, with the solver's numbers filled in.
    QString text() const { return textOf(false); }
    QString answerText() const { return textOf(true); }
    /// See `askedPageOf`.
    Page askedPage() const;
    /// A sentence for each @check on show that the solver contradicts.
    QStringList failedChecks() const;

signals:
    void changed();
    void failed(const QString& cause);

private:
    struct Visit {
        std::array<PageNumbers, 2>
            numbers; ///< Before and after the reveal, once they have arrived.
        bool answered = false;
        QString given;
        std::optional<ManualPriceState> ownPrices;
    };

    void open(const QString& path, int page);
    void end(bool keepsInstance);
    void keepOwnPrices();
    QString textOf(bool revealed) const;
    void go(int page, bool revealed);
    bool loadInstance(const PageState& shown);
    void startRun(const PageState& shown);
    void show(const Page& page, bool revealed);
    void arriveIfReady();

    Workspace& workspace_;
    std::function<bool()> mayReplace_;
    Lesson lesson_;
    int page_ = 0;
    bool revealed_ = false;

    bool arrived_ = true;
    bool showsOwnPrices_ = false;
    std::vector<Visit> visits_; ///< By page.
    QString loadedInstance_;
    Project source_; ///< What that instance's file holds.
    Project usual_;  ///< That instance as it is without the lesson.
    bool loading_ = false;
    bool ownsDocument_ = false; ///< Whether none of the document's runs is unsaved work.
    bool showedNames_ = false;
    View usersView_;
};

} // namespace gmst::ui
