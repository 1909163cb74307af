#include "core/io/tables/sheets.h"

#include "core/io/text/archives.h"
#include "core/io/text/number_style.h"
#include "core/io/text/parse_error.h"
#include "core/io/text/text.h"
#include "core/io/text/xml_part.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <QDir>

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

class WorkbookReader {
public:
    WorkbookReader(std::string_view bytes, const ReadOptions& options)
        : parts_(unzipped(bytes, options.monitor)), stop_(options.monitor.stop),
          decimalMark_(options.table.decimalMark == DecimalMark::Comma ? ',' : '.')
    {
    }

    std::vector<WorkbookSheet> read()
    {
        refuseOtherArchives();
        readRelationships();
        std::vector<WorkbookSheet> sheets;
        for (XmlPart xml(takePart("xl/workbook.xml"), stop_); next(xml);) {
            if (xml.isAt(u"sheet")) {
                WorkbookSheet sheet;
                sheet.name = xml.attribute(u"name");
                sheet.isHidden = isAmong(xml.attribute(u"state"), "hidden veryHidden");
                readCells(pathOf_[xml.attribute(u"id")], sheet);
                sheets.push_back(std::move(sheet));
            }
        }
        return sheets;
    }

private:
    struct OpenCell {
        int column = none;
        int depth = 0; ///< Of its element. Zero once it is written.
        std::string type{};
        std::string value{};
        bool hasFormula = false;
    };

    void refuseOtherArchives() const
    {
        if (parts_.contains("XL/WORKBOOK.XML")) {
            return;
        }
        for (const auto& [path, content] : parts_) {
            if (path.ends_with(".KML") || path.ends_with(".SHP")) {
                throw ParseError(
                    0, std::string("this is ")
                           + (path.ends_with(".KML") ? "packed KML (KMZ)" : "a packed shapefile")
                           + ", which is not read; export its points as GeoJSON or CSV, with a "
                             "column \"cluster\"");
            }
            if (path == "CONTENT.XML" || path == "XL/WORKBOOK.BIN") {
                throw ParseError(0,
                                 "this is an OpenDocument file or a binary workbook (.ods, .xlsb); "
                                 "save it as .xlsx or CSV");
            }
        }
        throw ParseError(0, "this is a zip archive and no .xlsx workbook; unpack it first");
    }

    /// Removes the part, so that a workbook cannot make us read one part many times.
    QByteArray takePart(const std::string& path)
    {
        auto part = parts_.extract(upperCase(path));
        if (part.empty()) {
            throw ParseError(0, "the workbook is damaged: it lacks its part " + quote(path));
        }
        return part.mapped();
    }

    bool next(XmlPart& xml)
    {
        if (++elements_ > limits::workbookElements) {
            throw ParseError(
                0, "the workbook is beyond the limit of " + std::to_string(limits::workbookElements)
                       + " XML elements, about half as many cells; save the sheet as CSV");
        }
        return xml.next();
    }

    /// Counts text toward the limit, because a few bytes of XML can stand for a long shared text,
    /// or for thousands of empty cells.
    void countText(std::int64_t bytes)
    {
        textBytes_ += bytes;
        if (textBytes_ > limits::workbookTextBytes) {
            throw ParseError(0, "the workbook's cells are beyond the limit of "
                                    + std::to_string(limits::workbookTextBytes >> 20)
                                    + " MB; save the sheet as CSV");
        }
    }

    void readRelationships()
    {
        for (XmlPart xml(takePart("xl/_rels/workbook.xml.rels"), stop_); next(xml);) {
            if (!xml.isAt(u"Relationship")) {
                continue;
            }
            const std::string target = xml.attribute(u"Target");
            const std::string path =
                QDir::cleanPath(QString::fromStdString(target.starts_with('/') ? target.substr(1)
                                                                               : "xl/" + target))
                    .toStdString();
            if (xml.attribute(u"Type").ends_with("/sharedStrings")) {
                readSharedTexts(path);
            } else {
                const std::string id = xml.attribute(u"Id");
                countText(std::ssize(id) + std::ssize(path)
                          + 2 * std::int64_t{sizeof(std::string)});
                pathOf_[id] = path;
            }
        }
    }

