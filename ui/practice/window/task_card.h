#pragma once

#include "ui/practice/exercise.h"
#include "ui/widgets/widgets.h"

namespace gmst::ui {

/// One task, with its fields and its marking.
class TaskCard : public QFrame {
    Q_OBJECT
public:
    TaskCard(ExerciseTask task, int number);

    const ExerciseTask& task() const { return task_; }
    bool isSolved() const { return isSolved_; }
    /// Solved at the first check, without the working.
    bool isSolvedUnaided() const { return isSolved_ && !wasHelped_; }
    bool asksArcs() const { return !task_.blanks.front().arcs.empty(); }
    /// Those that the task gives, or that the student has chosen.
    std::vector<Edge> arcs() const;
    /// Does nothing if no field offers the arc.
    void chooseArc(Edge arc);
    void focusFirstField() { fields_.front()->setFocus(); }

signals:
    void solved();
    void arcsChanged();

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeField(const Blank& blank);
    QString givenIn(int blank) const;
    QStringList givenInAll() const;
    void showVerdict();
    void check();

    ExerciseTask task_;
    std::vector<QWidget*> fields_; ///< By blank.
    QPushButton* check_ = pushButton("Check", "primary");
    QPushButton* showWorking_ = pushButton("Show the Working");
    QLabel* faults_ = plainLabel({}, "warning");
    QLabel* right_ = plainLabel("✓  Right.", "heading");
    QLabel* working_ = plainLabel({}, "verdict");
    QStringList solution_; ///< What was given when it was marked right.
    bool isSolved_ = false;
    bool wasHelped_ = false;
};

} // namespace gmst::ui
