#pragma once

#include "core/model/settings.h"
#include "core/replay/paper_step.h"
#include "ui/workspace/view.h"

#include <QStringList>

// Guided lessons; docs/teaching.md describes their files.
namespace gmst::ui {

/// A statement about what is on show, which is held against the solver.
struct Claim {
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
enum class Part : std::uint8_t { Figures, Panel, Timeline };
using Parts = std::set<Part>;

inline Parts everyPart()
{
    return {Part::Figures, Part::Panel, Part::Timeline};
}

/// What a lesson puts on show. Each starts as a copy of the one before it.
struct Showing {
    QString instance; ///< A path.
    Settings settings;
    int index = 0; ///< Of the record; may be Playback::end.
    bool proves = false;
    PaperStep step = PaperStep::Whole;
    Layers layers = defaultLayers();
    Parts parts = everyPart();
    Panel panel = Panel::About;
    Measure measure = Measure::Gap;
    QString commodity; ///< A cluster's name.
    QStringList picks; ///< Nodes' names.
    bool pinsPrevious = false;
    QString text; ///< Plain, but for quantities such as {lower} and terms such as [[price]].
    std::vector<Claim> claims;
    int line = 0;
};

struct Page {
    QString title;
    Showing first;
    QString question; ///< Empty on a page that asks nothing.
    QStringList choices;
    int correct = none;
    std::optional<Showing> answer;
    std::map<int, QString> reasons; ///< By choice: why it is right or wrong.

    const Showing& showing(bool revealed) const { return revealed && answer ? *answer : first; }
};

struct Lesson {
    QString title;
    QString path;
    std::vector<Page> pages;
    QString next; ///< The path of the lesson that follows, if one does.
};

/// Throws an Error that names the file, the line and the cause.
Lesson readLesson(const QByteArray& bytes, const QString& path);
Lesson loadLesson(const QString& path);

/// The paths of the lessons that are built in, in the order in which they lead to each other.
QStringList builtInLessons();

} // namespace gmst::ui

template <> struct gmst::Names<gmst::ui::Part> {
    static constexpr std::array words{"figures", "panel", "timeline"};
};