    void readSharedTexts(const std::string& path)
    {
        for (XmlPart xml(takePart(path), stop_); next(xml);) {
            if (xml.isAt(u"si")) {
                countText(sizeof(std::string));
                sharedTexts_.emplace_back();
            } else if (xml.isAt(u"rPh")) {
                xml.text(); // Skips the hint on how to pronounce the text.
            } else if (xml.isAt(u"t") && !sharedTexts_.empty()) {
                const std::string piece = xml.text();
                countText(std::ssize(piece));
                sharedTexts_.back() += piece;
            }
        }
    }

    void readCells(const std::string& path, WorkbookSheet& sheet)
    {
        row_ = 0;
        OpenCell cell;
        for (XmlPart xml(takePart(path), stop_); next(xml);) {
            if (xml.depth() <= cell.depth) {
                writeCell(cell, sheet);
                cell.depth = 0;
            }
            if (cell.depth > 0) {
                readWithinCell(xml, cell);
            } else if (xml.isAt(u"row")) {
                startRow(xml, sheet);
                cell = {};
            } else if (xml.isAt(u"c")) {
                const std::string reference = xml.attribute(u"r");
                const int column =
                    reference.empty() ? cell.column + 1 : columnOfReference(reference);
                if (row_ == 0 || column <= cell.column || column >= lastSheetColumn) {
                    throw ParseError(row_, "the workbook is damaged: the cell " + quote(reference)
                                               + " is out of place");
                }
                cell = {column, xml.depth(), xml.attribute(u"t")};
            }
        }
        if (cell.depth > 0) {
            writeCell(cell, sheet);
        }
    }

    void startRow(const XmlPart& xml, WorkbookSheet& sheet)
    {
        const std::int64_t row = parseInteger(xml.attribute(u"r")).value_or(row_ + 1);
        if (row <= row_ || row > lastSheetRow) {
            throw ParseError(0, "the workbook is damaged: row " + std::to_string(row)
                                    + " is out of place");
        }
        const std::int64_t lineEnds = row - std::max(row_, 1);
        countText(lineEnds);
        sheet.text.append(lineEnds, '\n');
        sheet.hiddenRows += isXmlTrue(xml.attribute(u"hidden")) ? 1 : 0;
        row_ = static_cast<int>(row);
        tabsInRow_ = 0;
    }

    void readWithinCell(XmlPart& xml, OpenCell& cell)
    {
        if (xml.isAt(u"v") || xml.isAt(u"t")) {
            const std::string piece = xml.text();
            countText(std::ssize(piece));
            cell.value += piece;
        } else if (xml.isAt(u"f")) {
            cell.hasFormula = true;
        } else if (xml.isAt(u"rPh")) {
            xml.text();
        }
    }

    void writeCell(const OpenCell& cell, WorkbookSheet& sheet)
    {
        if (cell.value.empty()) {
            sheet.formulasWithoutValue += cell.hasFormula && cell.type != "str" ? 1 : 0;
            return;
        }
        std::string value = cell.value;
        if (cell.type == "s") {
            const auto index = parseUnsigned(trimmed(value));
            if (!index || *index >= sharedTexts_.size()) {
                throw ParseError(row_,
                                 "the workbook is damaged: it lacks the text " + quote(value));
            }
            value = sharedTexts_[*index];
            countText(std::ssize(value));
        } else if (cell.type == "b") {
            value = isXmlTrue(value) ? "TRUE" : "FALSE";
        } else if (cell.type.empty() || cell.type == "n") {
            sheet.hasFractions = sheet.hasFractions || value.find('.') != std::string::npos;
            std::ranges::replace(value, '.', decimalMark_);
        }
        if (sheet.doubtfulRow == 0 && NumberStyle().isAmbiguous(trimmed(value))) {
            sheet.doubtfulText = trimmed(value);
            sheet.doubtfulRow = row_;
        }
        countText(cell.column - tabsInRow_);
        sheet.text.append(cell.column - tabsInRow_, '\t').append(asTabbedCell(value));
        tabsInRow_ = cell.column;
    }

    std::map<std::string, QByteArray> parts_;
    Stop stop_;
    char decimalMark_;
    std::map<std::string, std::string> pathOf_; ///< By the id of the relationship.
    std::vector<std::string> sharedTexts_;
    int elements_ = 0;
    std::int64_t textBytes_ = 0;
    int row_ = 0;
    int tabsInRow_ = 0;
};

} // namespace

std::vector<WorkbookSheet> sheetsOf(std::string_view bytes, const ReadOptions& options)
{
    return WorkbookReader(bytes, options).read();
}

} // namespace gmst
