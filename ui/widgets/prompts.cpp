#include "ui/widgets/prompts.h"

#include <QDateTime>
#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QRegularExpression>

namespace gmst::ui {
namespace {

int showMessage(QWidget* parent, QMessageBox::Icon icon, const QString& headline,
                const QString& detail, const QStringList& answers)
{
    QMessageBox box(icon, "GMST Explorer", headline + (detail.isEmpty() ? "" : "\n\n" + detail),
                    QMessageBox::NoButton, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton*> buttons;
    for (const QString& answer : answers) {
        buttons.append(box.addButton(answer, QMessageBox::ActionRole));
    }
    box.setDefaultButton(qobject_cast<QPushButton*>(buttons.front()));
    box.setEscapeButton(buttons.back());
    box.exec();
    const qsizetype clicked = buttons.indexOf(box.clickedButton());
    return static_cast<int>(clicked < 0 ? buttons.size() - 1 : clicked);
}

} // namespace

int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& answers)
{
    return showMessage(parent, QMessageBox::NoIcon, question, detail, answers);
}

void showError(QWidget* parent, const QString& headline, const QString& cause)
{
    showMessage(parent, QMessageBox::Warning, headline, cause, {"OK"});
}

bool askToSave(QWidget* window, const QString& question, const QString& detail,
               const std::function<bool()>& save)
{
    const int answer = ask(window, question, detail, {"Save", "Discard", "Cancel"});
    return answer == 0 ? save() : answer == 1;
}

void showSaveError(QWidget* window, const std::exception& error)
{
    showError(window, "Nothing was saved, and any older file is as it was.",
              QString::fromUtf8(error.what()) + '.');
}

bool askToRestore(QWidget* window, const QString& question, const QString& content,
                  const QString& orphan, const std::function<void()>& discard)
{
    const QString when = QLocale().toString(QFileInfo(orphan).lastModified(), QLocale::ShortFormat);
    const int answer = ask(window, question, content + ", from " + when + '.',
                           {"Restore", "Discard", "Ask Next Time"});
    if (answer == 1) {
        discard();
    }
    return answer == 0;
}

QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters)
{
    QFileDialog dialog(parent, title, suggestion);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto followFilter = [&](const QString& filter) {
        static const QRegularExpression extension(R"(\*\.(\w+))");
        dialog.setDefaultSuffix(extension.match(filter).captured(1));
    };
    followFilter(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, followFilter);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QString fileNameFrom(const QString& text)
{
    static const QRegularExpression unsafe(R"([^\w-]+)",
                                           QRegularExpression::UseUnicodePropertiesOption);
    return text.isEmpty() ? "untitled" : text.left(60).replace(unsafe, "-");
}

} // namespace gmst::ui
