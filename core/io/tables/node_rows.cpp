#include "core/io/tables/node_rows.h"

#include "core/io/tables/column_choices.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

/// A site without a position must not pass for a note. So a note is narrower than the table, and
/// stands apart or reads like a sentence.
int firstNoteOf(const TableShape& shape, const PositionReader& positions)
{
    const std::vector<Row>& rows = shape.table->rows();
    int first = sizeOf(rows);
    while (first > shape.firstData + 1
           && (!positions.findsAnyIn(rows[first - 1]) || rows[first - 1].numberCount(2) != 2)) {
        --first;
    }
    for (; first < sizeOf(rows); ++first) {
        const Row& row = rows[first];
        const auto words = splitWords(row.lead(), " ", 5).size();
        const bool isApart = row.line > rows[first - 1].line + 1;
        const bool isMarked =
            row.lead().find(':') != std::string::npos || row.lead().find_first_of("*(`\xC2") == 0;
        if (row.width() < rows[shape.top].width()
            && (isMarked || (row.width() == 1 && (isApart || words == 5))
                || (isApart && words >= 3))) {
            break;
        }
    }
    return first;
}

bool holdsUnits(const Row& row, const TableShape& shape)
{
    bool hasUnit = false;
    for (int column = 0; column < std::min(row.width(), shape.width()); ++column) {
        const std::string_view text = row.text(column);
        if (text.find_first_of("0123456789") != std::string::npos) {
            return false;
        }
        hasUnit = hasUnit
                  || (isAxis(shape.roles[column]) && !text.empty() && !means(text, Word::Missing)
                      && !means(text, Word::Fault));
    }
    return hasUnit && shape.hasHeader()
           && std::ranges::count(shape.at(shape.column(Role::Cluster)).cells,
                                 row.text(shape.column(Role::Cluster)))
                  == 0;
}

void reportOnTitles(const TableShape& shape, Loaded& loaded)
{
    std::vector<int> titles;
    Doubt doubt{{}, "this row stands above the table, and it may be a site"};
    for (int index = 0; index < shape.top; ++index) {
        const Row& row = shape.table->rows()[index];
        const bool mayBeSite = row.mayBeData() && row.width() + 1 >= shape.width()
                               && (shape.hasHeader() || row.width() >= shape.width());
        (mayBeSite ? doubt.lines : titles).push_back(row.line);
    }
    if (!doubt.lines.empty()) {
        loaded.doubts.push_back(doubt);
    }
    if (!titles.empty()) {
        loaded.description.leftOut.push_back("what stands above the table (" + linesAsText(titles)
                                             + ')');
    }
}

} // namespace

std::vector<int> nodeRowsOf(const TableShape& shape, const PositionReader& positions,
                            Loaded& loaded)
{
    const std::vector<Row>& rows = shape.table->rows();
    const bool isKeyed = shape.table->isKeyed;
    const int firstNote = isKeyed ? sizeOf(rows) : firstNoteOf(shape, positions);
    const int cluster = shape.column(Role::Cluster);
    std::vector<int> nodes;
    std::map<std::string, std::vector<int>> skipped;
    Doubt doubt{{}, "this row starts with # like a comment, and it may be a site"};
    for (int index = shape.firstData; index < sizeOf(rows); ++index) {
        const Row& row = rows[index];
        // An id or a name may be like "#12".
        const bool isNumbered = row.isComment && row.text(0).find_first_of("0123456789") == 1
                                && shape.at(0).numbers == 0;
        if (row.isComment && !(isNumbered && positions.findsAnyIn(row))) {
            if (row.width() == rows.back().width() && positions.findsAnyIn(row)) {
                doubt.lines.push_back(row.line);
            }
        } else if (index >= firstNote) {
            skipped["the notes under the table"].push_back(row.line);
        } else if (!isKeyed && index == shape.firstData && holdsUnits(row, shape)) {
            skipped["a row of units"].push_back(row.line);
        } else if (!isKeyed && row.text(cluster).empty() && cluster != none
                   && means(row.lead(), Word::Total)) {
            skipped["the totals"].push_back(row.line);
        } else if (!shape.hasHeader() || row.cells != rows[shape.top].cells) {
            nodes.push_back(index);
        }
    }
    if (!doubt.lines.empty()) {
        loaded.doubts.push_back(doubt);
    }
    reportOnTitles(shape, loaded);
    for (const auto& [kind, lines] : skipped) {
        loaded.description.leftOut.push_back(kind + " (" + linesAsText(lines) + ')');
    }
    return nodes;
}

} // namespace gmst
