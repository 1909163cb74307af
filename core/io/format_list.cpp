#include "core/io/format_list.h"

#include "core/io/edge_list.h"
#include "core/io/gmst_format.h"
#include "core/io/gtp.h"
#include "core/io/lp_model.h"
#include "core/io/paths.h"
#include "core/io/point_table.h"
#include "core/io/text.h"
#include "core/io/tsplib.h"
#include "core/io/tsplib_outline.h"

#include <QDir>

namespace gmst {

const std::vector<FileFormat>& allFileFormats()
{
    static const std::vector<FileFormat> formats{
        {.title = "GMST Explorer",
         .readFrom = {"gmst"},
         .writtenTo = {"gmst"},
         .isShownBy = looksLikeGmst,
         .read = readGmst,
         .write = [](const Project& project) { return Written{writeGmst(project), {}}; },
         .keepsEverything = true},
        {.title = "GTSPLIB",
         .readFrom = {"gtsp", "tsp"},
         .writtenTo = {"gtsp", "tsp"},
         .isShownBy = looksLikeTsplib,
         .read = readTsplib,
         .write = [](const Project& project) { return writeGtsplib(project.draft); }},
        {.title = "Prize-collecting", .readFrom = {"gtp", "GTP"}, .read = readGtp},
        {.title = "Edge list", .readFrom = {"clu", "gr[0-9]*"}, .read = readEdgeList},
        {.title = "Table of points",
         .readFrom = {"csv", "txt"},
         .writtenTo = {"csv"},
         .read = readPointTable,
         .write = [](const Project& project) { return writePointTable(project.draft, ','); }},
        {.title = "Table of points with tabs",
         .readFrom = {"tsv"},
         .writtenTo = {"tsv"},
         .read = readPointTable,
         .write = [](const Project& project) { return writePointTable(project.draft, '\t'); }},
        {.title = "Integer program", .writtenTo = {"lp"}, .write = writeLp},
    };
    return formats;
}

const FileFormat& formatToRead(std::string_view text, const std::string& extension)
{
    for (const FileFormat& format : allFileFormats()) {
        if (QDir::match(format.readFrom, QString::fromStdString(extension))
            || (format.isShownBy != nullptr && format.isShownBy(text))) {
            return format;
        }
    }
    return *formatToWrite("csv");
}

const FileFormat* formatToWrite(const std::string& extension)
{
    for (const FileFormat& format : allFileFormats()) {
        if (format.writtenTo.contains(QString::fromStdString(extension))) {
            return &format;
        }
    }
    return nullptr;
}

bool keepsEverything(const QString& path)
{
    const FileFormat* format = formatToWrite(extensionOf(path));
    return format != nullptr && format->keepsEverything;
}

QStringList readablePatterns()
{
    QStringList patterns;
    for (const FileFormat& format : allFileFormats()) {
        for (const QString& extension : format.readFrom) {
            patterns.append("*." + extension);
        }
    }
    return patterns;
}

std::string writableExtensions()
{
    std::vector<std::string> extensions;
    for (const FileFormat& format : allFileFormats()) {
        for (const QString& extension : format.writtenTo) {
            extensions.push_back('.' + extension.toStdString());
        }
    }
    return alternatives(extensions);
}

} // namespace gmst
