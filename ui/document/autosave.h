#pragma once

#include "ui/background/worker.h"
#include "ui/document/document.h"

#include <QLockFile>
#include <QTimer>

namespace gmst::ui {

/// Keeps a copy of unsaved work in a folder of its own. The copy goes when the work is saved or
/// the window closes, so one that is found without its lock was left by a crash.
class Autosave : public QObject {
    Q_OBJECT
public:
    explicit Autosave(Document& document);
    ~Autosave() override;

    /// The copies left by programs that no longer run, newest first.
    static QStringList orphans();
    /// The file that an orphan's work came from, if it had one.
    static QString originOf(const QString& orphan);
    static void discard(const QString& orphan);
    /// Takes an orphan's work into the document. Throws an Error if it cannot be read.
    void adopt(const QString& orphan);

signals:
    void failed(const QString& cause);

private:
    void write();

    Document& document_;
    QString path_;
    QLockFile lock_;
    QTimer timer_;
    Worker writer_;
};

} // namespace gmst::ui
