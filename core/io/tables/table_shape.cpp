#include "core/io/tables/table_shape.h"

#include "core/io/reading/refused_formats.h"
#include "core/io/tables/column_choices.h"
#include "core/io/tables/cutter.h"
#include "core/io/tables/guesses.h"
#include "core/io/tables/headings.h"
#include "core/io/tables/table_formats.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/number_style.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

int filledCells(const Row& row)
{
    return row.width() - static_cast<int>(std::ranges::count(row.cells, Cell{}));
}

/// NumPy writes "# x y cluster", whatever separates the data.
Row commentAsHeader(const Row& comment)
{
    Row header{{}, comment.line, true};
    for (const Cell& cell : comment.cells) {
        header.cells.resize(cell.text.find(':') == std::string::npos ? header.width() : 0);
        for (const auto word :
             splitWords(cell.text.substr(cell.text.find(':') + 1), "#,; \t", widestPointRow)) {
            header.cells.push_back({word});
        }
    }
    return header;
}

/// The row with the most of the user's headings, or `none`.
int rowWithHeadings(const std::vector<Row>& rows, const TableChoices& choices)
{
    int best = none;
    std::ptrdiff_t most = 0;
    for (int row = 0; row < std::min(mostTitleRows, sizeOf(rows) - 1); ++row) {
        const auto count = std::ranges::count_if(choices.headings, [&](const auto& named) {
            const bool isNumbers =
                named.second.find_first_not_of("0123456789+") == std::string::npos;
            return !isNumbers && !columnsCalled(rows[row], named.second).empty();
        });
        best = count > most ? row : best;
        most = std::max(most, count);
    }
    return best;
}

/// Like "9 3" above nine rows that are wider.
bool statesCounts(const std::vector<Row>& rows, int row)
{
    return row + 1 < sizeOf(rows) && rows[row].width() < rows[row + 1].width()
           && std::ranges::any_of(
               rows[row].cells,
               [&](const Cell& cell) { return parseInteger(cell.text) == sizeOf(rows) - row - 1; });
}

void sampleColumns(TableShape& shape)
{
    constexpr int mostRows = 10'000;
    constexpr int mostCells = 300'000;
    const std::vector<Row>& rows = shape.table->rows();
    int width = std::max(shape.header.width(), rows[shape.firstData].width());
    const int step = 1 + sizeOf(rows) / std::min(mostRows, mostCells / width);
    for (int index = shape.firstData; index < sizeOf(rows); index += step) {
        const Row& row = rows[index];
        if (row.numberCount(1) > 0 && !means(row.lead(), Word::Total)
            && (!row.isComment || row.width() == rows.back().width())) {
            shape.sample.push_back(index);
            width = std::max(width, row.width());
        }
    }
    for (int column = 0; column < width; ++column) {
        std::vector<std::string_view> cells;
        for (const int index : shape.sample) {
            cells.push_back(rows[index].text(column));
        }
        shape.columns.emplace_back(std::move(cells));
        shape.roles.push_back(Role::Ignore);
    }
}

/// How well the data bears the roles out if they stand `shift` columns further right: not at all,
/// by the position, by clusters that may be such, or by plain ones.
int fitOf(const TableShape& shape, int shift)
{
    int fit = 1;
    for (int column = 0; column < shape.width(); ++column) {
        const Role role = shape.roles[column];
        const Column& cells = shape.at(column + shift);
        if (isAxis(role) && role != Role::Position && !cells.holdsNumbers()) {
            return 0;
        }
        if (role == Role::Cluster && cells.mayBeClusters()) {
            fit = cells.arePlainlyClusters() ? 3 : 2;
        }
    }
    return fit;
}

/// R and pandas start each row with its name, and give that column no heading. But a column
/// without a heading may also be the last, so the data must show which it is.
void alignHeader(TableShape& shape, const ReadOptions& options, Loaded& loaded)
{
    const Column& first = shape.at(0);
    const int asWritten = fitOf(shape, 0);
    const int shifted = fitOf(shape, 1);
    if (shape.at(shape.header.width()).filled == 0 || shifted < std::clamp(asWritten, 1, 2)
        || !first.areAllDistinct()) {
        return;
    }
    Roles moved = shape.roles;
    std::ranges::rotate(moved, moved.end() - 1);
    const bool isNumbered = first.countsUp() && isAmong(first.cells.front(), "0 1");
    if (first.fractions == 0
        && (asWritten == 0 || shifted > asWritten + 1 || (isNumbered && shifted >= asWritten))) {
        shape.header.cells.insert(shape.header.cells.begin(), Cell{});
        moved.front() =
            !first.holdsNumbers() && shape.column(Role::Name) == none ? Role::Name : Role::Ignore;
        shape.roles = moved;
    } else if (!namesAxes(options.table) && (first.fractions == 0 || shifted > asWritten)) {
        const auto giving = [&](const Roles& roles) {
            return setting(&ReadOptions::table,
                           TableChoices{roles, options.table.decimalMark, options.table.separator});
        };
        loaded.ask(
            shape.header.line,
            "the rows have a cell more than the header, which may be their first or their last",
            {giving(moved), giving(shape.roles)});
    }
}

