#include "core/io/tables/sheets.h"

#include "core/io/tables/cell_formats.h"
#include "core/io/tables/cutter.h"
#include "core/io/tables/workbook_parts.h"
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

struct SheetCell {
    Cell cell;
    bool isText = false;
    bool isFormula = false;
};

class SheetReader {
public:
    SheetReader(WorkbookParts& parts, const SharedParts& shared, Sheet& sheet)
        : parts_(parts), shared_(shared), sheet_(sheet)
    {
    }

    void read(const std::string& path)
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
                hideColumns(xml);
            }
        }
        if (cell.depth > 0) {
            keep(cell);
        }
        dropPlaceholders();
        makeRows();
    }

private:
    struct OpenCell {
        int column = none;
        int depth = 0; ///< Of its element. Zero once it is kept.
        std::string type{};
        std::uint64_t style = 0;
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
        row_ = static_cast<int>(row);
        if (isXmlTrue(xml.attribute(u"hidden"))) {
            hiddenRows_.insert(row_);
        }
    }

    OpenCell startCell(const XmlPart& xml, int columnBefore) const
    {
        const std::string reference = xml.attribute(u"r");
        const int column = reference.empty() ? columnBefore + 1 : columnOfReference(reference);
        if (row_ == 0 || column <= columnBefore || column >= lastSheetColumn) {
            throw ParseError(row_, "the workbook is damaged: the cell " + quote(reference)
                                       + " is out of place");
        }
        return {column, xml.depth(), xml.attribute(u"t"),
                parseUnsigned(xml.attribute(u"s")).value_or(0)};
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

    SheetCell typed(const OpenCell& open) const
    {
        const auto textCell = [&](const std::string& text) {
            return SheetCell{{table_.texts.keep(trimmed(oneLine(unescapedCellText(text))))}, true};
        };
        if (open.type == "s") {
            const auto index = parseUnsigned(trimmed(open.value));
            if (!index || *index >= shared_.texts.size()) {
                throw ParseError(row_,
                                 "the workbook is damaged: it lacks the text " + quote(open.value));
            }
            parts_.countText(std::ssize(shared_.texts[*index]));
            return textCell(shared_.texts[*index]);
        }
        if (open.type == "b") {
            return textCell(isXmlTrue(open.value) ? "TRUE" : "FALSE");
        }
        const auto number =
            open.type.empty() || open.type == "n" ? parseNumber(trimmed(open.value)) : std::nullopt;
        if (!number) {
            return textCell(open.value);
        }
        static const CellFormat general;
        const CellFormat& format =
            open.style < shared_.formats.size() ? shared_.formats[open.style] : general;
        const std::string shown = format.shown(*number, shared_.countsFrom1904);
        parts_.countText(std::max<std::int64_t>(0, std::ssize(shown) - std::ssize(open.value)));
        return {
            {table_.texts.keep(trimmed(shown)), format.isDateOrTime() ? std::nan("") : *number}};
    }

    void keep(const OpenCell& open)
    {
        // A formula of text may have given an empty one.
        if (!open.value.empty() || (open.hasFormula && open.type != "str")) {
            SheetCell& kept = cells_.try_emplace(cells_.end(), {row_, open.column})->second;
            kept = open.value.empty() ? SheetCell{} : typed(open);
            kept.isFormula = open.hasFormula;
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
        const int lastColumn = source->second.isText
                                   ? first.second
                                   : std::min(columnOfReference(end), lastSheetColumn - 1);
        constexpr int bytesForEachCell = 100;
        for (auto next = source; next != cells_.end() && next->first.first <= rowOfReference(end);
             next = cells_.lower_bound({next->first.first + 1, 0})) {
            for (int column = first.second; column <= std::max(first.second, lastColumn);
                 ++column) {
                parts_.countText(bytesForEachCell);
                cells_.try_emplace({next->first.first, column}, source->second);
            }
        }
    }

    /// Programs that cannot calculate give every formula no value, or a zero. Each becomes an
    /// error, so that it is never taken for a prize of zero or a missing edge.
    void dropPlaceholders()
    {
        const bool areAllZero = std::ranges::all_of(cells_, [](const auto& entry) {
            const Cell& cell = entry.second.cell;
            return !entry.second.isFormula || cell.text.empty() || cell.text == "0"
                   || cell.number == 0;
        });
        for (auto& [place, kept] : cells_) {
            if (kept.isFormula
                && (kept.cell.text.empty() || (areAllZero && shared_.wantsCalculation))) {
                kept = {{"#N/A"}};
                ++sheet_.formulasWithoutValue;
            }
        }
    }

    void makeRows()
    {
        Doubt hidden{{},
                     "the sheet hides or filters out rows; delete them, or copy the others to a "
                     "new sheet, because as written all are read"};
        for (auto next = cells_.begin(); next != cells_.end();) {
            Row row{{}, next->first.first};
            for (; next != cells_.end() && next->first.first == row.line;
                 next = cells_.erase(next)) {
                row.cells.resize(next->first.second);
                row.cells.push_back(next->second.cell);
            }
            constexpr int bytesForEachPlace = 4;
            parts_.countText(std::int64_t{bytesForEachPlace} * row.width());
            if (hiddenRows_.contains(row.line) && row.numberCount(1) > 0) {
                hidden.lines.push_back(row.line);
            }
            table_.add(std::move(row));
        }
        if (!hidden.lines.empty()) {
            table_.doubts.push_back(hidden);
        }
    }

    void hideColumns(const XmlPart& xml)
    {
        const std::int64_t last =
            std::min<std::int64_t>(parseInteger(xml.attribute(u"max")).value_or(0), widestPointRow);
        for (auto column =
                 std::max<std::int64_t>(1, parseInteger(xml.attribute(u"min")).value_or(1));
             column <= last; ++column) {
            parts_.countText(1);
            table_.hiddenColumns.insert(static_cast<int>(column) - 1);
        }
    }

    WorkbookParts& parts_;
    const SharedParts& shared_;
    Sheet& sheet_;
    Table& table_ = *sheet_.table;
    std::map<Place, SheetCell> cells_;
    std::set<int> hiddenRows_;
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
            own.try_emplace(id, xml.attribute(u"formatCode"));
        } else if (xml.isAt(u"xf") && areOfCells) {
            constexpr int bytesForEachFormat = 256;
            parts.countText(bytesForEachFormat);
            formats.push_back(own.contains(id) ? own.at(id) : CellFormat::builtIn(id));
        }
    }
    return formats;
}

} // namespace

