#include "ui/document/autosave.h"

#include "core/io/disk.h"
#include "core/io/formats.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace gmst::ui {
namespace {

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
}

/// Beside a copy: the path of the document's own file, in UTF-8.
QString originFile(const QString& copy)
{
    return copy + ".origin";
}

void writeCopy(const Project& project, const QString& origin, const QString& path)
{
    writeAtomically(originFile(path), origin.toStdString());
    writeAtomically(path, formatProject(project, path).text);
}

} // namespace

Autosave::Autosave(Document& document)
    : document_(document),
      path_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".gmst")),
      lock_(path_ + ".lock")
{
    timer_.setSingleShot(true);
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &Autosave::write);
    const auto schedule = [this] {
        if (!timer_.isActive()) {
            timer_.start();
        }
    };
    connect(&document, &Document::changed, this, schedule);
    connect(&document, &Document::fileStateChanged, this, schedule);
}

Autosave::~Autosave()
{
    disconnect(); // A failure of the last copy no longer matters.
    writer_.finishWithin(-1);
    discard(path_);
}

QStringList Autosave::orphans()
{
    QStringList found;
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({"*.gmst"}, QDir::Files, QDir::Time)) {
        QLockFile lock(file.filePath() + ".lock");
        lock.setStaleLockTime(0); // Only its owner's death makes a lock stale, not its age.
        if (lock.tryLock()) {
            found.append(file.filePath());
        }
    }
    return found;
}

QString Autosave::originOf(const QString& orphan)
{
    const QString file = originFile(orphan);
    return QFile::exists(file) ? QString::fromUtf8(readBytes(file)) : QString();
}

void Autosave::discard(const QString& orphan)
{
    QFile::remove(orphan);
    QFile::remove(originFile(orphan));
}

void Autosave::adopt(const QString& orphan)
{
    document_.replace(loadProject(orphan).project, originOf(orphan));
    document_.markUnsaved();
    writer_.finishWithin(-1);
    lock_.tryLock();
    writeCopy(document_.project(), document_.path(), path_);
    discard(orphan);
}

void Autosave::write()
{
    if (writer_.isBusy()) {
        timer_.start();
        return;
    }
    if (!document_.isModified()) {
        discard(path_);
        return;
    }
    if (!lock_.isLocked() && recoveryFolder().mkpath(".")) {
        lock_.tryLock();
    }
    const auto work = [project = document_.project(), origin = document_.path(),
                       path = path_](const Stop& /*stop*/) { writeCopy(project, origin, path); };
    writer_.start(work, [this](const auto& done) {
        try {
            done.get();
        } catch (const Error& error) {
            emit failed(error.what());
        }
    });
}

} // namespace gmst::ui
