#include "ui/practice/window/sheets_dialog.h"

#include "ui/practice/exercise_sheets.h"
#include "ui/widgets/progress.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/widgets.h"

#include <QFileDialog>

namespace gmst::ui {

QString askForExerciseSheets(QWidget* window)
{
    QDialog dialog(window);
    dialog.setWindowTitle("Exercise Sheets");
    auto* form = new QFormLayout(&dialog);
    form->addRow(plainLabel(
        "Each student gets an instance of their own, as a PDF and as a web page that marks itself. "
        "You get one key. The same seed makes the same sheets."));
    const QSpinBox* count = addField(form, "Students", integerBox(1, mostVariants, 30));
    const QSpinBox* seed = addField(form, "Seed", integerBox(0, 1'000'000'000, 1));
    form->addRow(dialogButtons(&dialog, "Choose a Folder…"));
    if (dialog.exec() != QDialog::Accepted) {
        return {};
    }
    QString folder = QFileDialog::getExistingDirectory(window, "A Folder for the Sheets");
    const auto mayWrite = [&] {
        return QDir(folder)
                   .entryList({"[0-9]*.gmst", "[0-9]*.pdf", "[0-9]*.html", "key.csv", "key.pdf"})
                   .isEmpty()
               || ask(window, "Replace the files in this folder?",
                      "The sheets take the names 1.pdf, key.pdf and so on.", {"Replace", "Cancel"})
                      == 0;
    };
    const auto write = [&, variants = count->value(),
                        first = seed->value()](const Monitor& monitor) {
        writeExerciseSheets(folder, variants, first, monitor);
    };
    try {
        if (!folder.isEmpty() && mayWrite()
            && runWithProgress(window, "Writing the sheets…", write)) {
            return folder;
        }
    } catch (const Error& error) {
        showError(window, "The sheets were not all written.", qs(error.what()) + '.');
    }
    return {};
}

} // namespace gmst::ui