std::vector<Sheet> sheetsOf(std::string_view bytes, const Monitor& monitor)
{
    WorkbookParts parts(bytes, monitor);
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
    std::vector<Sheet> sheets;
    std::vector<std::string> paths;
    for (XmlPart xml = parts.open(workbook); parts.next(xml);) {
        if (xml.isAt(u"sheet")) {
            const std::string id = xml.attribute(u"id");
            sheets.push_back({unescapedCellText(xml.attribute(u"name")),
                              isAmong(xml.attribute(u"state"), "hidden veryHidden")});
            if (!id.empty() && !pathOf.contains(id)) {
                throw ParseError(0, "the workbook is damaged: it lacks the sheet "
                                        + quote(sheets.back().name));
            }
            paths.push_back(id.empty() ? "" : pathOf.at(id));
            parts.countText(std::ssize(sheets.back().name) + std::ssize(paths.back())
                            + std::int64_t{sizeof(Table) * 8});
        } else if (xml.isAt(u"calcPr")) {
            shared.wantsCalculation = isXmlTrue(xml.attribute(u"fullCalcOnLoad"));
        } else if (xml.isAt(u"workbookPr")) {
            shared.countsFrom1904 = shared.countsFrom1904 || isXmlTrue(xml.attribute(u"date1904"));
        }
    }
    for (int index = 0; index < sizeOf(sheets); ++index) {
        if (!paths[index].empty()) {
            SheetReader(parts, shared, sheets[index]).read(paths[index]);
        }
    }
    return sheets;
}

const Sheet& chosenSheet(const std::vector<Sheet>& sheets, const ReadOptions& options,
                         std::vector<Doubt>& doubts)
{
    const auto namesOf = [&](const std::vector<int>& some) {
        return firstFew(textsOf(some, [&](int sheet) { return quote(sheets[sheet].name); }));
    };
    std::vector<int> found = indicesBelow(sizeOf(sheets));
    if (!options.sheet.empty()) {
        // Excel allows no two names that differ only in case.
        const auto named =
            std::ranges::find(sheets, lowerCase(options.sheet),
                              [](const Sheet& sheet) { return lowerCase(sheet.name); });
        const std::int64_t number = named != sheets.end() ? named - sheets.begin() + 1
                                                          : parseInteger(options.sheet).value_or(0);
        if (number < 1 || number > sizeOf(sheets)) {
            throw ParseError(0, "the workbook has no sheet " + quote(options.sheet) + ", only "
                                    + namesOf(found));
        }
        return sheets[number - 1];
    }
    std::erase_if(found, [&](int sheet) {
        return sheets.size() > 1
               && std::ranges::none_of(sheets[sheet].table->opening(), &Row::mayBeData);
    });
    const auto isHidden = [&](int sheet) { return sheets[sheet].isHidden; };
    if (!std::ranges::all_of(found, isHidden)) {
        std::erase_if(found, isHidden);
    }
    if (found.empty()) {
        throw ParseError(0, "no sheet of the workbook has a row with two numbers; if its formulas "
                            "have no values yet, open it in a spreadsheet and save it");
    }
    if (found.size() > 1) {
        doubts.push_back(
            {{}, "several sheets of the workbook hold numbers: " + namesOf(found), {}, false});
        for (const int sheet : found) {
            doubts.back().remedies.push_back(setting(&ReadOptions::sheet, sheets[sheet].name));
        }
    }
    return sheets[found.front()];
}

} // namespace gmst
