#pragma once

#include "core/io/tables/table.h"

#include <QStringList>

namespace gmst {

/// A kind of instance file. Reading, `convert`, the file dialogs and the help are made from these.
struct FileFormat {
    const char* name = "";   ///< For `--input-format`. Empty if no file is read by this entry.
    const char* title;       ///< For a list of file types.
    const char* phrase = ""; ///< Completes "Read as ...".
    QStringList readFrom{};  ///< Extensions, with wildcards.
    QStringList writtenTo{}; ///< Extensions, the usual one first.
    /// How clearly a file shows this format, whatever it is called. A ParseError from it counts as
    /// no evidence. Every format that has a name has this function.
    Evidence (*evidenceIn)(const Contents& content, const ReadOptions& options) = nullptr;
    /// For a format whose table is not cut from its text: makes the one that `read` gets.
    std::shared_ptr<Table> (*tableOf)(std::string_view text, const Monitor& monitor) = nullptr;
    /// Null for a format that is written for other programs. Throws a ParseError.
    Loaded (*read)(const Contents& content, const ReadOptions& options) = nullptr;
    /// Throws an Error if the format cannot hold the project at all.
    Written (*write)(const Project& project) = nullptr;
    /// Whether it holds a whole project. Only then may saving replace the file that was read.
    bool keepsEverything = false;
};

/// In the order in which menus, the help and questions show them.
const std::vector<FileFormat>& allFileFormats();

/// The names that `--input-format` takes.
std::vector<std::string> inputFormatNames();
/// Throws an Error that lists the names if there is no such format.
const FileFormat& formatNamed(std::string_view name);
/// Null if none is written with this extension.
const FileFormat* formatToWrite(const std::string& extension);
/// Whether the extension is that of a format that keeps everything.
bool keepsEverything(const QString& path);

/// File name patterns for all formats that can be read.
QStringList readablePatterns();
/// Like ".gmst, .gtsp or .csv".
std::string writableExtensions();

} // namespace gmst
