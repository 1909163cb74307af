#include "core/io/reading/refused_formats.h"

#include "core/io/text/parse_error.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <array>

namespace gmst {
namespace {

using namespace std::string_view_literals;

constexpr const char* exportThePoints =
    "export its points as GeoJSON or CSV, with a column \"cluster\"";
constexpr const char* unpackItFirst = "unpack it first; only gzip is read as it is";

struct Signature {
    std::size_t offset;
    std::string_view bytes;
    const char* what;
    const char* advice;
};

constexpr std::array<Signature, 10> signatures{{
    {0, "\xD0\xCF\x11\xE0", "an old Excel workbook (.xls), or one with a password",
     "save it as .xlsx without a password, or as CSV"},
    {0, "\0\0\x27\x0A\0\0"sv, "a shapefile", exportThePoints},
    {0, "SQLite format 3\0"sv, "a GeoPackage or another SQLite database", exportThePoints},
    {0, "PAR1\x15", "a Parquet file", "save the table as CSV"},
    {0, "\x93NUMPY", "a NumPy array", "save it as text with numpy.savetxt"},
    {4, "1AY&SY", "packed with bzip2", unpackItFirst},
    {0, "\xFD\x37zXZ", "packed with xz", unpackItFirst},
    {0, "\x28\xB5\x2F\xFD", "packed with Zstandard", unpackItFirst},
    {0, "7z\xBC\xAF", "a 7-Zip archive", unpackItFirst},
    {257, "ustar\0"sv, "a tar archive", unpackItFirst},
}};

[[noreturn]] void refuseAs(int line, const std::string& what, const std::string& advice)
{
    throw ParseError(line, "this is " + what + "; " + advice);
}

void refuseMarkup(std::string_view text)
{
    constexpr std::size_t bytesToTheRoot = 4096;
    const std::string start = upperCase(trimmed(text.substr(0, bytesToTheRoot)));
    if (!start.starts_with('<')) {
        return;
    }
    const auto has = [&](const char* tag) { return start.find(tag) != std::string::npos; };
    if (has("<KML") || has("<PLACEMARK")) {
        refuseAs(0, "KML, which is not read", exportThePoints);
    }
    if (has("<GPX")) {
        refuseAs(0, "GPX, which is not read", exportThePoints);
    }
    if (has("<GRAPHML") || has("<GEXF")) {
        refuseAs(0, "GraphML or GEXF, which is not read", adviceOnGraphs());
    }
    if (has("<HTML") || has("<!DOCTYPE HTML")) {
        refuseAs(0, "a web page",
                 "download the file itself, or copy its table and save that as CSV");
    }
    if (has("<?XML")) {
        refuseAs(0, "XML, which is not read", "save the data as CSV or .xlsx");
    }
}

/// The graph format that such a line belongs to, or nothing. The line is in upper case.
std::string graphFormatOf(std::string_view line)
{
    constexpr int wordsNeeded = 4;
    std::vector<std::string_view> words = splitWords(line, " \t", wordsNeeded);
    words.resize(wordsNeeded);
    if (words[0] == "33D32945" || (words[0] == "SECTION" && isAmong(words[1], "GRAPH TERMINALS"))) {
        return "a SteinLib file, for the Steiner tree problem";
    }
    if (words[0] == "P"
        && ((isAmong(words[1], "SP EDGE EDGES COL MAX MIN ASN TW") && parseInteger(words[2]))
            || (words[1] == "AUX" && words[2] == "SP"))) {
        return "a DIMACS graph";
    }
    if (words[0] == "%%MATRIXMARKET") {
        return "a Matrix Market file";
    }
    if (words[0] == "*VERTICES") {
        return "a Pajek network";
    }
    if (words[0] == "GRAPH" && words[1] == "[") {
        return "a GML graph";
    }
    if (isAmong(words[0], "GRAPH DIGRAPH STRICT") && line.ends_with('{')) {
        return "a Graphviz graph";
    }
    if (line.ends_with('}') && line.find_first_of(",;") > line.find('{')
        && (words[2] == "{}" || words[2].starts_with("{'"))) {
        return "a NetworkX list of edges";
    }
    return {};
}

} // namespace

bool isOtherJson(std::string_view text)
{
    return trimmed(text).starts_with('{')
           && (text.find("\"cost_type\"") == std::string_view::npos
               || text.find("\"gmst\"") == std::string_view::npos);
}

std::string adviceOnGraphs()
{
    return "write it as an edge list (a line with each node's cluster number, then lines \"u v "
           "cost\" "
           "with nodes counted from 0), as a cost matrix with a column \"cluster\", or as a table "
           "with the columns from, from_group, to, to_group and cost";
}

void refuseKnownBinaryFormats(std::string_view bytes)
{
    for (const Signature& signature : signatures) {
        if (bytes.substr(std::min(signature.offset, bytes.size())).starts_with(signature.bytes)) {
            refuseAs(0, signature.what, signature.advice);
        }
    }
}

void refuseKnownArchiveMember(std::string_view upperCasePath)
{
    if (upperCasePath.ends_with(".KML")) {
        refuseAs(0, "packed KML (KMZ), which is not read", exportThePoints);
    }
    if (upperCasePath.ends_with(".SHP")) {
        refuseAs(0, "a packed shapefile, which is not read", exportThePoints);
    }
    if (upperCasePath == "CONTENT.XML" || upperCasePath == "XL/WORKBOOK.BIN") {
        refuseAs(0, "an OpenDocument file or a binary workbook (.ods, .xlsb)",
                 "save it as .xlsx or CSV");
    }
}

void refuseKnownTextFormats(std::string_view text)
{
    text = openingOf(text);
    refuseMarkup(text);
    constexpr int linesSampled = 500;
    for (int number = 1; number <= linesSampled && !text.empty(); ++number) {
        const std::string line = upperCase(trimmed(takeLine(text)));
        if (const std::string format = graphFormatOf(line); !format.empty()) {
            refuseAs(number, format + ", which has no clusters to choose from", adviceOnGraphs());
        }
        if (line.starts_with("TOUR_SECTION")) {
            refuseAs(number, "a TSPLIB tour", "open the instance that it belongs to");
        }
    }
}

} // namespace gmst
