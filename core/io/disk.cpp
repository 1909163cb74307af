#include "core/io/disk.h"

#include "core/model/basics.h"
#include "core/model/limits.h"

#include <QFileInfo>

namespace gmst {

QByteArray readBytes(const QString& path)
{
    const auto fault = [&](const std::string& cause) {
        return Error(path.toStdString() + ": cannot be read: " + cause);
    };
    const std::string tooLarge =
        "it is beyond the limit of " + std::to_string(limits::fileBytes >> 20) + " MB for a file";
    if (QFileInfo(path).isDir()) {
        throw fault("it is a folder");
    }
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        throw fault(file.errorString().toStdString());
    }
    if (file.size() > limits::fileBytes) {
        throw fault(tooLarge);
    }
    // In pieces, because a pipe does not know its size.
    QByteArray bytes;
    bytes.reserve(file.size());
    for (QByteArray piece; !(piece = file.read(1 << 20)).isEmpty(); bytes += piece) {
        if (bytes.size() + piece.size() > limits::fileBytes) {
            throw fault(tooLarge);
        }
    }
    if (file.error() != QFile::NoError) {
        throw fault(file.errorString().toStdString());
    }
    return bytes;
}

AtomicFile::AtomicFile(const QString& path) : file_(path)
{
    if (const QFileInfo target(path); target.exists() && !target.isFile()) {
        throw Error(path.toStdString() + ": cannot be written: it is "
                    + (target.isDir() ? "a folder" : "not an ordinary file"));
    }
    // Unbuffered, so that a full disk shows at the write that meets it.
    if (!file_.open(QIODevice::WriteOnly | QIODevice::Unbuffered)) {
        fail();
    }
}

void AtomicFile::write(std::string_view bytes)
{
    // A write that fills the disk is short and names no cause; the next one fails with it.
    while (!bytes.empty()) {
        const qint64 written = file_.write(bytes.data(), std::ssize(bytes));
        if (written <= 0) {
            fail();
        }
        bytes.remove_prefix(written);
    }
}

void AtomicFile::commit()
{
    if (!file_.commit()) {
        fail();
    }
}

void AtomicFile::fail() const
{
    throw Error((file_.fileName() + ": cannot be written: " + file_.errorString()).toStdString());
}

void writeAtomically(const QString& path, std::string_view bytes)
{
    AtomicFile file(path);
    file.write(bytes);
    file.commit();
}

std::string extensionOf(const QString& path)
{
    return QFileInfo(path).suffix().toLower().toStdString();
}

} // namespace gmst
