#pragma once

#include <QStringList>

#include <functional>

class QWidget;

// Questions and messages that wait for an answer.
namespace gmst::ui {

/// Asks, and returns the index of the answer. The first is the default, and Escape gives the last.
int ask(QWidget* parent, const QString& question, const QString& detail,
        const QStringList& answers);
void showError(QWidget* parent, const QString& headline, const QString& cause);

/// Asks whether to save or discard changes. Returns false if the user cancels, or `save` fails.
bool askToSave(QWidget* window, const QString& question, const QString& detail,
               const std::function<bool()>& save);
/// Asks whether to restore a safety copy that a crash left, and discards it if the user says so.
bool askToRestore(QWidget* window, const QString& question, const QString& content,
                  const QString& orphan, const std::function<void()>& discard);
void showSaveError(QWidget* window, const std::exception& error);

/// Asks for a file to write. A name without an extension gets that of the chosen filter.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters);
/// A file name without an extension, made from any text.
QString fileNameFrom(const QString& text);

} // namespace gmst::ui
