#pragma once

#include "ui/widgets/background/worker.h"

#include <QLockFile>
#include <QTimer>

#include <optional>

namespace gmst::ui {

/// Keeps a copy of unsaved work in a folder of its own. The copy goes when the work is saved or
/// the window closes, so one that is found without its lock was left by a crash.
class SafetyCopy : public QObject {
    Q_OBJECT
public:
    struct Work {
        /// The content of a file at this path. It is called on another thread.
        std::function<std::string(const QString& path)> text;
        QString origin; ///< The work's own file, if it has one.
    };
    /// Gives nothing while all is saved.
    using Source = std::function<std::optional<Work>()>;

    SafetyCopy(const QString& extension, Source source);
    ~SafetyCopy() override;

    /// The copy follows within a second.
    void noteChange();

    /// The copies left by programs that no longer run, newest first.
    static QStringList orphans(const QString& extension);
    /// The file that an orphan's work came from, if it had one.
    static QString originOf(const QString& orphan);
    static void discard(const QString& orphan);
    /// Call it when the source has taken an orphan's work. It writes this copy and then discards
    /// the orphan, or throws an Error.
    void takeOver(const QString& orphan);

signals:
    void failed(const QString& cause);

private:
    void write();

    Source source_;
    QString path_;
    QLockFile lock_;
    QTimer timer_;
    QTimer renewal_;
    Worker writer_;
};

} // namespace gmst::ui
