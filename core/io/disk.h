#pragma once

#include <QByteArray>
#include <QSaveFile>
#include <QString>

#include <string_view>

// Whole files in and out. Each fault is an Error that names the file and the cause.
namespace gmst {

QByteArray readBytes(const QString& path);

/// A file that appears whole or not at all. Until `commit` succeeds, an older file stays as it was.
class AtomicFile {
public:
    explicit AtomicFile(const QString& path);

    QIODevice& device() { return file_; }
    void write(std::string_view bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    QSaveFile file_;
};

void writeAtomically(const QString& path, std::string_view bytes);

/// In lower case, without the dot.
std::string extensionOf(const QString& path);

} // namespace gmst
