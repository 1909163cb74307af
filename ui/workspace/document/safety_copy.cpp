#include "ui/workspace/document/safety_copy.h"

#include "core/io/text/disk.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

#include <exception>
#include <filesystem>

namespace gmst::ui {
namespace {

/// A running program renews the date of its lock, so that another computer with the same home
/// folder can tell that it still runs.
constexpr std::chrono::seconds lockRenewal(5);
constexpr std::chrono::seconds lockLifetime(60);

QDir recoveryFolder()
{
    return {QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/recovery"};
}

/// Beside a copy: the path of the work's own file, in UTF-8.
QString originFile(const QString& copy)
{
    return copy + ".origin";
}

/// Both files are whole before either is replaced. Otherwise a full disk could leave the older copy
/// under the name of another file.
void writeCopy(const SafetyCopy::Work& work, const QString& path)
{
    AtomicFile copy(path);
    copy.write(work.text(path));
    writeAtomically(originFile(path), work.origin.toStdString());
    copy.commit();
}

/// Whatever a lock's file says, Qt leaves it alone while the system knows of a process that holds
/// it.
bool isAbandoned(const QString& copy)
{
    QLockFile lock(copy + ".lock");
    lock.setStaleLockTime(lockLifetime);
    // A power cut can leave the file empty.
    if (!lock.getLockInfo(nullptr, nullptr, nullptr)) {
        lock.removeStaleLockFile();
    }
    return lock.tryLock();
}

} // namespace

SafetyCopy::SafetyCopy(const QString& extension, Source source)
    : source_(std::move(source)),
      path_(
          recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + '.' + extension)),
      lock_(path_ + ".lock")
{
    timer_.setSingleShot(true);
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, &SafetyCopy::write);
    connect(&renewal_, &QTimer::timeout, this, [this] {
        std::error_code ignored; // There is no lock until the first copy is written.
        std::filesystem::last_write_time(lock_.fileName().toStdU16String(),
                                         std::filesystem::file_time_type::clock::now(), ignored);
    });
    renewal_.start(lockRenewal);
}

void SafetyCopy::noteChange()
{
    if (!timer_.isActive()) {
        timer_.start();
    }
}

SafetyCopy::~SafetyCopy()
{
    disconnect(); // A failure of the last copy no longer matters.
    writer_.finishWithin(-1);
    // An exception that ends the program is a crash, which the copy is for.
    if (std::uncaught_exceptions() == 0) {
        discard(path_);
    }
}

QStringList SafetyCopy::orphans(const QString& extension)
{
    QStringList found;
    for (const QFileInfo& file :
         recoveryFolder().entryInfoList({"*." + extension}, QDir::Files, QDir::Time)) {
        if (isAbandoned(file.filePath())) {
            found.append(file.filePath());
        }
    }
    return found;
}

QString SafetyCopy::originOf(const QString& orphan)
{
    const QString file = originFile(orphan);
    return QFile::exists(file) ? QString::fromUtf8(readBytes(file)) : QString();
}

void SafetyCopy::discard(const QString& orphan)
{
    QFile::remove(orphan);
    QFile::remove(originFile(orphan));
}

void SafetyCopy::takeOver(const QString& orphan)
{
    writer_.finishWithin(-1);
    lock_.tryLock();
    writeCopy(source_().value(), path_);
    discard(orphan);
}

void SafetyCopy::write()
{
    if (writer_.isBusy()) {
        timer_.start();
        return;
    }
    const auto unsaved = source_();
    if (!unsaved) {
        discard(path_);
        return;
    }
    if (!lock_.isLocked() && recoveryFolder().mkpath(".")) {
        lock_.tryLock();
    }
    const auto work = [unsaved, path = path_](const Stop& /*stop*/) { writeCopy(*unsaved, path); };
    writer_.start(work, [this](const auto& done) {
        try {
            done.get();
        } catch (const Error& error) {
            emit failed(error.what());
        }
    });
}

} // namespace gmst::ui
