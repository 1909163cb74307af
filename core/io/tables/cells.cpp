#include "core/io/tables/cells.h"

#include "core/io/reading/project.h"
#include "core/io/tables/wkt.h"
#include "core/io/text/angles.h"
#include "core/io/text/number_style.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

namespace gmst {
namespace {

/// A little over the limit, so that the reader can see that a matrix is beyond it.
constexpr int widestMatrixRow = limits::nodesWithCostTable + 100;

class CellCutter {
public:
    CellCutter(std::string_view text, char separator, QuotedBlanks blanks = QuotedBlanks::Trimmed)
        : size_(static_cast<double>(text.size())), rest_(text), separator_(separator),
          blanks_(blanks)
    {
    }

    bool atEnd() const { return rest_.empty(); }
    double shareDone() const { return 1 - static_cast<double>(rest_.size()) / size_; }

    Row takeRow(int mostCells = widestPointRow)
    {
        skipBlankRows();
        Row row{{}, line_};
        rowStart_ = rest_.data();
        rowLine_ = line_;
        do {
            std::string cell = takeCell();
            if (sizeOf(row.cells) < mostCells) {
                row.cells.push_back(std::move(cell));
            }
        } while (!rest_.empty() && take() != '\n');
        while (!row.cells.empty() && row.cells.back().empty()) {
            row.cells.pop_back();
        }
        row.cells.shrink_to_fit();
        return row;
    }

private:
    /// A sheet's unused rows may be millions, so they are not cut into cells.
    void skipBlankRows()
    {
        std::size_t length = 0;
        for (std::size_t offset = 0; offset < rest_.size(); ++offset) {
            if (const char letter = rest_[offset]; letter == '\n') {
                ++line_;
                length = offset + 1;
            } else if (letter != separator_ && letter != ' ') {
                break;
            }
        }
        rest_.remove_prefix(length);
    }

    char take()
    {
        if (rest_.data() - rowStart_ > limits::rowBytes) {
            throw ParseError(rowLine_, "this row is beyond the limit of "
                                           + std::to_string(limits::rowBytes >> 20)
                                           + " MB; it lacks a line end or a closing quote");
        }
        const char letter = rest_.front();
        rest_.remove_prefix(1);
        line_ += letter == '\n' ? 1 : 0;
        return letter;
    }

    std::string takeCell()
    {
        while (rest_.starts_with(' ') || (separator_ != '\t' && rest_.starts_with('\t'))) {
            take();
        }
        std::string cell = rest_.starts_with('"') ? takeQuoted() : "";
        const std::size_t quotedLength = cell.size();
        while (!rest_.empty() && rest_.front() != '\n'
               && (rest_.front() != separator_ || isSridOfWkt(cell))
               && (separator_ != ' ' || rest_.front() != '\t')) {
            cell += take();
        }
        const bool isWhollyQuoted = quotedLength > 0 && cell.size() == quotedLength;
        return isWhollyQuoted && blanks_ == QuotedBlanks::Kept ? cell : std::string(trimmed(cell));
    }

    /// The semicolon in "SRID=4326;POINT(1 2)" ends no cell.
    bool isSridOfWkt(const std::string& cell) const
    {
        const std::size_t digits = cell.find_last_not_of("0123456789") + 1;
        return separator_ == ';' && digits < cell.size()
               && std::string_view(cell).substr(0, digits).ends_with("SRID=");
    }

    std::string takeQuoted()
    {
        const int opened = line_;
        std::string cell;
        for (take(); !rest_.empty();) {
            const char letter = take();
            if (letter == '"' && !rest_.starts_with('"')) {
                refuseDittoMarks(cell, opened);
                return cell;
            }
            cell += letter == '"' ? take() : letter;
        }
        throw ParseError(opened, "a quote opens here and is never closed");
    }

    /// Two ditto marks, one under the other, would be read as quotes around the row between them.
    void refuseDittoMarks(const std::string& quoted, int line) const
    {
        if (blanks_ == QuotedBlanks::Trimmed && quoted.starts_with('\n')
            && quoted.ends_with(separator_)) {
            throw ParseError(line, "this quote takes in the next row; if it is a ditto mark, write "
                                   "the value in its place");
        }
    }

    double size_;
    std::string_view rest_;
    char separator_;
    QuotedBlanks blanks_;
    int line_ = 1;
    const char* rowStart_ = nullptr;
    int rowLine_ = 1;
};

} // namespace

int Row::numberCount() const
{
    int count = 0;
    for (const std::string& each : cells) {
        if (looksNumeric(each)) {
            ++count;
        } else if (parseWktPoint(each)
                   || (cells.size() > 1 && parseAnglePair(each).value_or(AnglePair{}).isMarked)) {
            count += 2;
        } else {
            count += parseAngle(each).value_or(Angle{}).isMarked ? 1 : 0;
        }
    }
    return count;
}

bool Row::isComment() const
{
    return cell(0).starts_with('#')
           && !isAmong(cell(0), "#N/A #NV #REF! #VALUE! #DIV/0! #NUM! #NAME? #NULL!");
}

bool Row::namesTotal() const
{
    constexpr std::size_t longest = 20;
    std::string lead = upperCase(cell(0).substr(0, longest));
    std::erase_if(lead, [](char letter) { return letter == ' ' || letter == ':'; });
    return isAmong(lead, "TOTAL TOTALS GRANDTOTAL SUM SUMME GESAMT GESAMTERGEBNIS");
}

std::vector<Row> firstRows(std::string_view text, char separator, int mostRows, int mostCells)
{
    std::vector<Row> rows;
    try {
        for (CellCutter cutter(text, separator); !cutter.atEnd() && sizeOf(rows) < mostRows;) {
            if (Row row = cutter.takeRow(mostCells); !row.cells.empty()) {
                rows.push_back(std::move(row));
            }
        }
    } catch (const ParseError&) {
        return rows;
    }
    return rows;
}

std::vector<Row> sampleRows(std::string_view text, char separator)
{
    constexpr int rowsSampled = 80;
    std::string_view opening = openingOf(text);
    if (opening.size() < text.size()) {
        opening = opening.substr(0, opening.rfind('\n')); // The last row may be cut off.
    }
    return firstRows(opening, separator, rowsSampled, widestMatrixRow);
}

void forEachRow(std::string_view text, char separator, const Monitor& monitor,
                const std::function<void(const Row&)>& visit)
{
    for (CellCutter cutter(text, separator); !cutter.atEnd();) {
        monitor.report(cutter.shareDone());
        if (const Row row = cutter.takeRow(widestMatrixRow); !row.cells.empty()) {
            visit(row);
        }
    }
}

std::vector<Row> splitRows(std::string_view text, char separator, int mostRows,
                           const Monitor& monitor, QuotedBlanks blanks)
{
    std::vector<Row> rows;
    std::size_t cells = 0;
    int taken = 0;
    for (CellCutter cutter(text, separator, blanks); !cutter.atEnd();) {
        Row row = cutter.takeRow();
        cells += row.cells.size();
        if (constexpr int rowsPerReport = 1024; ++taken % rowsPerReport == 0) {
            monitor.report(cutter.shareDone());
        }
        if (!row.cells.empty() && (sizeOf(rows) == mostRows || cells > mostTableCells)) {
            throw ParseError(row.line, "the table is beyond the limit of "
                                           + std::to_string(mostRows) + " rows and "
                                           + std::to_string(mostTableCells) + " cells");
        }
        if (!row.cells.empty()) {
            rows.push_back(std::move(row));
        }
    }
    return rows;
}

} // namespace gmst
