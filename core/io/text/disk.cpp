#include "core/io/text/disk.h"

#include "core/model/limits.h"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>
#include <QTemporaryFile>

#include <cerrno>

namespace gmst {
namespace {

/// Windows cannot replace a file that a spreadsheet or a viewer holds, and only says "Access is
/// denied".
QString withHint(const QFileDevice& file)
{
    QString cause = file.errorString().trimmed();
#ifdef _WIN32
    if (QFileInfo::exists(file.fileName())) {
        cause = (cause.endsWith('.') ? cause.chopped(1) : cause)
                + ". If another program has it open, close it there and try again";
    }
#endif
    return cause;
}

} // namespace

InputFile::InputFile(const QString& path)
    : name_(path), file_(path == standardStream ? QString() : path)
{
    const bool isPiped = path == standardStream;
    if (!isPiped && QFileInfo(path).isDir()) {
        fail("it is a folder");
    }
    if (!(isPiped ? file_.open(asBinary(inputDescriptor), QIODevice::ReadOnly)
                  : file_.open(QIODevice::ReadOnly))) {
        fail(file_.errorString());
    }
}

QByteArray InputFile::nextPiece()
{
    constexpr qint64 pieceBytes = 1 << 20;
    QByteArray piece = file_.read(pieceBytes);
    if (file_.error() != QFile::NoError) {
        fail(file_.errorString());
    }
    return piece;
}

void InputFile::fail(const QString& cause) const
{
    throw Error((name_ + ": cannot be read: " + cause).toStdString());
}

QByteArray readBytes(const QString& path)
{
    const QString tooLarge =
        QString("it is beyond the limit of %1 MB for a file").arg(limits::fileBytes >> 20);
    InputFile file(path);
    if (file.size() > limits::fileBytes) {
        file.fail(tooLarge);
    }
    QByteArray bytes;
    bytes.reserve(file.size());
    for (QByteArray piece = file.nextPiece(); !piece.isEmpty(); piece = file.nextPiece()) {
        if (bytes.size() + piece.size() > limits::fileBytes) {
            file.fail(tooLarge);
        }
        bytes += piece;
    }
    return bytes;
}

bool writeWhole(QFileDevice& file, std::string_view bytes)
{
    // A write that fills the disk is short and names no cause; the next one fails with it.
    while (!bytes.empty()) {
        const qint64 written = file.write(bytes.data(), std::ssize(bytes));
        if (written <= 0) {
            return false;
        }
        bytes.remove_prefix(written);
    }
    return true;
}

AtomicFile::AtomicFile(const QString& path) : name_(path)
{
    // Unbuffered, so that a full disk shows at the write that meets it.
    QIODevice::OpenMode mode = QIODevice::WriteOnly | QIODevice::Unbuffered;
    const Destination destination(path);
    if (destination.descriptor) {
        auto stream = std::make_unique<QFile>();
        if (!stream->open(asBinary(*destination.descriptor), mode)) {
            fail(stream->errorString());
        }
        file_ = std::move(stream);
        return;
    }
    if (QFileInfo(destination.path).isDir()) {
        fail("it is a folder");
    }
    if (destination.isStream) {
        file_ = std::make_unique<QFile>(destination.path);
    } else if (const QFileInfo old(destination.path);
               old.isWritable() && !QFileInfo(old.path()).isWritable()) {
        file_ = std::make_unique<QTemporaryFile>();
        mode |= QIODevice::ReadOnly;
    } else {
        file_ = std::make_unique<QSaveFile>(destination.path);
    }
    if (!file_->open(mode)) {
        fail(withHint(*file_));
    }
}

void AtomicFile::write(std::string_view bytes)
{
    if (writeWhole(*file_, bytes)) {
        return;
    }
    if (errno == EPIPE) {
        throw ClosedPipe(name_.toStdString() + ": cannot be written: nothing reads it");
    }
    fail(file_->errorString());
}

void AtomicFile::commit()
{
    auto* replacement = qobject_cast<QSaveFile*>(file_.get());
    if (replacement != nullptr && !replacement->commit()) {
        fail(withHint(*file_));
    }
    if (qobject_cast<QTemporaryFile*>(file_.get()) != nullptr) {
        QFile old(name_);
        if (!file_->seek(0) || !old.open(QIODevice::WriteOnly | QIODevice::Unbuffered)
            || !writeWhole(old, file_->readAll().toStdString())) {
            fail(withHint(old));
        }
    }
}

void AtomicFile::fail(const QString& cause) const
{
    throw Error((name_ + ": cannot be written: " + cause).toStdString());
}

void writeAtomically(const QString& path, std::string_view bytes)
{
    AtomicFile file(path);
    file.write(bytes);
    file.commit();
}

void makeFolder(const QString& path)
{
    if (!QDir().mkpath(path)) {
        throw Error(path.toStdString() + ": the folder cannot be made");
    }
}

} // namespace gmst
