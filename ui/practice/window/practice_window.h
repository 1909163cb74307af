#pragma once

#include "ui/practice/window/arc_picker.h"
#include "ui/practice/window/task_card.h"
#include "ui/workspace/appearance.h"

#include <QTabWidget>

namespace gmst::ui {

/// An exercise to work by hand. Each task appears once the one before it is right. It is a window
/// of its own, so that the student's document and lesson stay as they are.
class PracticeWindow : public QWidget {
    Q_OBJECT
public:
    PracticeWindow(const Appearance& appearance, std::uint64_t seed);

    const Exercise& exercise() const { return exercise_; }

signals:
    /// The student wants to see the solver's run.
    void opened(const gmst::Project& project);

private:
    void askForAnother();
    void startAnother();
    void showTexts();
    QWidget* makePart(const ExercisePart& part, int& number);
    /// The last that has appeared in the part on show.
    TaskCard* presentCard() const;
    void followCards();

    Random random_;
    Exercise exercise_;
    ArcPicker* picker_;
    int level_ = 1;
    QComboBox* levels_ = choiceBox({levelTitles.begin(), levelTitles.end()});
    QLabel* problem_ = plainLabel();
    QLabel* costs_ = plainLabel();
    QLabel* rules_ = plainLabel();
    QLabel* score_ = plainLabel({}, "muted");
    QTabWidget* parts_ = new QTabWidget;
};

} // namespace gmst::ui
