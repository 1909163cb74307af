#pragma once

#include <QStringList>

class QWidget;

// Questions and messages that wait for an answer.
namespace gmst::ui {

/// Asks, and returns the index of the answer. The first is the default, and Escape gives the last.
int ask(QWidget* parent, const QString& question, const QString& detail,
        const QStringList& answers);
void showError(QWidget* parent, const QString& headline, const QString& cause);

/// Asks for a file to write. A name without an extension gets that of the chosen filter.
QString askSavePath(QWidget* parent, const QString& title, const QString& suggestion,
                    const QStringList& filters);
/// A file name without an extension, made from any text.
QString fileNameFrom(const QString& text);

} // namespace gmst::ui
