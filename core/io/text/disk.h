#pragma once

#include "core/io/text/paths.h"
#include "core/model/basics.h"

#include <QByteArray>
#include <QFile>

#include <memory>
#include <string_view>

// Files in and out. Each fault is an Error that names the file and the cause.
namespace gmst {

/// A file that is read in pieces, so it may be a pipe, or of any size. "-" is the standard input.
class InputFile {
public:
    explicit InputFile(const QString& path);

    /// Zero for a pipe.
    qint64 size() const { return file_.size(); }
    /// Empty at the end.
    QByteArray nextPiece();
    [[noreturn]] void fail(const QString& cause) const;

private:
    QString name_;
    QFile file_;
};

/// Reads a whole file. Throws an Error if it is beyond the limit for a file.
QByteArray readBytes(const QString& path);

/// If it returns false, the file's `errorString` has the cause.
bool writeWhole(QFileDevice& file, std::string_view bytes);

/// The reader of a pipe has left, as `head` does once it has what it wants.
struct ClosedPipe : Error {
    using Error::Error;
};

/// A file that appears whole or not at all: until `commit` succeeds, an older file stays as it was.
/// In a folder that takes no new file, `commit` writes over the older one. A stream (see
/// Destination) gets the bytes as they are written.
class AtomicFile {
public:
    explicit AtomicFile(const QString& path);

    void write(std::string_view bytes);
    void commit();

private:
    [[noreturn]] void fail(const QString& cause) const;

    QString name_;
    std::unique_ptr<QFileDevice> file_;
};

void writeAtomically(const QString& path, std::string_view bytes);

/// With the folders above it, unless it is there.
void makeFolder(const QString& path);

} // namespace gmst
