#pragma once

#include "core/io/paths.h"

#include <QByteArray>
#include <QFileDevice>

#include <memory>
#include <string_view>

// Whole files in and out. Each fault is an Error that names the file and the cause.
namespace gmst {

/// "-" is the standard input.
QByteArray readBytes(const QString& path);

/// A file that appears whole or not at all: until `commit` succeeds, an older file stays as it was.
/// A stream (see Destination) gets the bytes as they are written.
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

} // namespace gmst
