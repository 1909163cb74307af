#include "core/io/tables/table.h"

#include "core/io/tables/cutter.h"
#include "core/io/tables/places.h"
#include "core/io/tables/table_formats.h"
#include "core/io/text/angles.h"
#include "core/io/text/encoding.h"
#include "core/io/text/number_style.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

#include <QScopeGuard>

namespace gmst {
namespace {

constexpr int openingRows = 80;
/// Cells beyond these are dropped. A little over the limit, so that a reader can see it passed.
constexpr int widestMatrixRow = limits::nodesWithCostTable + 100;

} // namespace

std::string Row::nameOfColumn(int column) const
{
    return text(column).empty() ? "column " + std::to_string(column + 1) : quote(text(column));
}

int Row::numberCount(int most) const
{
    int count = 0;
    for (auto cell = cells.begin(); cell != cells.end() && count < most; ++cell) {
        if (cell->isTyped() || looksNumeric(cell->text)
            || parseAngle(cell->text).value_or(Angle{}).isMarked) {
            ++count;
        } else if (const auto place = parsePlace(cell->text)) {
            // A lone pair is more likely a row whose separator was missed.
            count += place->isGeometry || (place->isMarked && width() > 1) ? 2 : 0;
        }
    }
    return std::min(count, most);
}

std::string_view Row::lead() const
{
    const auto found = std::ranges::find_if_not(cells, &std::string_view::empty, &Cell::text);
    return found != cells.end() ? found->text : std::string_view{};
}

std::string_view TextStore::keep(std::string_view text)
{
    constexpr std::size_t blockBytes = 1 << 12;
    if (blocks_.empty() || blocks_.back().size() + text.size() > blocks_.back().capacity()) {
        blocks_.emplace_back().reserve(std::max(blockBytes, text.size()));
    }
    const std::string_view block = blocks_.back().append(text);
    return block.substr(block.size() - text.size());
}

Table::Table(QByteArray text, const std::string& given) : text_(std::move(text))
{
    const std::string_view all = viewOf(text_);
    separator = given.empty() ? separatorOf(all) : given;
    // With another separator, our header has been through a spreadsheet.
    isOwn = (separator == "," || separator == "\t")
            && (all.starts_with(ownHeader(separator.front(), false))
                || all.starts_with(ownHeader(separator.front(), true)));
    const std::string_view start = openingOf(all);
    const std::size_t wholeRows = start.size() < all.size() ? start.rfind('\n') : all.size();
    opening_ =
        Cutter(start.substr(0, wholeRows), separator, texts).takeRows(openingRows, widestMatrixRow);
}

void checkCellCount(int cells, int line)
{
    if (constexpr int most = 8'000'000; cells > most) {
        throw ParseError(line, "the table is beyond the limit of " + counted(most, "cell"));
    }
}

void Table::add(Row row)
{
    // Reading well past the node limit lets a refusal say how many nodes the table has.
    constexpr int mostRows = 5 * limits::nodes;
    while (!row.cells.empty() && row.cells.back().text.empty()) {
        row.cells.pop_back();
    }
    if (row.cells.empty()) {
        return;
    }
    checkCellCount(cellCount_ += row.width(), row.line);
    if (sizeOf(rows_) == mostRows) {
        throw ParseError(row.line, "the table is beyond the limit of " + counted(mostRows, "row"));
    }
    if (text_.isEmpty() && sizeOf(opening_) < openingRows) {
        opening_.push_back(row);
    }
    rows_.push_back(std::move(row));
}

const std::vector<Row>& Table::rows(const Monitor& monitor)
{
    if (rows_.empty()) {
        auto unfinished = qScopeGuard([this] {
            rows_.clear();
            cellCount_ = 0;
        });
        cut(widestPointRow, monitor, [this](const Row& row) { add(row); });
        unfinished.dismiss();
    }
    return rows_;
}

void Table::forEachRow(const Monitor& monitor, const std::function<void(const Row&)>& visit)
{
    if (text_.isEmpty()) {
        std::ranges::for_each(rows_, visit);
    } else {
        cut(widestMatrixRow, monitor, visit);
    }
}

void Table::cut(int mostCells, const Monitor& monitor, const std::function<void(const Row&)>& visit)
{
    Cutter cutter(viewOf(text_), separator, texts, isOwn);
    for (Row row; cutter.takeRow(row, mostCells);) {
        if (constexpr int linesPerReport = 64; row.line % linesPerReport < 2) {
            monitor.report(cutter.shareDone());
        }
        visit(row);
    }
    // Between tabs, quotes are seldom more than text.
    if (!cutter.strayQuotes().empty() && separator == "\t") {
        notes = {"a stray quote is read as a part of its text (" + linesAsText(cutter.strayQuotes())
                 + ')'};
    } else if (!cutter.strayQuotes().empty()) {
        doubts = {{cutter.strayQuotes(), "a quote opens here and does not close at the end of its "
                                         "cell; as written, it is a part of the text"}};
    }
}

} // namespace gmst
