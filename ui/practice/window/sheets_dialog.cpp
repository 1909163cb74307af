#include "ui/practice/window/sheets_dialog.h"

#include "core/model/numbers.h"
#include "ui/lessons/courseware/export_folder.h"
#include "ui/practice/exercise.h"
#include "ui/practice/exercise_sheets.h"
#include "ui/widgets/progress.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QFileDialog>

namespace gmst::ui {
namespace {

/// All but the folder.
std::optional<SheetOrder> askWhichSheets(QWidget* window)
{
    QDialog dialog(window);
    dialog.setWindowTitle("Exercise Sheets");
    auto* form = new QFormLayout(&dialog);
    form->addRow(
        plainLabel("Each student gets an instance of their own, and you get one key. The key "
                   "names the seed, which makes the same sheets again."));
    const QSpinBox* count = addField(form, "Students", integerBox(1, mostVariants, 30));
    const QComboBox* level =
        addField(form, "Level", choiceBox({levelTitles.begin(), levelTitles.end()}));
    std::vector<QCheckBox*> parts;
    for (const char* title : partTitles) {
        parts.push_back(new QCheckBox(title));
        parts.back()->setChecked(true);
        form->addRow(parts.size() == 1 ? "Tasks" : "", parts.back());
    }
    const QComboBox* medium =
        addField(form, "Sheets",
                 choiceBox({"On paper, to be graded", "Web pages, which hold their answers"}));
    const QLineEdit* seed = addField(form, "Seed", textField("Seed", "at random"));
    QDialogButtonBox* buttons = dialogButtons(&dialog, "Choose a Folder…");
    form->addRow(buttons);
    const auto givenSeed = [seed] { return parseUnsigned(seed->text().trimmed().toStdString()); };
    const auto allow = [&] {
        buttons->button(QDialogButtonBox::Ok)
            ->setEnabled(std::ranges::any_of(parts, &QCheckBox::isChecked)
                         && (seed->text().isEmpty() || givenSeed()));
    };
    onAnyChange(&dialog, allow);
    QObject::connect(seed, &QLineEdit::textChanged, &dialog, allow);
    if (dialog.exec() != QDialog::Accepted) {
        return std::nullopt;
    }
    SheetOrder order{{}, count->value(), level->currentIndex() + 1, givenSeed()};
    for (const QCheckBox* part : parts) {
        if (!part->isChecked()) {
            order.partsLeftOut.append(part->text());
        }
    }
    order.onPaper = medium->currentIndex() == 0;
    order.asWebPages = !order.onPaper;
    return order;
}

/// False if the user cancels.
bool writeOrAsk(QWidget* window, SheetOrder order)
{
    const auto write = [&] {
        return runWithProgress(window, "Writing the sheets…", [&](const Monitor& monitor) {
            writeExerciseSheets(order, monitor);
        });
    };
    try {
        return write();
    } catch (const ForeignFile& foreign) {
        order.overwrites = ask(window, "Replace your own files in this folder?",
                               qs(foreign.what()) + '.', {"Replace", "Cancel"})
                           == 0;
    }
    return order.overwrites && write();
}

} // namespace

QString askForExerciseSheets(QWidget* window)
{
    std::optional<SheetOrder> order = askWhichSheets(window);
    if (!order) {
        return {};
    }
    order->folder = QFileDialog::getExistingDirectory(window, "A Folder for the Sheets");
    try {
        if (!order->folder.isEmpty() && writeOrAsk(window, *order)) {
            return order->folder;
        }
    } catch (const Error& error) {
        showError(window, "The sheets were not written.", qs(error.what()) + '.');
    }
    return {};
}

} // namespace gmst::ui
