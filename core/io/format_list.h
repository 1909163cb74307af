#pragma once

#include "core/io/project.h"
#include "core/io/read_options.h"

#include <QStringList>

namespace gmst {

/// A kind of instance file. Reading, `convert`, the file dialogs and the help are made from these.
struct FileFormat {
    const char* title;
    QStringList readFrom{};  ///< Extensions, with wildcards.
    QStringList writtenTo{}; ///< Extensions, the usual one first.
    /// Whether a text is of this format, whatever its file is called. May be null.
    bool (*isShownBy)(std::string_view text) = nullptr;
    /// Null for a format that is written for other programs. Throws a ParseError.
    Loaded (*read)(std::string_view text, const ReadOptions& options) = nullptr;
    /// Throws an Error if the format cannot hold the project at all.
    Written (*write)(const Project& project) = nullptr;
    /// Whether it holds a whole project. Only then may saving replace the file that was read.
    bool keepsEverything = false;
};

/// Our own comes first.
const std::vector<FileFormat>& allFileFormats();

/// The first format that the content or the extension speaks for, or else a table of points.
const FileFormat& formatToRead(std::string_view text, const std::string& extension);
/// Null if none is written with this extension.
const FileFormat* formatToWrite(const std::string& extension);
/// Whether the extension is that of a format that keeps everything.
bool keepsEverything(const QString& path);

/// File name patterns for all formats that can be read.
QStringList readablePatterns();
/// Like ".gmst, .gtsp or .csv".
std::string writableExtensions();

} // namespace gmst
