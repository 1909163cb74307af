#include "core/io/tables/cutter.h"

#include "core/io/tables/table_formats.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/number_style.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

#include <boost/algorithm/string/replace.hpp>

namespace gmst {
namespace {

/// The semicolon in "SRID=4326;POINT(1 2)" ends no cell.
bool endsInSrid(std::string_view cell)
{
    const std::size_t digits = cell.find_last_not_of("0123456789") + 1;
    return digits < cell.size() && cell.substr(0, digits).ends_with("SRID=");
}

/// "100,5 200,5" is two numbers, though cutting it at its commas gives "5 200", which is one too.
bool isGroupedByBlanks(const Cell& cell)
{
    return cell.text.find(' ') != std::string::npos && looksNumeric(cell.text);
}

} // namespace

Cutter::Cutter(std::string_view text, std::string_view separator, TextStore& store,
               bool keepsQuotedBlanks)
    : size_(static_cast<double>(text.size())), rest_(text), separator_(separator), store_(store),
      keepsQuotedBlanks_(keepsQuotedBlanks)
{
}

bool Cutter::takeRow(Row& row, int mostCells)
{
    row.cells.clear();
    while (row.cells.empty() && !rest_.empty()) {
        row.line = line_;
        row_ = rest_.substr(0, limits::rowBytes + 1);
        // A sheet's unused rows may be millions, so they are not cut into cells.
        const auto filled =
            std::ranges::find_if(row_, [&](char letter) { return letter != separator_.front(); });
        row_.remove_prefix(filled != row_.end() && *filled == '\n' ? filled - row_.begin() : 0);
        while (!row_.empty() && row_.front() != '\n') {
            if (const std::string_view text = takeCell(); row.width() < mostCells) {
                row.cells.push_back({text});
            }
            row_.remove_prefix(row_.empty() || row_.front() == '\n' ? 0 : separator_.size());
        }
        const auto length = static_cast<std::size_t>(row_.data() - rest_.data());
        if (length > limits::rowBytes) {
            throw ParseError(row.line, "this row is beyond the limit of "
                                           + std::to_string(limits::rowBytes >> 20)
                                           + " MB; it lacks a line end");
        }
        rest_.remove_prefix(std::min(rest_.size(), length + 1));
        ++line_;
        while (!row.cells.empty() && row.cells.back().text.empty()) {
            row.cells.pop_back();
        }
    }
    row.isComment = row.text(0).starts_with('#') && !means(row.text(0), Word::Fault);
    return !row.cells.empty();
}

std::vector<Row> Cutter::takeRows(int mostRows, int mostCells)
{
    std::vector<Row> rows;
    try {
        for (Row row; sizeOf(rows) < mostRows && takeRow(row, mostCells);) {
            rows.push_back(row);
        }
    } catch (const ParseError&) {
        return rows;
    }
    return rows;
}

std::size_t Cutter::lengthOfCell(std::string_view text) const
{
    const char first = separator_.front();
    std::size_t length = 0;
    for (; length < text.size() && text[length] != '\n'; ++length) {
        if ((first == ' ' && text[length] == '\t')
            || (text[length] == first && text.substr(length).starts_with(separator_)
                && (first != ';' || !endsInSrid(text.substr(0, length))))) {
            break;
        }
    }
    return length;
}

std::string_view Cutter::takeCell()
{
    while (row_.starts_with(' ') || (row_.starts_with('\t') && separator_ != "\t")) {
        row_.remove_prefix(1);
    }
    if (const auto quoted = row_.starts_with('"') ? takeQuoted() : std::nullopt) {
        return keepsQuotedBlanks_ ? *quoted : trimmed(*quoted);
    }
    const std::string_view cell = row_.substr(0, lengthOfCell(row_));
    row_.remove_prefix(cell.size());
    return trimmed(cell);
}

/// Nothing if the quote is a part of the text.
std::optional<std::string_view> Cutter::takeQuoted()
{
    std::size_t closing = row_.find('"', 1);
    while (closing != std::string::npos && row_.substr(closing).starts_with("\"\"")) {
        closing = row_.find('"', closing + 2);
    }
    const std::string_view inside = row_.substr(1, closing - 1);
    const std::string_view after = closing == std::string::npos ? "?" : row_.substr(closing + 1);
    const std::size_t blanks = lengthOfCell(after);
    const auto lines = static_cast<int>(std::ranges::count(inside, '\n'));
    if (!trimmed(after.substr(0, blanks)).empty() || (lines > 0 && swallowsRows())) {
        constexpr int mostNamed = 100;
        if ((lines > 0 || closing == std::string::npos) && sizeOf(strayQuotes_) < mostNamed) {
            strayQuotes_.push_back(line_);
        }
        return std::nullopt;
    }
    line_ += lines;
    row_ = after.substr(blanks);
    return inside.find('"') == std::string::npos
               ? inside
               : store_.keep(boost::replace_all_copy(std::string(inside), "\"\"", "\""));
}

/// Two ditto marks, one under the other, look like quotes around the rows between them. So it is
/// if the next line is a row of data by itself, and as wide as this one.
bool Cutter::swallowsRows() const
{
    std::string_view lines = rest_;
    const auto takeCells = [&] {
        std::vector<std::string_view> cells;
        for (std::string_view line = takeLine(lines); !line.empty();) {
            cells.push_back(line.substr(0, lengthOfCell(line)));
            line.remove_prefix(std::min(line.size(), cells.back().size() + separator_.size()));
        }
        return cells;
    };
    const auto own = takeCells();
    const auto next = takeCells();
    int unlike = 0;
    for (std::size_t column = 0; column < std::min(own.size(), next.size()); ++column) {
        unlike +=
            looksNumeric(own[column]) != looksNumeric(next[column]) && !own[column].starts_with('"')
                ? 1
                : 0;
    }
    return !keepsQuotedBlanks_ && own.size() == next.size() && unlike == 0
           && std::ranges::any_of(next, looksNumeric);
}

std::string separatorOf(std::string_view text)
{
    if (upperCase(text.substr(0, 4)) == "SEP=" && text.find('\n') == 5) {
        return {text[4]};
    }
    constexpr int rowsSampled = 200;
    constexpr std::size_t bytesSampled = 1 << 20;
    std::string best = ",";
    std::pair bestScore(0, -infinity);
    bool isBestHeaded = false;
    for (const std::string separator : {"\t", ";", "|", "~", "^", "¬", ",", " ", ":"}) {
        // First the rows that could be points, then the fewest cells that are no numbers.
        std::pair score(0, 0.0);
        bool isHeaded = false;
        TextStore store;
        for (const Row& row : Cutter(text.substr(0, bytesSampled), separator, store)
                                  .takeRows(rowsSampled, widestPointRow)) {
            if (const int numbers = row.numberCount(); numbers >= 2) {
                const bool cutsDecimals =
                    separator == "," && std::ranges::any_of(row.cells, isGroupedByBlanks);
                score = {score.first + 1,
                         score.second + numbers - row.width() - (cutsDecimals ? 0.5 : 0)};
            } else if (score.first == 0 && row.line <= mostTitleRows && row.width() > 1
                       && !row.isComment) {
                if (headsEdges(row) && separator != " ") {
                    return separator; // Its rows may have only one number each.
                }
                isHeaded = isHeaded || std::ranges::any_of(row.cells, [](const Cell& cell) {
                               return mentions(cell.text, Word::Latitude);
                           });
            }
        }
        // Only commas and blanks often stand in a cell, so the others win a tie. So does any
        // separator that cuts out a header with a latitude, since angles hold blanks and colons.
        const bool isSettled =
            isBestHeaded || (best != "," && best != " " && 4 * bestScore.first >= 3 * score.first);
        if (!isSettled && score.first > 0 && score > bestScore) {
            best = separator;
            bestScore = score;
            isBestHeaded = isHeaded;
        }
    }
    return best;
}

} // namespace gmst
