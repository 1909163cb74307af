#include "core/io/tables/sheets.h"

#include "core/io/tables/cell_formats.h"
#include "core/io/tables/workbook_parts.h"
#include "core/io/text/number_style.h"
#include "core/io/text/parse_error.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <set>

namespace gmst {
namespace {

constexpr int lastSheetRow = 1 << 20;
constexpr int lastSheetColumn = 1 << 14;

bool isXmlTrue(const std::string& value)
{
    return value == "1" || value == "true";
}

/// From 0, for a reference like "AB12".
int columnOfReference(const std::string& reference)
{
    constexpr int letters = 26;
    int column = 0;
    for (const char letter : upperCase(reference)) {
        if (letter < 'A' || letter > 'Z' || column > lastSheetColumn) {
            break;
        }
        column = letters * column + (letter - 'A' + 1);
    }
    return column - 1;
}

std::string asTabbedCell(const std::string& value)
{
    std::string cell;
    for (const char letter : oneLine(value)) {
        cell.append(letter == '"' ? 2 : 1, letter);
    }
    return cell.size() == value.size() ? cell : '"' + cell + '"';
}

/// From 1, for a reference like "AB12". Zero if it has none.
int rowOfReference(const std::string& reference)
{
    const std::size_t digits = std::min(reference.size(), reference.find_first_of("0123456789"));
    return static_cast<int>(std::clamp<std::int64_t>(
        parseInteger(reference.substr(digits)).value_or(0), 0, lastSheetRow));
}

/// What all the sheets of a workbook share.
struct SharedParts {
    std::vector<std::string> texts;
    std::vector<CellFormat> formats; ///< By a cell's style.
    bool countsFrom1904 = false;
    /// The program that wrote it asks for all formulas to be calculated when it is opened.
    bool wantsCalculation = false;
};

struct TypedCell {
    enum class Kind : std::uint8_t { Text, Number, Time };

    std::string text;
    Kind kind = Kind::Text;
    bool isFormula = false;
};

class SheetReader {
public:
    SheetReader(WorkbookParts& parts, const SharedParts& shared, WorkbookSheet& sheet)
        : parts_(parts), shared_(shared), sheet_(sheet)
    {
    }

    void read(const std::string& path, char decimalMark)
    {
        OpenCell cell;
        for (XmlPart xml = parts_.open(path); parts_.next(xml);) {
            if (xml.depth() <= cell.depth) {
                keep(cell);
                cell.depth = 0;
            }
            if (cell.depth > 0) {
                readWithinCell(xml, cell);
            } else if (xml.isAt(u"row")) {
                startRow(xml);
                cell = {};
            } else if (xml.isAt(u"c")) {
                cell = startCell(xml, cell.column);
            } else if (xml.isAt(u"mergeCell")) {
                fillMergedCells(xml.attribute(u"ref"));
            } else if (xml.isAt(u"col") && isXmlTrue(xml.attribute(u"hidden"))) {
                hiddenColumns_.emplace_back(parseInteger(xml.attribute(u"min")).value_or(0),
                                            parseInteger(xml.attribute(u"max")).value_or(0));
            }
        }
        if (cell.depth > 0) {
            keep(cell);
        }
        dropPlaceholders();
        writeText(decimalMark);
    }

private:
    struct OpenCell {
        int column = none;
        int depth = 0; ///< Of its element. Zero once it is kept.
        std::string type{};
        CellFormat format = CellFormat::Number;
        std::string value{};
        bool hasFormula = false;
    };
    using Place = std::pair<int, int>; ///< The row from 1, and the column from 0.

    void startRow(const XmlPart& xml)
    {
        const std::int64_t row = parseInteger(xml.attribute(u"r")).value_or(row_ + 1);
        if (row <= row_ || row > lastSheetRow) {
            throw ParseError(0, "the workbook is damaged: row " + std::to_string(row)
                                    + " is out of place");
        }
        sheet_.hiddenRows += isXmlTrue(xml.attribute(u"hidden")) ? 1 : 0;
        row_ = static_cast<int>(row);
    }

    OpenCell startCell(const XmlPart& xml, int columnBefore) const
    {
        const std::string reference = xml.attribute(u"r");
        const int column = reference.empty() ? columnBefore + 1 : columnOfReference(reference);
        if (row_ == 0 || column <= columnBefore || column >= lastSheetColumn) {
            throw ParseError(row_, "the workbook is damaged: the cell " + quote(reference)
                                       + " is out of place");
        }
        const std::uint64_t style = parseUnsigned(xml.attribute(u"s")).value_or(0);
        return {column, xml.depth(), xml.attribute(u"t"),
                style < shared_.formats.size() ? shared_.formats[style] : CellFormat::Number};
    }

