#include "ui/lessons/window/question_editor.h"

#include "core/model/numbers.h"
#include "ui/lessons/page_numbers.h"
#include "ui/lessons/window/callout_editor.h"
#include "ui/lessons/window/text_editor.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

QString positionWords(const PageState& shown)
{
    if (shown.proves) {
        return shown.branch > 0 ? "Branch " + QString::number(shown.branch) : "The proof";
    }
    return shown.index == Playback::end ? "The end"
                                        : "Iteration " + QString::number(shown.index + 1);
}

} // namespace

QLayout* viewButtons(LessonEditor& editor, bool ofAnswer)
{
    const QString owner = ofAnswer ? "answer" : "page";
    QPushButton* show = commandButton("Show It", "Set the window to what this " + owner + " shows",
                                      [&editor, ofAnswer] { editor.showView(ofAnswer); });
    show->setAccessibleName("Show the " + owner + "'s view");
    QPushButton* take =
        commandButton("Use This View", "This " + owner + " will show what the window shows now",
                      [&editor, ofAnswer] { editor.takeView(ofAnswer); });
    take->setAccessibleName("Use this view for the " + owner);
    QLabel* place = plainLabel({}, "muted");
    QObject::connect(&editor, &LessonEditor::turned, place, [&editor, place, ofAnswer] {
        place->setText(editor.isOpen() ? positionWords(editor.page().state(ofAnswer)) : QString());
    });
    QBoxLayout* row = rowOf({{place, 1}, show, take});
    row->setSpacing(4);
    return row;
}

QuestionEditor::QuestionEditor(LessonEditor& editor) : editor_(editor)
{
    kind_->setAccessibleName("How it is answered");
    number_->setAccessibleName("The right number");
    number_->setEditable(true);
    number_->lineEdit()->setAccessibleName("A number of your own");
    number_->setFocusPolicy(Qt::StrongFocus);
    number_->setCompleter(nullptr); // Or a typed 1 would turn into a title that starts with it.
    number_->setToolTip("The right number: choose one of the solver's, or type your own");
    number_->setInsertPolicy(QComboBox::NoInsert);
    number_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    for (const QuantityInfo& quantity : allQuantities()) {
        number_->addItem(quantity.title, quantity.word);
    }
    number_->setCurrentIndex(number_->findData("lower"));
    grid_->setSpacing(3);
    auto* answer =
        new TextEditor(editor, true, "Answer's text", "What the reader is told after answering");
    setLayout(
        columnOf({question_, kind_, number_, help_, grid_, plainLabel("The answer", "heading"),
                  viewButtons(editor, true), answer, new CalloutEditor(editor, true)}));
    layout()->setContentsMargins({});
    setFocusProxy(question_);
    setTabOrder(question_, kind_);
    setTabOrder(kind_, number_);
    connect(kind_, &QComboBox::activated, this, &QuestionEditor::storeFields);
    connect(number_, &QComboBox::editTextChanged, this, &QuestionEditor::storeFields);
    connect(question_, &QLineEdit::textEdited, this, &QuestionEditor::storeFields);
    connect(&editor, &LessonEditor::turned, this, &QuestionEditor::fillFields);
}

void QuestionEditor::addChoiceRow()
{
    const int place = sizeOf(rows_);
    const QString name = "Choice " + QString::number(place + 1);
    const ChoiceRow row{new QRadioButton, textField(name),
                        textField("Reason for " + name.toLower(), "Why (optional)")};
    row.correct->setAccessibleName(name + " is right");
    grid_->addWidget(row.correct, place, 0);
    grid_->addWidget(row.text, place, 1);
    grid_->addWidget(row.reason, place, 2);
    setTabOrder(rows_.empty() ? static_cast<QWidget*>(number_) : rows_.back().reason, row.correct);
    setTabOrder(row.correct, row.text);
    setTabOrder(row.text, row.reason);
    connect(row.correct, &QRadioButton::clicked, this, &QuestionEditor::storeFields);
    connect(row.text, &QLineEdit::textEdited, this, &QuestionEditor::storeFields);
    connect(row.reason, &QLineEdit::textEdited, this, &QuestionEditor::storeFields);
    rows_.push_back(row);
}

