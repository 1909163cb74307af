#include "core/io/workbook.h"

#include "core/io/recognition.h"
#include "core/io/tables/cells.h"
#include "core/io/tables/sheets.h"
#include "core/io/tables/table_cells.h"
#include "core/io/text/archives.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <QString>

namespace gmst {
namespace {

ReadOptions optionsForSheet(const WorkbookSheet& sheet, ReadOptions options)
{
    options.sheet = sheet.name;
    options.table.separator = '\t';
    if (options.format == "xlsx") {
        options.format.clear();
    }
    if (sheet.hasFractions && sheet.doubtfulRow == 0 && !options.table.decimalMark) {
        options.table.decimalMark = DecimalMark::Point;
    }
    return options;
}

bool holdsNumbers(const WorkbookSheet& sheet)
{
    return std::ranges::any_of(sampleRows(sheet.text, '\t'), &Row::mayBeData);
}

/// The argument of --sheet as it is typed in a shell. If plain quotes cannot protect the name, the
/// sheet's number is used.
std::string sheetArgument(const std::string& name, int number)
{
    if (name.empty() || name.starts_with('-')
        || name.find_first_of("\"$`\\!%") != std::string::npos) {
        return std::to_string(number);
    }
    const bool isPlain =
        std::ranges::all_of(name, [](char letter) { return QChar(letter).isLetterOrNumber(); });
    return isPlain ? name : '"' + name + '"';
}

std::string namesOfSheets(const std::vector<const WorkbookSheet*>& sheets)
{
    return firstFew(textsOf(sheets, [](const WorkbookSheet* sheet) { return quote(sheet->name); }));
}

const WorkbookSheet& sheetNamed(const std::vector<WorkbookSheet>& sheets, const std::string& wanted)
{
    std::vector<const WorkbookSheet*> all;
    for (const WorkbookSheet& sheet : sheets) {
        // Excel allows no two names that differ only in case, so case is ignored.
        if (QString::fromStdString(sheet.name)
                .compare(QString::fromStdString(wanted), Qt::CaseInsensitive)
            == 0) {
            return sheet;
        }
        all.push_back(&sheet);
    }
    const std::int64_t number = parseInteger(wanted).value_or(0);
    if (number < 1 || number > sizeOf(sheets)) {
        throw ParseError(0, "the workbook has no sheet " + quote(wanted) + ", only "
                                + namesOfSheets(all));
    }
    return sheets[number - 1];
}

const WorkbookSheet& onlySheetWithData(const std::vector<WorkbookSheet>& sheets,
                                       const ReadOptions& options)
{
    std::vector<const WorkbookSheet*> filled;
    for (const WorkbookSheet& sheet : sheets) {
        if (holdsNumbers(sheet)) {
            filled.push_back(&sheet);
        }
    }
    if (!std::ranges::all_of(filled, &WorkbookSheet::isHidden)) {
        std::erase_if(filled, [](const WorkbookSheet* sheet) { return sheet->isHidden; });
    }
    if (filled.empty() && sheets.size() == 1) {
        return sheets.front();
    }
    if (filled.empty()) {
        const bool uncomputed = std::ranges::any_of(
            sheets, [](const WorkbookSheet& sheet) { return sheet.formulasWithoutValue > 0; });
        throw ParseError(0, std::string("no sheet of the workbook has a row with two numbers")
                                + (uncomputed ? "; its formulas have no values yet, so open it in "
                                                "a spreadsheet and save it"
                                              : ""));
    }
    if (filled.size() == 1) {
        return *filled.front();
    }
    std::vector<Answer> answers;
    for (const WorkbookSheet* sheet : filled) {
        const std::string option =
            "--sheet " + sheetArgument(sheet->name, static_cast<int>(sheet - sheets.data()) + 1);
        std::ranges::move(
            triedAnswer(sheet->text, {}, {sheet->name, option, optionsForSheet(*sheet, options)}),
            std::back_inserter(answers));
    }
    if (answers.empty()) {
        return *filled.front(); // Its error says more than a question without answers would.
    }
    throw Question(0, "several sheets of the workbook hold numbers: " + namesOfSheets(filled),
                   answers);
}

Loaded readSheet(const WorkbookSheet& sheet, const ReadOptions& options)
{
    if (sheet.hasFractions && sheet.doubtfulRow > 0 && !options.table.decimalMark) {
        throw questionOfMark("comma in the text " + quote(sheet.doubtfulText), sheet.doubtfulRow,
                             options);
    }
    try {
        return readRecognised(sheet.text, {}, optionsForSheet(sheet, options));
    } catch (const Question&) {
        throw;
    } catch (const ParseError& error) {
        throw ParseError(error.line(), "in the sheet " + quote(sheet.name) + ", " + error.what()
                                           + (sheet.formulasWithoutValue > 0
                                                  ? "; some formulas have no values yet, so open "
                                                    "it in a spreadsheet and save it"
                                                  : ""));
    }
}

} // namespace

Evidence evidenceOfWorkbook(std::string_view bytes, const ReadOptions& /*options*/)
{
    return isZip(bytes) ? Evidence::Certain : Evidence::None;
}

Loaded readWorkbook(std::string_view bytes, const ReadOptions& options)
{
    if (!isZip(bytes)) {
        throw ParseError(0, "this is no .xlsx workbook");
    }
    const std::vector<WorkbookSheet> sheets = sheetsOf(bytes, options);
    const WorkbookSheet& sheet = options.sheet.empty() ? onlySheetWithData(sheets, options)
                                                       : sheetNamed(sheets, options.sheet);
    Loaded loaded = readSheet(sheet, options);
    loaded.description.source += ", in the sheet " + quote(sheet.name) + " of a workbook";
    std::vector<const WorkbookSheet*> others;
    for (const WorkbookSheet& other : sheets) {
        if (&other != &sheet && !trimmed(other.text).empty()) {
            others.push_back(&other);
        }
    }
    if (!others.empty()) {
        loaded.description.leftOut.push_back((others.size() == 1 ? "the sheet " : "the sheets ")
                                             + namesOfSheets(others));
    }
    if (sheet.hiddenRows > 0) {
        loaded.warnings.push_back("the sheet hides " + counted(sheet.hiddenRows, "row")
                                  + ", and all rows are read");
    }
    if (sheet.hiddenColumns > 0) {
        loaded.warnings.push_back("the sheet hides " + counted(sheet.hiddenColumns, "column")
                                  + ", and hidden columns are read like the others");
    }
    if (sheet.firstTimeRow > 0 && loaded.project.draft.costKind == CostKind::Globe) {
        loaded.warnings.push_back(
            "cells are formatted as times, from line " + std::to_string(sheet.firstTimeRow)
            + " on; as a latitude or a longitude, a time is read as degrees, minutes and seconds");
    }
    if (sheet.formulasWithoutValue > 0) {
        loaded.leaveOut(counted(sheet.formulasWithoutValue, "formula")
                        + " with no value yet; open the workbook in a spreadsheet and save it");
    }
    return loaded;
}

} // namespace gmst