    void readWithinCell(XmlPart& xml, OpenCell& cell)
    {
        if (xml.isAt(u"v") || xml.isAt(u"t")) {
            const std::string piece = xml.text();
            parts_.countText(std::ssize(piece));
            cell.value += piece;
        } else if (xml.isAt(u"f")) {
            cell.hasFormula = true;
        } else if (xml.isAt(u"rPh")) {
            xml.text(); // Skips the hint on how to pronounce the text.
        }
    }

    TypedCell typed(const OpenCell& cell) const
    {
        if (cell.type == "s") {
            const auto index = parseUnsigned(trimmed(cell.value));
            if (!index || *index >= shared_.texts.size()) {
                throw ParseError(row_,
                                 "the workbook is damaged: it lacks the text " + quote(cell.value));
            }
            parts_.countText(std::ssize(shared_.texts[*index]));
            return {unescapedCellText(shared_.texts[*index])};
        }
        if (cell.type == "b") {
            return {isXmlTrue(cell.value) ? "TRUE" : "FALSE"};
        }
        if (!cell.type.empty() && cell.type != "n") {
            return {unescapedCellText(cell.value)};
        }
        if (cell.format == CellFormat::South || cell.format == CellFormat::West) {
            return {cell.value + (cell.format == CellFormat::South ? "°S" : "°W")};
        }
        const auto days =
            cell.format == CellFormat::Number ? std::nullopt : parseNumber(trimmed(cell.value));
        if (!days) {
            return {cell.value, TypedCell::Kind::Number};
        }
        return {dateOrTimeText(*days, cell.format, shared_.countsFrom1904),
                cell.format == CellFormat::Time ? TypedCell::Kind::Time : TypedCell::Kind::Text};
    }

    void keep(const OpenCell& cell)
    {
        // A formula of text may have given an empty one.
        if (!cell.value.empty() || (cell.hasFormula && cell.type != "str")) {
            TypedCell& kept = cells_.try_emplace(cells_.end(), {row_, cell.column})->second;
            kept = cell.value.empty() ? TypedCell{} : typed(cell);
            kept.isFormula = cell.hasFormula;
        }
    }

    /// Only the first of some merged cells has their value. It holds for each row that has other
    /// cells. A number also holds for each column, which a title or a heading does not.
    void fillMergedCells(const std::string& range)
    {
        const std::string start = range.substr(0, range.find(':'));
        const std::string end = range.substr(range.find(':') + 1);
        const Place first(rowOfReference(start), columnOfReference(start));
        const auto source = cells_.find(first);
        if (source == cells_.end()) {
            return;
        }
        const int lastColumn = source->second.kind == TypedCell::Kind::Text
                                   ? first.second
                                   : std::min(columnOfReference(end), lastSheetColumn - 1);
        constexpr int bytesForEachCell = 100;
        for (auto next = source; next != cells_.end() && next->first.first <= rowOfReference(end);
             next = cells_.lower_bound({next->first.first + 1, 0})) {
            for (int column = first.second; column <= std::max(first.second, lastColumn);
                 ++column) {
                parts_.countText(std::ssize(source->second.text) + bytesForEachCell);
                cells_.try_emplace({next->first.first, column}, source->second);
            }
        }
    }

    /// Programs that cannot calculate give every formula no value, or a zero. Each becomes an
    /// error, so that it is never taken for a prize of zero or a missing edge.
    void dropPlaceholders()
    {
        const bool areAllZero = std::ranges::all_of(cells_, [](const auto& entry) {
            const TypedCell& cell = entry.second;
            return !cell.isFormula || cell.text.empty() || cell.text == "0";
        });
        for (auto& [place, cell] : cells_) {
            if (cell.isFormula && (cell.text.empty() || (areAllZero && shared_.wantsCalculation))) {
                cell = {"#N/A"};
                ++sheet_.formulasWithoutValue;
            }
        }
    }

    void writeText(char decimalMark)
    {
        Place written(1, 0);
        std::set<int> columns;
        for (auto& [place, cell] : cells_) {
            const auto [row, column] = place;
            if (cell.kind == TypedCell::Kind::Number) {
                sheet_.hasFractions =
                    sheet_.hasFractions || cell.text.find('.') != std::string::npos;
                std::ranges::replace(cell.text, '.', decimalMark);
            } else if (cell.kind == TypedCell::Kind::Time && sheet_.firstTimeRow == 0) {
                sheet_.firstTimeRow = row;
            }
            if (sheet_.doubtfulRow == 0 && NumberStyle().isAmbiguous(trimmed(cell.text))) {
                sheet_.doubtfulText = trimmed(cell.text);
                sheet_.doubtfulRow = row;
            }
            const int tabs = column - (row > written.first ? 0 : written.second);
            parts_.countText(row - written.first + tabs);
            sheet_.text.append(row - written.first, '\n')
                .append(tabs, '\t')
                .append(asTabbedCell(cell.text));
            written = place;
            columns.insert(column + 1);
        }
        sheet_.hiddenColumns = sizeOf(columns);
        for (const auto& [first, last] : hiddenColumns_) {
            if (first <= last && last <= lastSheetColumn && first > 0) {
                columns.erase(columns.lower_bound(static_cast<int>(first)),
                              columns.upper_bound(static_cast<int>(last)));
            }
        }
        sheet_.hiddenColumns -= sizeOf(columns);
    }

