#pragma once

#include "core/io/reading/project.h"
#include "core/model/settings.h"
#include "core/replay/paper_step.h"
#include "ui/words/blank.h"
#include "ui/workspace/document/samples.h"
#include "ui/workspace/view.h"

#include <QStringList>

// Guided lessons; docs/teaching.md describes their files.
namespace gmst::ui {

/// A line such as "@check lower > 12". The player warns if the solver contradicts it.
struct PageCheck {
    QString quantity;
    QChar relation; ///< One of <, = and >.
    double value = 0;
    int line = 0;

    bool holdsFor(double found) const
    {
        const bool equal = std::abs(found - value) < 1e-3;
        return relation == '=' ? equal : !equal && (found < value) == (relation == '<');
    }
};

/// What a page may show beside its text, the canvas and the charts.
enum class Part : std::uint8_t { Figures, Panel, Timeline, Controls, Tools };
using Parts = std::set<Part>;

inline Parts everyPart()
{
    return {Part::Figures, Part::Panel, Part::Timeline, Part::Controls, Part::Tools};
}

/// A price on a diagram's axis, by the names of its cluster and its node.
struct NamedPrice {
    QString commodity;
    QString node;
    std::optional<double> value; ///< Unset: the solver's.
};

struct NamedPointer {
    QString node;
    QString otherEnd; ///< For an edge.
    QString note;
};

/// What a page shows, either before or after its answer is revealed. Each state starts as the
/// `successor` of the one before it.
struct PageState {
    QString instance; ///< A path, or `embeddedPrefix` and a name.
    Settings settings;
    int index = 0; ///< Of the record; may be Playback::end.
    bool proves = false;
    int branch = 0; ///< With `proves`: of the search, from 1. Zero is its end.
    PaperStep step = PaperStep::Whole;
    View view;         ///< Without its commodity and pointers, which are kept by name below.
    QString commodity; ///< A cluster's name.
    QStringList picks; ///< Nodes' names.
    Parts parts = everyPart();
    bool showsPicture = true; ///< Otherwise the page is text alone.

    // The next state does not inherit the rest.
    std::vector<NamedPointer> pointers;
    std::vector<NamedPrice> prices;
    std::optional<double> triedAlpha;
    std::optional<StepRuleKind> triedRule;
    bool pinsPrevious = false;
    QString text; ///< Markup (see rich_text.h), with quantities such as {lower}.
    std::vector<PageCheck> checks;
    int line = 0;

    PageState successor() const;
};

struct Page {
    QString title;
    PageState first;
    QString question{}; ///< Empty on a page that asks nothing.
    std::optional<PageState> answer{};
    std::optional<Blank> blank{}; ///< Unset if the question is open. Its causes are markup.
    /// If the reader types the answer: a number, or the name of a quantity of the answer's view.
    /// `askedPageOf` puts its value in the blank.
    QString number{};

    bool asksNumber() const { return !number.isEmpty(); }
    QStringList choices() const { return blank ? blank->options : QStringList(); }
    const PageState& state(bool revealed) const { return revealed && answer ? *answer : first; }
    PageState& state(bool revealed) { return revealed && answer ? *answer : first; }
};

struct Lesson {
    QString title;
    QString path;
    std::vector<Page> pages;
    /// From format 2 on, its text has markup, and its questions may name quantities too.
    bool hasMarkup = true;
    QString next;                        ///< The path of the lesson that follows, if one does.
    std::map<QString, Project> embedded; ///< By their `PageState::instance`.
    /// Names a formula's unknown command, with the file and the line. The editor can save such a
    /// lesson, so the window must still open it.
    std::string fault{};

    /// Empty for a new lesson, and for a built-in one, which cannot be written to.
    QString ownFile() const { return isBuiltIn(path) ? QString() : path; }
};

inline constexpr QLatin1String embeddedPrefix("embedded:");

/// The path that "lesson:NAME" stands for. Any other text is a path already.
QString lessonPathOf(const QString& name);

/// Throws an Error that names the file, the line and the cause.
Lesson readLesson(const QByteArray& bytes, const QString& path);
/// It throws the lesson's `fault` too.
Lesson loadLesson(const QString& path);
/// A lesson, and those that it leads to, each once.
std::vector<Lesson> loadCourse(const QString& first);

/// The path of the built-in lesson that leads to all the others.
inline constexpr auto firstLessonPath = ":/resources/lessons/1-the-problem.lesson";

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Part> {
    static constexpr std::array words{"figures", "panel", "timeline", "controls", "tools"};
};
