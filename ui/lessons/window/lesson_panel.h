#pragma once

#include "ui/lessons/lesson_player.h"
#include "ui/widgets/widgets.h"

#include <QToolButton>

namespace gmst::ui {

/// The cross in the corner of a lesson's panel.
QToolButton* closeButton(const QString& name);

/// The open lesson's page. It shows only while a lesson is open.
class LessonPanel : public QWidget {
    Q_OBJECT
public:
    explicit LessonPanel(LessonPlayer& player);

signals:
    void editRequested();

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void addMarkedAnswers(const Blank& blank);
    void showChoices();
    void showNumberField();
    void checkNumber();

    LessonPlayer& player_;
    QLabel* place_ = plainLabel({}, "muted");
    QToolButton* edit_ = new QToolButton;
    QLabel* title_ = plainLabel({}, "heading");
    QLabel* text_ = plainLabel();
    QLabel* question_ = plainLabel({}, "heading");
    QVBoxLayout* choices_ = new QVBoxLayout;
    QLineEdit* number_ = textField("Your number", "Type a number");
    QPushButton* check_ = pushButton("Check");
    QWidget* typing_ = widgetOf(rowOf({number_, check_}));
    QLabel* unreadable_ = plainLabel(Blank().faultIn({}), "warning");
    QLabel* whosePrices_ =
        plainLabel("The picture still shows the prices that you set.", "warning");
    QPushButton* ownPrices_ = pushButton({});
    QLabel* answer_ = plainLabel({}, "verdict");
    QLabel* failedChecks_ = plainLabel({}, "warning");
    QPushButton* back_ = pushButton("Back");
    QPushButton* forward_ = pushButton("Next", "primary");
};

} // namespace gmst::ui