void QuestionEditor::fillFields()
{
    if (!editor_.isOpen() || !editor_.page().answer) {
        return;
    }
    const Page& page = editor_.page();
    question_->setText(page.question);
    kind_->setCurrentIndex(page.asksNumber() ? 1 : 0);
    if (page.asksNumber()) {
        const QSignalBlocker quiet(number_);
        const int quantity = number_->findData(page.number);
        number_->setEditText(quantity < 0 ? page.number : number_->itemText(quantity));
    }
    const Blank blank = page.blank.value_or(Blank());
    while (rows_.size() <= blank.slips.size()) {
        addChoiceRow();
    }
    for (const ChoiceRow& row : rows_) {
        row.text->clear();
        row.reason->clear();
    }
    for (std::size_t row = 0; const auto& [value, cause] : blank.slips) {
        rows_[row].text->setText(page.asksNumber() ? qs(toText(value)) : blank.textOf(value));
        rows_[row++].reason->setText(cause);
    }
    rows_[static_cast<std::size_t>(blank.answer)].correct->setChecked(true);
    showRowsInUse();
}

void QuestionEditor::storeFields()
{
    editor_.changePage([this](Page& page) {
        page.question = question_->text();
        page.blank.reset();
        page.number.clear();
        if (asksNumber()) {
            storeNumber(page);
        } else {
            storeChoices(page);
        }
    });
    showRowsInUse();
}

void QuestionEditor::storeChoices(Page& page) const
{
    Blank blank;
    for (const ChoiceRow& row : rows_) {
        // The right choice stays even while it is empty, so that no other becomes right unseen.
        if (row.correct->isChecked() || !row.text->text().trimmed().isEmpty()) {
            blank.addOption(row.text->text(), row.correct->isChecked(), row.reason->text());
        }
    }
    if (!blank.options.join("").trimmed().isEmpty()) {
        page.blank = blank;
    }
}

/// While the right number is unfinished, the question is an open one.
void QuestionEditor::storeNumber(Page& page) const
{
    const int quantity = number_->findText(number_->currentText());
    const QString number =
        quantity < 0 ? number_->currentText().trimmed() : number_->itemData(quantity).toString();
    if (!isNumberToAskFor(number)) {
        return;
    }
    page.number = number;
    Blank& blank = page.blank.emplace();
    for (const ChoiceRow& row : rows_) {
        if (const auto slip = parseNumber(row.text->text().trimmed().toStdString())) {
            blank.slips.emplace_back(*slip, row.reason->text());
        }
    }
}

void QuestionEditor::showRowsInUse()
{
    number_->setVisible(asksNumber());
    if (!asksNumber()) {
        help_->setText("Mark the right choice. With no choices, the question is open.");
    } else if (editor_.page().asksNumber()) {
        help_->setText("The right number is the solver's in the answer's view, or one that you "
                       "type. Below, explain wrong numbers that you expect.");
    } else {
        help_->setText("That is no number, so the question is open for now.");
    }
    int shown = 2;
    for (int choice = 0; choice < sizeOf(rows_); ++choice) {
        if (!rows_[choice].text->text().isEmpty() || rows_[choice].correct->isChecked()) {
            shown = std::max(shown, choice + 2);
        }
    }
    while (sizeOf(rows_) < shown) {
        addChoiceRow();
    }
    for (int choice = 0; choice < sizeOf(rows_); ++choice) {
        rows_[choice].correct->setVisible(choice < shown && !asksNumber());
        rows_[choice].text->setPlaceholderText(asksNumber() ? "A wrong number"
                                                            : rows_[choice].text->accessibleName());
        rows_[choice].text->setVisible(choice < shown);
        rows_[choice].reason->setVisible(choice < shown);
    }
}

} // namespace gmst::ui
