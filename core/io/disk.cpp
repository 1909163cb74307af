#include "core/io/disk.h"

#include "core/model/basics.h"
#include "core/model/limits.h"

#include <QFileInfo>
#include <QSaveFile>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

namespace gmst {
namespace {

/// Windows would otherwise change the line ends that pass through a standard stream.
int asBinary(int descriptor)
{
#ifdef _WIN32
    _setmode(descriptor, _O_BINARY);
#endif
    return descriptor;
}

} // namespace

QByteArray readBytes(const QString& path)
{
    const auto fault = [&](const std::string& cause) {
        return Error(path.toStdString() + ": cannot be read: " + cause);
    };
    const std::string tooLarge =
        "it is beyond the limit of " + std::to_string(limits::fileBytes >> 20) + " MB for a file";
    const bool isPiped = path == standardStream;
    if (!isPiped && QFileInfo(path).isDir()) {
        throw fault("it is a folder");
    }
    QFile file(isPiped ? QString() : path);
    const bool opened =
        isPiped ? file.open(asBinary(0), QIODevice::ReadOnly) : file.open(QIODevice::ReadOnly);
    if (!opened) {
        throw fault(file.errorString().toStdString());
    }
    if (file.size() > limits::fileBytes) {
        throw fault(tooLarge);
    }
    // In pieces, because a pipe does not know its size.
    QByteArray bytes;
    bytes.reserve(file.size());
    constexpr qint64 pieceBytes = 1 << 20;
    for (QByteArray piece = file.read(pieceBytes); !piece.isEmpty();
         piece = file.read(pieceBytes)) {
        if (bytes.size() + piece.size() > limits::fileBytes) {
            throw fault(tooLarge);
        }
        bytes += piece;
    }
    if (file.error() != QFile::NoError) {
        throw fault(file.errorString().toStdString());
    }
    return bytes;
}

AtomicFile::AtomicFile(const QString& path) : name_(path)
{
    // Unbuffered, so that a full disk shows at the write that meets it.
    const QIODevice::OpenMode mode = QIODevice::WriteOnly | QIODevice::Unbuffered;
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
    } else {
        file_ = std::make_unique<QSaveFile>(destination.path);
    }
    if (!file_->open(mode)) {
        fail(file_->errorString());
    }
}

void AtomicFile::write(std::string_view bytes)
{
    // A write that fills the disk is short and names no cause; the next one fails with it.
    while (!bytes.empty()) {
        const qint64 written = file_->write(bytes.data(), std::ssize(bytes));
        if (written <= 0) {
            fail(file_->errorString());
        }
        bytes.remove_prefix(written);
    }
}

void AtomicFile::commit()
{
    auto* replacement = qobject_cast<QSaveFile*>(file_.get());
    if (replacement != nullptr && !replacement->commit()) {
        fail(file_->errorString());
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

} // namespace gmst
