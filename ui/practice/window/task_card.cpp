#include "ui/practice/window/task_card.h"

#include "ui/lessons/lesson_text.h"

#include <QKeyEvent>
#include <QStyle>

namespace gmst::ui {

TaskCard::TaskCard(ExerciseTask task, int number) : task_(std::move(task))
{
    setProperty("role", "card");
    setAccessibleName(task_.title);
    for (const Blank& blank : task_.blanks) {
        fields_.push_back(makeField(blank));
    }
    auto* grid = new QGridLayout;
    for (int row = 0; row < sizeOf(task_.form); ++row) {
        for (int place = 0; place < sizeOf(task_.form[row]); ++place) {
            const FormCell& cell = task_.form[row][place];
            grid->addWidget(
                cell.blank == none ? new QLabel(cell.text) : fields_[cell.blank], row, place,
                place == 0 || task_.form[row].size() == 2 ? Qt::AlignLeft : Qt::AlignHCenter);
        }
    }
    grid->setColumnStretch(grid->columnCount(), 1);
    right_->setWordWrap(false);
    QLabel* text = plainLabel();
    auto* column = new QVBoxLayout(this);
    column->addWidget(plainLabel(QString::number(number) + ". " + task_.title, "heading"));
    column->addWidget(text);
    if (!task_.reminder.isEmpty()) {
        column->addWidget(plainLabel(task_.reminder, "muted"));
    }
    addItems(column, {grid, rowOf({check_, right_, showWorking_, spareRoom}), faults_, working_});
    showLessonText(*text,
                   task_.text
                       + (asksArcs()
                              ? " In the picture, click where an arc starts and then where it ends."
                              : ""));
    showLessonText(*working_, task_.working);
    faults_->setAccessibleName("What is wrong");
    for (QLabel* label : {faults_, right_, working_}) {
        label->hide();
    }
    connect(check_, &QPushButton::clicked, this, &TaskCard::check);
    connect(showWorking_, &QPushButton::clicked, this, [this] {
        wasHelped_ = wasHelped_ || !isSolved_;
        working_->setVisible(working_->isHidden());
        showWorking_->setText(working_->isHidden() ? "Show the Working" : "Hide the Working");
    });
}

QWidget* TaskCard::makeField(const Blank& blank)
{
    if (!blank.options.isEmpty()) {
        QComboBox* box = choiceBox(blank.options);
        box->setAccessibleName(blank.name);
        box->setCurrentIndex(-1);
        connect(box, &QComboBox::currentIndexChanged, this, &TaskCard::arcsChanged);
        connect(box, &QComboBox::currentIndexChanged, this, &TaskCard::showVerdict);
        return box;
    }
    QLineEdit* field = textField(blank.name);
    field->setAlignment(Qt::AlignRight);
    field->setFixedWidth(fontMetrics().horizontalAdvance("−0000.0"));
    connect(field, &QLineEdit::textChanged, this, &TaskCard::showVerdict);
    return field;
}

QString TaskCard::givenIn(int blank) const
{
    if (const auto* box = qobject_cast<QComboBox*>(fields_[blank])) {
        return box->currentIndex() < 0 ? QString() : QString::number(box->currentIndex());
    }
    return qobject_cast<QLineEdit*>(fields_[blank])->text().trimmed();
}

QStringList TaskCard::givenInAll() const
{
    QStringList given;
    for (int blank = 0; blank < sizeOf(fields_); ++blank) {
        given.append(givenIn(blank));
    }
    return given;
}

std::vector<Edge> TaskCard::arcs() const
{
    std::vector<Edge> chosen = task_.tree;
    for (int blank = 0; asksArcs() && blank < sizeOf(fields_); ++blank) {
        if (const QString option = givenIn(blank); !option.isEmpty()) {
            chosen.push_back(task_.blanks[blank].arcs[option.toInt()]);
        }
    }
    return chosen;
}

void TaskCard::chooseArc(Edge arc)
{
    for (int blank = 0; blank < sizeOf(fields_); ++blank) {
        const std::vector<Edge>& offered = task_.blanks[blank].arcs;
        if (const auto found = std::ranges::find(offered, arc); found != offered.end()) {
            qobject_cast<QComboBox*>(fields_[blank])
                ->setCurrentIndex(static_cast<int>(found - offered.begin()));
        }
    }
}

/// Return goes to the first empty field, or checks if there is none.
void TaskCard::keyPressEvent(QKeyEvent* event)
{
    if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QFrame::keyPressEvent(event);
        return;
    }
    if (const auto empty = givenInAll().indexOf(QString()); empty >= 0) {
        fields_[empty]->setFocus();
    } else {
        check();
    }
}

/// A solved task's fields ignore the mouse and the keys, but a screen reader can still set them.
void TaskCard::showVerdict()
{
    right_->setVisible(isSolved_ && givenInAll() == solution_);
}

void TaskCard::check()
{
    if (isSolved_) {
        return;
    }
    QStringList faults;
    for (int blank = 0; blank < sizeOf(fields_); ++blank) {
        const QString fault = task_.blanks[blank].faultIn(givenIn(blank));
        if (!fault.isEmpty() && !givenIn(blank).isEmpty()) {
            faults.append("✗  " + task_.blanks[blank].name + ": " + fault);
            wasHelped_ = true;
        }
        fields_[blank]->setProperty("role", fault.isEmpty() ? "" : "wrong");
        style()->polish(fields_[blank]);
    }
    if (givenInAll().contains(QString())) {
        faults.append("Fill in every field, also where the answer is 0.");
    }
    faults_->setText(faults.join('\n'));
    faults_->setVisible(!faults.isEmpty());
    isSolved_ = faults.isEmpty();
    if (!isSolved_) {
        return;
    }
    for (QWidget* field : fields_) {
        field->setAttribute(
            Qt::WA_TransparentForMouseEvents); // Disabled, it would be hard to read.
        field->setFocusPolicy(Qt::NoFocus);
    }
    solution_ = givenInAll();
    showWorking_->setFocus();
    check_->hide();
    showVerdict();
    emit solved();
}

} // namespace gmst::ui
