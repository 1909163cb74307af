#pragma once

#include "ui/lessons/lesson.h"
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
    /// Takes the student's prediction, and reveals the answer.
    void predict(int choice);
    void predictNumber(const QString& typed);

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
    /// A choice of `askedPage`, or `none`.
    int prediction() const;
    const QString& typedNumber() const { return visits_[page_].typed; }
    const PageState& pageState() const { return page().state(revealed_); }
    /// What the page shows, and a panel that the reader has asked for. With no lesson, everything.
    Parts parts() const;
    /// Whether the solver has got to what the page shows.
    bool hasArrived() const { return arrived_; }
    /// The page's text and its answer's, with the solver's numbers filled in.
    QString text() const { return visits_[page_].text; }
    QString answerText() const { return visits_[page_].answerText; }
    /// The page with the numbers from before the reveal in its question, choices and reasons.
    /// Once a number's answer has arrived, two choices follow its slips: the right number, and an
    /// empty one that stands for all others.
    Page askedPage() const;
    /// What each quantity is on the page or the answer that is on show, once it has arrived.
    const std::map<QString, QString>& numbers() const { return numbers_; }
    /// A sentence for each @check on show that the solver contradicts.
    const QStringList& failedChecks() const { return failedChecks_; }

signals:
    void changed();
    void failed(const QString& cause);

private:
    struct Visit {
        QString text;
        QString answerText;
        std::map<QString, QString> numbers;
        bool answered = false;
        int prediction = none;
        QString typed;
        std::optional<double> rightNumber;
        std::optional<ManualPriceState> ownPrices;
    };

    void open(const QString& path, int page);
    void end(bool keepsInstance);
    void keepOwnPrices();
    void setShownText(const QString& text);
    void go(int page, bool revealed);
    bool loadInstance(const PageState& shown);
    void startRun(const PageState& shown);
    void placeCursor();
    void show(const PageState& shown, bool awaitsAnswer);
    void followRun();
    void fillIn();

    Workspace& workspace_;
    std::function<bool()> mayReplace_;
    Lesson lesson_;
    int page_ = 0;
    bool revealed_ = false;

    bool arrived_ = true;
    bool extended_ = false; ///< Whether the run has been extended to reach this page.
    bool placed_ = false;   ///< Whether the cursor and the page's own prices are in place.
    bool showsOwnPrices_ = false;
    SetPrices prices_;
    std::map<QString, QString> numbers_;
    std::vector<Visit> visits_; ///< By page.
    QStringList failedChecks_;
    QString loadedInstance_;
    Project source_; ///< What that instance's file holds.
    Project usual_;  ///< That instance as it is without the lesson.
    bool loading_ = false;
    bool showedNames_ = false;
    View usersView_;
};

} // namespace gmst::ui