    WorkbookParts& parts_;
    const SharedParts& shared_;
    WorkbookSheet& sheet_;
    std::map<Place, TypedCell> cells_;
    std::vector<std::pair<std::int64_t, std::int64_t>> hiddenColumns_; ///< Ranges, from 1.
    int row_ = 0;
};

std::vector<std::string> readSharedTexts(WorkbookParts& parts, const std::string& path)
{
    std::vector<std::string> texts;
    for (XmlPart xml = parts.open(path); parts.next(xml);) {
        if (xml.isAt(u"si")) {
            parts.countText(sizeof(std::string));
            texts.emplace_back();
        } else if (xml.isAt(u"rPh")) {
            xml.text();
        } else if (xml.isAt(u"t") && !texts.empty()) {
            const std::string piece = xml.text();
            parts.countText(std::ssize(piece));
            texts.back() += piece;
        }
    }
    return texts;
}

std::vector<CellFormat> readFormats(WorkbookParts& parts, const std::string& path)
{
    std::map<std::int64_t, CellFormat> own;
    std::vector<CellFormat> formats;
    bool areOfCells = false; // Named styles have a list of the same elements.
    for (XmlPart xml = parts.open(path); parts.next(xml);) {
        const std::int64_t id = parseInteger(xml.attribute(u"numFmtId")).value_or(0);
        if (xml.depth() == 2) {
            areOfCells = xml.isAt(u"cellXfs");
        } else if (xml.isAt(u"numFmt")) {
            own.try_emplace(id, formatOfCode(xml.attribute(u"formatCode")));
        } else if (xml.isAt(u"xf") && areOfCells) {
            formats.push_back(own.contains(id) ? own.at(id) : builtInFormat(id));
        }
    }
    return formats;
}

} // namespace

std::vector<WorkbookSheet> sheetsOf(std::string_view bytes, const ReadOptions& options)
{
    WorkbookParts parts(bytes, options.monitor);
    const std::string workbook = parts.findWorkbook();
    SharedParts shared;
    std::map<std::string, std::string> pathOf; // By id. Empty for macros, charts and dialogs.
    // Some programs write no relationship to the styles, and dates would then pass for numbers.
    std::string styles = workbook.substr(0, workbook.rfind('/') + 1) + "styles.xml";
    for (const auto& [id, kind, path] : parts.relationshipsOf(workbook)) {
        if (kind == "sharedStrings") {
            shared.texts = readSharedTexts(parts, path);
        } else if (kind == "styles") {
            styles = path;
        }
        pathOf[id] = kind.empty() || kind == "worksheet" ? path : "";
    }
    if (parts.has(styles)) {
        shared.formats = readFormats(parts, styles);
    }
    std::vector<WorkbookSheet> sheets;
    std::vector<std::string> paths;
    for (XmlPart xml = parts.open(workbook); parts.next(xml);) {
        if (xml.isAt(u"sheet")) {
            const std::string id = xml.attribute(u"id");
            sheets.push_back({unescapedCellText(xml.attribute(u"name")),
                              {},
                              isAmong(xml.attribute(u"state"), "hidden veryHidden")});
            if (!id.empty() && !pathOf.contains(id)) {
                throw ParseError(0, "the workbook is damaged: it lacks the sheet "
                                        + quote(sheets.back().name));
            }
            paths.push_back(id.empty() ? "" : pathOf.at(id));
            parts.countText(std::ssize(sheets.back().name) + std::ssize(paths.back())
                            + std::int64_t{sizeof(WorkbookSheet)});
        } else if (xml.isAt(u"calcPr")) {
            shared.wantsCalculation = isXmlTrue(xml.attribute(u"fullCalcOnLoad"));
        } else if (xml.isAt(u"workbookPr")) {
            shared.countsFrom1904 = shared.countsFrom1904 || isXmlTrue(xml.attribute(u"date1904"));
        }
    }
    for (int index = 0; index < sizeOf(sheets); ++index) {
        if (!paths[index].empty()) {
            SheetReader(parts, shared, sheets[index])
                .read(paths[index], options.table.decimalMark == DecimalMark::Comma ? ',' : '.');
        }
    }
    return sheets;
}

} // namespace gmst
