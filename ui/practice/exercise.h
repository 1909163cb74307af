#pragma once

#include "core/io/reading/project.h"
#include "core/model/random.h"
#include "ui/words/blank.h"

#include <array>

// An instance to work by hand, with its questions. The window, the sheet and the web page all show
// this one description. Its long texts are markup, as in lessons.
namespace gmst::ui {

/// A cell of a form holds a plain text or a blank.
struct FormCell {
    QString text;
    int blank = none;
};

struct ExerciseTask {
    QString title;
    QString text;
    std::vector<std::vector<FormCell>> form{};
    std::vector<Blank> blanks{};
    QString working{};
    std::vector<Edge> tree{}; ///< The arcs that the picture may show once the student has got here.
    QString reminder{}; ///< Earlier answers that it needs, which the window has scrolled away.

    /// Returns its cell. Of the slips that give one wrong answer, the student is told all.
    FormCell add(Blank blank);
    /// A row with the blank's name before it.
    void addRow(const Blank& blank);
};

/// Tasks that build on each other.
struct ExercisePart {
    QString title;
    std::vector<ExerciseTask> tasks;
};

struct Exercise {
    Project project; ///< Its settings make the run that the tasks ask about.
    QString problem;
    QString costs; ///< The instance in words, and its table.
    QString rules;
    std::vector<ExercisePart> parts;
};

/// For each level, from 1 up.
inline constexpr std::array levelTitles{"Level 1: three clusters", "Level 2: four clusters"};
inline constexpr std::array partTitles{"Two iterations", "Feasible and optimal",
                                       "Elimination and branching"};

Exercise makeExercise(Random& random, int level = 1);

} // namespace gmst::ui