/// For a table whose headings and choices give no position.
void findAxes(TableShape& shape, const ReadOptions& options, Loaded& loaded)
{
    const Row& top = shape.table->rows()[shape.top];
    const auto margin =
        static_cast<int>(std::ranges::find(top.cells, Cell{top.lead()}) - top.cells.begin());
    const int width = top.width() - margin;
    if (headsEdges(shape.header)
        || (width <= 3 && lookLikeEdges(shape.at(margin), shape.at(margin + 1)))) {
        throw ParseError(top.line, "this looks like a list of edges, and it gives no clusters; "
                                       + adviceOnGraphs());
    }
    if (!shape.hasHeader() && width <= 3 && options.table.headings.empty()
        && isInPlainOrder(shape, margin, !options.clustering)) {
        std::copy_n(std::array{Role::X, Role::Y, Role::Cluster}.begin(), width,
                    shape.roles.begin() + margin);
        return;
    }
    std::vector<Remedy> remedies;
    for (const ColumnChoice& choice : guessedAxes(shape)) {
        remedies.push_back(choosing(shape.header, choice));
    }
    loaded.ask(top.line,
               shape.hasHeader()
                   ? "the header names no latitude and longitude, and no x and y"
                   : "there is no header, and the columns are not plainly x, y, cluster",
               remedies);
}

} // namespace

int TableShape::column(Role role) const
{
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? none : static_cast<int>(found - roles.begin());
}

std::vector<int> TableShape::freeColumns() const
{
    std::vector<int> free = indicesBelow(width());
    std::erase_if(free, [&](int column) {
        return roles[column] != Role::Ignore || at(column).filled == 0 || chosen.contains(column)
               || parts.contains(column);
    });
    return free;
}

const Column& TableShape::at(int column) const
{
    static const Column absent;
    return column >= 0 && column < sizeOf(columns) ? columns[column] : absent;
}

std::optional<TableShape> locateData(const std::vector<Row>& rows, const TableChoices& choices)
{
    const auto under = [&](int row, const Row& header) {
        return TableShape{{}, header, row, row + 1};
    };
    if (const int row = rowWithHeadings(rows, choices); row != none && !rows[row].isComment) {
        return under(row, rows[row]);
    }
    auto first = static_cast<int>(std::ranges::find_if(rows, &Row::mayBeData) - rows.begin());
    const int width = first < sizeOf(rows) ? rows[first].width() : 0;
    for (int row = 0; row < std::min(mostTitleRows, sizeOf(rows) - 1); ++row) {
        const Row header = rows[row].isComment && rows[row].width() != width
                               ? commentAsHeader(rows[row])
                               : rows[row];
        if ((!header.isComment || header.width() == width) && rows[row + 1].width() > 1
            && headsPoints(header)) {
            return under(row, header);
        }
    }
    if (first == sizeOf(rows)) {
        return std::nullopt;
    }
    first += statesCounts(rows, first) ? 1 : 0;
    int header = none;
    for (int row = 0; row < first; ++row) {
        // R and pandas give their index no heading.
        const bool isWide = filledCells(rows[row]) >= std::max(2, filledCells(rows[first]) - 1);
        if (!rows[row].isComment && isWide && !statesCounts(rows, row)
            && (header == none || filledCells(rows[row]) > filledCells(rows[header]))) {
            header = row;
        }
    }
    if (header == none) {
        return TableShape{{}, {}, first, first};
    }
    // With a number in it, it is a row of data that has a fault.
    const bool isData = looksNumeric(rows[header].text(0)) || looksNumeric(rows[header].text(1));
    return isData ? TableShape{{}, {}, header, header} : under(header, rows[header]);
}

TableShape findPointShape(const std::shared_ptr<Table>& table, const ReadOptions& options,
                          Loaded& loaded)
{
    const std::vector<Row>& rows = table->rows(options.monitor);
    auto located = table->isKeyed && rows.size() > 1 ? TableShape{{}, rows.front(), 0, 1}
                                                     : locateData(rows, options.table);
    if (!located) {
        throw ParseError(rows.empty() ? 0 : rows.front().line,
                         "this is no known format: no row holds two numbers for x and y; if it is "
                         "a list of edges, "
                             + adviceOnGraphs());
    }
    TableShape shape = std::move(*located);
    shape.table = table;
    sampleColumns(shape);
    giveRolesByHeading(shape, options, loaded);
    if (hasAxes(shape.roles) && shape.hasHeader() && !table->isKeyed && !headingsSpanParts(shape)) {
        alignHeader(shape, options, loaded);
    }
    applyChoices(options.table, shape);
    if (!hasAxes(shape.roles)) {
        findAxes(shape, options, loaded);
    }
    return shape;
}

} // namespace gmst
