// Reading for programs that cannot ask back: each doubt becomes advice that names an option.

#include "core/io/load.h"

#include "core/io/formats.h"
#include "core/io/reading/doubts.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

/// A line for each column, with its heading and its first values.
std::string listOfColumns(const AmbiguousTable::Preview& preview)
{
    constexpr int valuesShown = 3;
    constexpr int mostColumns = 60;
    const std::vector<Row>& rows = preview.rows;
    const int firstData = preview.hasHeader ? 1 : 0;
    const TableShape shape{firstData - 1, firstData, {}};
    std::string list;
    const int width = std::max(sizeOf(rows.front().cells), sizeOf(rows.back().cells));
    for (int column = 0; column < std::min(width, mostColumns); ++column) {
        std::vector<std::string> values;
        for (int row = firstData; row < std::min(sizeOf(rows), firstData + valuesShown); ++row) {
            values.push_back(quote(rows[row].cell(column)));
        }
        list += "\n  " + shape.nameOfColumn(rows, column) + ": " + joined(values, ", ");
    }
    return list;
}

std::string adviceOnDegrees(const Draft& draft)
{
    std::string advice = "costs are distances in a plane";
    if (looksLikeDegrees(draft, Surface::Globe)) {
        advice += "; if x is the longitude and y the latitude, --costs globe gives kilometres";
    }
    if (looksLikeDegrees(draft, Surface::GlobeLatitudeFirst)) {
        advice += "; if x is the latitude and y the longitude, --costs lat-lon gives kilometres";
    } else if (!looksLikeDegrees(draft, Surface::Globe)) {
        advice +=
            "; --costs globe gives kilometres from the latitudes and longitudes beside x and y";
    }
    return advice;
}

std::string adviceOn(const Question& question)
{
    std::vector<std::string> options;
    for (const Answer& answer : question.answers()) {
        options.push_back(answer.option + (answer.lacksClusters ? " --clusters centre" : ""));
    }
    if (!question.fault().empty()) {
        return "; and the likeliest reading fails at " + question.fault();
    }
    if (const auto* table = dynamic_cast<const AmbiguousTable*>(&question);
        table != nullptr && options.empty()) {
        return std::string("; say what they hold, like ")
               + (table->preview().hasHeader
                      ? "--columns latitude=HEADING,longitude=HEADING,cluster=HEADING (or x= and "
                        "y=)"
                      : "--columns name,latitude,longitude,skip,cluster (or x and y)")
               + ". The columns are:" + listOfColumns(table->preview());
    }
    return (options.size() == 1 ? "; it can be read with " : "; say which with ")
           + joined(options, " or ");
}

std::string adviceOnClusters(const Loaded& loaded)
{
    const std::string cause =
        "the file has no clusters (it is read as " + loaded.description.source + "); ";
    const bool hasColumns = !loaded.description.columns.empty();
    return cause
           + (hasColumns ? "add a column headed \"cluster\", or name one with --columns "
                           "cluster=HEADING, or "
                         : "")
           + "choose them with --clusters centre"
           + (loaded.project.draft.hasPositions ? ", centre:M, grid:MU or kmeans:M"
                                                : " or centre:M");
}

} // namespace

Loaded loadWithoutAsking(const QString& path, const ReadOptions& options)
{
    try {
        Loaded loaded = loadProject(path, options);
        if (roundingWipesOutCosts(loaded.project.draft)) {
            loaded.warnings.push_back(nameOf(loaded.project.draft.costKind)
                                      + " rounds to whole numbers, which wipes out the costs "
                                        "between points this close; --exact-costs keeps them");
        }
        if (loaded.mayBeOnGlobe) {
            loaded.warnings.push_back(adviceOnDegrees(loaded.project.draft));
        }
        return loaded;
    } catch (const Question& question) {
        throw Error(question.inFile(path.toStdString()) + adviceOn(question));
    }
}

Solvable loadInstance(const std::string& path, const ReadOptions& options)
{
    Loaded loaded = loadWithoutAsking(QString::fromStdString(path), options);
    const Draft& draft = loaded.project.draft;
    try {
        if (!draft.nodes.empty() && draft.clusterNames.empty()) {
            throw ParseError(0, adviceOnClusters(loaded));
        }
        const InstancePtr instance =
            atLine(loaded.unclusteredLine, [&] { return makeInstance(draft); });
        return {std::move(loaded.project), instance, loaded.warnings, loaded.description};
    } catch (const ParseError& error) {
        throw Error(error.inFile(path));
    }
}

} // namespace gmst
