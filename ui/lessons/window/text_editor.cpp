#include "ui/lessons/window/text_editor.h"

#include "ui/lessons/lesson_text.h"
#include "ui/lessons/page_numbers.h"
#include "ui/lessons/rich_text.h"

#include <QEvent>
#include <QMenu>
#include <QTextBlock>
#include <QToolButton>

namespace gmst::ui {

TextEditor::TextEditor(LessonEditor& editor, bool ofAnswer, const QString& name,
                       const QString& hint)
    : editor_(editor), ofAnswer_(ofAnswer)
{
    field_->setAccessibleName(name);
    field_->setPlaceholderText(hint);
    field_->setTabChangesFocus(true);
    field_->installEventFilter(this);
    field_->setFixedHeight(6 * fontMetrics().lineSpacing() + 12);
    preview_->setAccessibleName("Preview of: " + name);
    preview_->setToolTip("What the reader will see");
    preview_->setMargin(6);
    preview_->hide();
    setLayout(columnOf({makeButtons(), field_, preview_}));
    layout()->setContentsMargins({});
    layout()->setSpacing(3);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(field_, &QPlainTextEdit::textChanged, this, [this] {
        editor_.changePage(
            [this](Page& page) { page.state(ofAnswer_).text = field_->toPlainText(); });
    });
    connect(&editor, &LessonEditor::turned, this, [this] {
        const QSignalBlocker quiet(field_);
        field_->setPlainText(hasText() ? editor_.page().state(ofAnswer_).text : QString());
    });
    connect(&editor, &LessonEditor::changed, this, &TextEditor::showPreview);
}

QLayout* TextEditor::makeButtons()
{
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    const auto add = [row](const QString& text, const QString& tip) {
        auto* button = new QToolButton;
        button->setText(text);
        button->setToolTip(tip);
        button->setFocusPolicy(Qt::NoFocus); // Tab leads to the text, where the marks can be typed.
        button->setStyleSheet("padding: 3px 2px");
        row->addWidget(button);
        return button;
    };
    connect(add("Bold", "**Like this**"), &QToolButton::clicked, this,
            [this] { surround("**", "bold"); });
    connect(add("Italic", "*Like this*"), &QToolButton::clicked, this,
            [this] { surround("*", "italic"); });
    connect(add("List", "A line that starts with a hyphen, or with 1."), &QToolButton::clicked,
            this, &TextEditor::startItem);
    connect(
        add("Formula", R"(TeX between dollar signs: x_1, x^2, \alpha, \le, \frac{a}{b}, \sum_{k})"),
        &QToolButton::clicked, this, [this] { surround("$", R"(Z_D \le Z_{UB})"); });
    QToolButton* number = add("Number", "A figure of this page's view, filled in by the solver");
    auto* numbers = new QMenu(number);
    for (const QuantityInfo& quantity : allQuantities()) {
        numbers->addAction(quantity.title, this, [this, &quantity] {
            field_->insertPlainText(QString("{%1}").arg(quantity.word));
            field_->setFocus();
        });
    }
    number->setMenu(numbers);
    number->setPopupMode(QToolButton::InstantPopup);
    row->addStretch();
    return row;
}

void TextEditor::surround(const QString& mark, const QString& sample)
{
    QTextCursor cursor = field_->textCursor();
    const QString selected = cursor.selectedText();
    const QString inner = selected.trimmed().isEmpty() ? sample : selected.trimmed();
    // A mark must touch its text, so selected spaces stay outside it.
    const QString before = selected.startsWith(' ') ? " " : "";
    const int start = cursor.selectionStart() + sizeOf(before) + sizeOf(mark);
    cursor.insertText(before + mark + inner + mark + (selected.endsWith(' ') ? " " : ""));
    cursor.setPosition(start);
    cursor.setPosition(start + sizeOf(inner), QTextCursor::KeepAnchor);
    field_->setTextCursor(cursor);
    field_->setFocus();
}

void TextEditor::startItem()
{
    field_->moveCursor(QTextCursor::StartOfBlock);
    if (!startsBlock(field_->textCursor().block().text())) {
        field_->insertPlainText("- ");
    }
    field_->moveCursor(QTextCursor::EndOfBlock);
    field_->setFocus();
}

/// Return starts the next item of a list, or ends the list after an empty one.
bool TextEditor::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::KeyPress
        || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Return) {
        return false;
    }
    QTextCursor cursor = field_->textCursor();
    const QString line = cursor.block().text();
    if (line == "- ") {
        cursor.select(QTextCursor::LineUnderCursor);
        cursor.removeSelectedText();
    } else if (line.startsWith("- ")) {
        cursor.insertText("\n- ");
    }
    return line.startsWith("- ");
}

void TextEditor::showPreview()
{
    const QString markup = hasText() ? editor_.preview(ofAnswer_) : QString();
    showLessonText(*preview_, markup);
    preview_->setVisible(!markup.trimmed().isEmpty());
}

void TextEditor::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        showPreview(); // The formulas' colour is in the text.
    }
}

} // namespace gmst::ui
