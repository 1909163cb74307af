#pragma once

#include "core/io/reading/project.h"

#include <QByteArray>

#include <cmath>
#include <deque>
#include <set>

// Rows of cells. Text, sheets and JSON each make a table; points, matrices and pairs each read one.
namespace gmst {

struct Cell {
    std::string_view text; ///< Trimmed. For a typed number, what its file would show.
    /// If the file says that this is a number, as a workbook and JSON do.
    double number = std::nan("");

    bool isTyped() const { return !std::isnan(number); }
    bool operator==(const Cell& other) const { return text == other.text; }
};

struct Row {
    std::vector<Cell> cells; ///< Without the empty ones at the end.
    int line = 0;
    bool isComment = false; ///< It is a line of text that starts with "#".

    int width() const { return sizeOf(cells); }
    Cell cell(int column) const { return column >= 0 && column < width() ? cells[column] : Cell{}; }
    std::string_view text(int column) const { return cell(column).text; }
    /// For a header: the heading in quotes, or like "column 3".
    std::string nameOfColumn(int column) const;
    /// Counts up to `most`. An angle like 59°52′N counts as one, and a whole position as two.
    int numberCount(int most = INT_MAX) const;
    bool mayBeData() const { return !isComment && numberCount(2) == 2; }
    /// The first cell that is not empty.
    std::string_view lead() const;
};

/// Keeps texts for cells to point at.
class TextStore {
public:
    std::string_view keep(std::string_view text);

private:
    std::deque<std::string> blocks_;
};

class Table {
public:
    /// For rows that are added one by one.
    Table() = default;
    /// It cuts the text only as far as it is asked to. Unless a separator is given, it is found.
    Table(QByteArray text, const std::string& given);

    /// Passes over a blank row. Throws a ParseError if the table gets beyond the limits.
    void add(Row row);
    /// The first few rows, which may be as wide as a matrix.
    const std::vector<Row>& opening() const { return opening_; }
    /// All that are not blank. Throws a ParseError if they are beyond the limits.
    const std::vector<Row>& rows(const Monitor& monitor = {});
    /// Keeps none of a text's rows, so there may be as many cells as the largest matrix has.
    void forEachRow(const Monitor& monitor, const std::function<void(const Row&)>& visit);

    TextStore texts;
    std::string separator; ///< Empty if it was not cut from text.
    bool isOwn = false;    ///< We wrote it, so it means what it says.
    bool isKeyed = false;  ///< It is from JSON: its first row is the header, and all others nodes.
    /// Set if the first two columns are x and y of a geometry: the system's name, like "EPSG:4326".
    std::optional<std::string> system;
    std::set<int> hiddenColumns;
    std::vector<Doubt> doubts; ///< What was noticed while it was made, as is the next.
    std::vector<std::string> notes;

private:
    void cut(int mostCells, const Monitor& monitor, const std::function<void(const Row&)>& visit);

    QByteArray text_; ///< Empty if it is not from text.
    std::vector<Row> opening_;
    std::vector<Row> rows_;
    int cellCount_ = 0;
};

/// Throws a ParseError if a table in memory cannot have so many.
void checkCellCount(int cells, int line);

/// What a file holds. A workbook has no text.
struct Contents {
    std::string_view text;
    std::shared_ptr<Table> table;
};

} // namespace gmst
