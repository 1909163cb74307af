#include "ui/lessons/window/callout_editor.h"

#include "ui/lessons/lesson_names.h"
#include "ui/lessons/window/lesson_panel.h"

#include <QDialog>
#include <QLineEdit>

namespace gmst::ui {

CalloutEditor::CalloutEditor(LessonEditor& editor, bool ofAnswer)
    : editor_(editor), ofAnswer_(ofAnswer)
{
    QPushButton* add =
        commandButton(ofAnswer ? "Add a Callout to the Answer…" : "Add a Callout…",
                      "Point at a node or an edge, with a few words", [this] { askToAdd(); });
    column_->setContentsMargins({});
    column_->addWidget(add, 0, Qt::AlignLeft);
    connect(&editor, &LessonEditor::turned, this, &CalloutEditor::fillRows);
}

void CalloutEditor::fillRows()
{
    if (rows_ != nullptr) {
        rows_->hide();
        std::exchange(rows_, nullptr)->deleteLater();
    }
    if (!editor_.isOpen() || editor_.page().state(ofAnswer_).pointers.empty()) {
        return;
    }
    auto* grid = new QGridLayout;
    rows_ = widgetOf(grid);
    int row = 0;
    for (const auto& [node, otherEnd, note] : editor_.page().state(ofAnswer_).pointers) {
        const QString target = node + (otherEnd.isEmpty() ? "" : " to " + otherEnd);
        auto* words = new QLineEdit(note);
        words->setAccessibleName("Callout on " + target);
        QToolButton* remove = closeButton("Remove the callout on " + target);
        grid->addWidget(plainLabel(target), row, 0);
        grid->addWidget(words, row, 1);
        grid->addWidget(remove, row, 2);
        connect(words, &QLineEdit::textEdited, this, [this, row](const QString& text) {
            editor_.changeCallouts(ofAnswer_, [&](auto& all) { all[row].note = text; });
        });
        connect(remove, &QToolButton::clicked, this, [this, row] {
            editor_.changeCallouts(ofAnswer_, [&](auto& all) { all.erase(all.begin() + row); });
            fillRows();
        });
        ++row;
    }
    column_->insertWidget(0, rows_);
}

void CalloutEditor::askToAdd()
{
    const Document* document = editor_.documentShowing(ofAnswer_);
    if (document == nullptr) {
        return;
    }
    const Draft& draft = document->draft();
    QStringList names;
    for (const Node& node : draft.nodes) {
        names.append(qs(node.label()));
    }
    QDialog dialog(this);
    dialog.setWindowTitle("Add a Callout");
    auto* form = new QFormLayout(&dialog);
    QComboBox* from = addField(form, "Node", choiceBox(names));
    QComboBox* to = addField(form, "Edge to", choiceBox(QStringList{"(none)"} + names));
    const QLineEdit* words = addField(form, "Words", new QLineEdit);
    form->addRow(dialogButtons(&dialog, "Add"));
    const std::vector<int>& selected = document->selection();
    from->setCurrentIndex(selected.empty() ? 0 : selected.front());
    to->setCurrentIndex(selected.size() == 2 ? selected.back() + 1 : 0);
    if (dialog.exec() == QDialog::Accepted) {
        const int node = from->currentIndex();
        const int end = to->currentIndex() - 1;
        editor_.changeCallouts(ofAnswer_, [&](auto& all) {
            all.push_back({referenceToNode(draft, node),
                           end < 0 || end == node ? QString() : referenceToNode(draft, end),
                           words->text()});
        });
        fillRows();
    }
}

} // namespace gmst::ui
