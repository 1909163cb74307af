#include "core/io/format_list.h"

#include "core/io/benchmarks/benchmarks.h"
#include "core/io/project/gmst_format.h"
#include "core/io/results/lp_model.h"
#include "core/io/tables/json_table.h"
#include "core/io/tables/table_formats.h"
#include "core/io/text/paths.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

/// For a function that looks at the text alone.
template <auto Function> auto ofText(const Contents& content, const ReadOptions& options)
{
    return Function(content.text, options);
}

} // namespace

const std::vector<FileFormat>& allFileFormats()
{
    static const std::vector<FileFormat> formats{
        {.name = "gmst",
         .title = "GMST Explorer",
         .phrase = "a GMST Explorer project",
         .readFrom = {"gmst"},
         .writtenTo = {"gmst"},
         .evidenceIn = ofText<evidenceOfGmst>,
         .read = ofText<readGmst>,
         .write = [](const Project& project) { return Written{writeGmst(project), {}}; },
         .keepsEverything = true},
        {.name = "tsplib",
         .title = "GTSPLIB",
         .phrase = "a file of the TSPLIB family",
         .readFrom = {"gtsp", "tsp", "vrp", "gvrp", "clt"},
         .writtenTo = {"gtsp", "tsp"},
         .evidenceIn = ofText<evidenceOfTsplib>,
         .read = ofText<readTsplib>,
         .write = [](const Project& project) { return writeGtsplib(project.draft); }},
        {.name = "gtsp-text",
         .title = "GTSP as N: and M:",
         .phrase = "a GTSP text with N: and M:",
         .evidenceIn = ofText<evidenceOfGtspText>,
         .read = ofText<readGtspText>},
        {.name = "gtp",
         .title = "Prize-collecting",
         .phrase = "a prize-collecting GTP file",
         .readFrom = {"gtp", "GTP"},
         .evidenceIn = ofText<evidenceOfGtp>,
         .read = ofText<readGtp>},
        {.name = "edges",
         .title = "Edge list",
         .phrase = "an edge list",
         .readFrom = {"clu", "gr[0-9]*"},
         .evidenceIn = ofText<evidenceOfEdgeList>,
         .read = ofText<readEdgeList>},
        {.name = "matrix",
         .title = "Cost matrix",
         .phrase = "a cost matrix",
         .evidenceIn = evidenceOfCostMatrix,
         .read = readCostMatrix},
        {.name = "pairs",
         .title = "Table of pairs",
         .phrase = "a table of pairs with their costs",
         .evidenceIn = evidenceOfPairTable,
         .read = readPairTable},
        {.name = "table",
         .title = "Table of points",
         .phrase = "a table of points",
         .readFrom = {"csv", "tsv", "txt"},
         .writtenTo = {"csv"},
         .evidenceIn = evidenceOfPointTable,
         .read = readPointTable,
         .write = [](const Project& project) { return writePointTable(project.draft, ','); }},
        {.title = "Table of points with tabs",
         .writtenTo = {"tsv"},
         .read = readPointTable,
         .write = [](const Project& project) { return writePointTable(project.draft, '\t'); }},
        {.name = "geojson",
         .title = "GeoJSON",
         .phrase = "GeoJSON points",
         .readFrom = {"geojson", "geojsonl", "geojsons"},
         .evidenceIn = ofText<evidenceOfGeoJson>,
         .tableOf = tableOfGeoJson,
         .read = readPointTable},
        {.name = "records",
         .title = "JSON records",
         .phrase = "a list of JSON records",
         .readFrom = {"json", "jsonl"},
         .evidenceIn = ofText<evidenceOfJsonRecords>,
         .tableOf = tableOfJsonRecords,
         .read = readPointTable},
        {.name = "xlsx",
         .title = "Excel workbook",
         .phrase = "a workbook",
         .readFrom = {"xlsx", "xlsm"},
         // Its sheets are tables, whose own formats show.
         .evidenceIn = [](const Contents&, const ReadOptions&) { return Evidence::None; }},
        {.title = "Integer program", .writtenTo = {"lp"}, .write = writeLp},
    };
    return formats;
}

std::vector<std::string> inputFormatNames()
{
    std::vector<std::string> names;
    for (const FileFormat& format : allFileFormats()) {
        if (format.evidenceIn != nullptr) {
            names.emplace_back(format.name);
        }
    }
    return names;
}

const FileFormat& formatNamed(std::string_view name)
{
    for (const FileFormat& format : allFileFormats()) {
        if (format.evidenceIn != nullptr && format.name == name) {
            return format;
        }
    }
    throw Error("the format " + quote(name) + " is not " + alternatives(inputFormatNames()));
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
    return patterns << "*.gz";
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
