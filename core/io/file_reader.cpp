#include "core/io/file_reader.h"

#include "core/io/reading/refused_formats.h"
#include "core/io/review.h"
#include "core/io/text/archives.h"
#include "core/io/text/encoding.h"
#include "core/io/text/paths.h"
#include "core/io/text/text.h"

#include <QDir>
#include <QFileInfo>

namespace gmst {
namespace {

using Formats = std::vector<const FileFormat*>;

/// The formats that the content shows, by how clearly it does.
std::map<Evidence, Formats> formatsShownBy(const Contents& content, const ReadOptions& options)
{
    std::map<Evidence, Formats> shown;
    for (const std::string& name : inputFormatNames()) {
        options.monitor.stop.check();
        try {
            shown[formatNamed(name).evidenceIn(content, options)].push_back(&formatNamed(name));
        } catch (const ParseError&) {
            continue; // That is no evidence.
        }
    }
    shown.erase(Evidence::None);
    return shown;
}

/// Null for a table's extensions too, because people give those to anything.
const FileFormat* formatOfExtension(const std::string& extension)
{
    for (const FileFormat& format : allFileFormats()) {
        if (format.read != nullptr && &format != &formatNamed("table")
            && QDir::match(format.readFrom, QString::fromStdString(extension))) {
            return &format;
        }
    }
    return nullptr;
}

Loaded doubtOfFormats(int line, const std::string& cause, const Formats& formats)
{
    Loaded loaded;
    loaded.doubts.push_back({{line}, cause, {}, false});
    for (const FileFormat* format : formats) {
        loaded.doubts.back().remedies.push_back(setting(&ReadOptions::format, format->name));
    }
    return loaded;
}

} // namespace

Loaded FileReader::read(const ReadOptions& options)
{
    return atLine(0, [&] {
        if (isGzip(bytes_)) {
            bytes_ = gunzipped(bytes_, options.monitor);
            wasPacked_ = true;
        }
        const bool isWorkbook = isZip(viewOf(bytes_));
        if (options.format == "xlsx" && !isWorkbook) {
            throw ParseError(0, "this is no .xlsx workbook");
        }
        Loaded loaded = isWorkbook ? readWorkbook(options) : readText(options);
        for (const Doubt& doubt : options.asWritten ? loaded.doubts : std::vector<Doubt>{}) {
            loaded.note("it is taken as written, though "
                        + doubt.cause.substr(0, doubt.cause.find(';')));
        }
        std::erase_if(loaded.doubts,
                      [&](const Doubt& doubt) { return options.asWritten && doubt.mayStand; });
        if (loaded.doubts.empty()) {
            loaded.description.source += wasPacked_ ? ", unpacked from gzip" : "";
            applyClustering(loaded, options);
            if (Draft& draft = loaded.project.draft;
                draft.name.empty() && !formatNamed(loaded.description.format).keepsEverything) {
                draft.name = QFileInfo(plainName()).completeBaseName().toStdString();
            }
        }
        return loaded;
    });
}

QString FileReader::plainName() const
{
    return extensionOf(name_) == "gz" ? name_.chopped(3) : name_;
}

Loaded FileReader::readWorkbook(const ReadOptions& options)
{
    if (sheets_.empty()) {
        sheets_ = sheetsOf(viewOf(bytes_), options.monitor);
    }
    Loaded loaded;
    const Sheet& sheet = chosenSheet(sheets_, options, loaded.doubts);
    if (!loaded.doubts.empty()) {
        return loaded;
    }
    const std::string uncomputed =
        sheet.formulasWithoutValue > 0
            ? "; some formulas have no values yet, so open it in a spreadsheet and save it"
            : "";
    try {
        loaded = readContent({{}, sheet.table}, {}, options);
    } catch (const ParseError& error) {
        throw ParseError(error.line(),
                         "in the sheet " + quote(sheet.name) + ", " + error.what() + uncomputed);
    }
    for (Doubt& doubt : loaded.doubts) {
        doubt.cause += uncomputed;
    }
    loaded.description.source += ", in the sheet " + quote(sheet.name) + " of a workbook";
    std::vector<std::string> others;
    for (const Sheet& other : sheets_) {
        if (&other != &sheet && !other.table->opening().empty()) {
            others.push_back(quote(other.name));
        }
    }
    if (!others.empty()) {
        loaded.description.leftOut.push_back((others.size() == 1 ? "the sheet " : "the sheets ")
                                             + firstFew(others));
    }
    return loaded;
}

Loaded FileReader::readText(const ReadOptions& options)
{
    if (text_.isEmpty() || encoding_ != options.encoding) {
        refuseKnownBinaryFormats(viewOf(bytes_));
        tables_.clear();
        lastTable_.reset();
        text_.clear();
        encoding_ = options.encoding;
        try {
            text_ = decodeText(bytes_, encoding_, options.monitor.stop);
        } catch (const EncodingError& error) {
            if (!encoding_.empty()) {
                throw;
            }
            Loaded loaded;
            loaded.ask(error.line(), error.what(), {});
            for (const Encoding& encoding : usualEncodings()) {
                loaded.doubts.back().remedies.push_back(
                    setting(&ReadOptions::encoding, encoding.name));
            }
            return loaded;
        }
    }
    std::shared_ptr<Table>& table = tables_[options.table.separator];
    table = table ? table : std::make_shared<Table>(text_, options.table.separator);
    Loaded loaded = readContent({viewOf(text_), table}, extensionOf(plainName()), options);
    if (!options.sheet.empty()) {
        loaded.warnings.emplace_back("the file is no workbook, so it has no sheet to choose");
    }
    return loaded;
}

Loaded FileReader::readContent(const Contents& content, const std::string& extension,
                               const ReadOptions& options)
{
    if (!options.format.empty() && options.format != "xlsx") {
        return readAs(formatNamed(options.format), content, options);
    }
    const auto shown = formatsShownBy(content, options);
    if (!shown.contains(Evidence::Certain)) {
        refuseKnownTextFormats(content.text);
    }
    const Formats likeliest = shown.empty() ? Formats{} : shown.rbegin()->second;
    const FileFormat* named = formatOfExtension(extension);
    if (std::ranges::count(likeliest, named) > 0) {
        return readAs(*named, content, options);
    }
    if (named != nullptr && (shown.empty() || shown.rbegin()->first == Evidence::Weak)) {
        try {
            return readAs(*named, content, options);
        } catch (const ParseError& error) {
            if (likeliest.empty()) {
                throw;
            }
            return doubtOfFormats(error.line(), error.what(), likeliest);
        }
    }
    if (likeliest.empty()) {
        // A table is the only format with no marks of its own. If it is no table either, the table
        // reader's error says why.
        readAs(formatNamed("table"), content, options);
        return doubtOfFormats(0, "nothing in the file shows its format", {&formatNamed("table")});
    }
    return likeliest.size() == 1
               ? readAs(*likeliest.front(), content, options)
               : doubtOfFormats(0,
                                "the file could be "
                                    + alternatives(textsOf(likeliest, &FileFormat::phrase)),
                                likeliest);
}

Loaded FileReader::readAs(const FileFormat& format, Contents content, const ReadOptions& options)
{
    if (format.tableOf != nullptr) {
        std::shared_ptr<Table>& table = tables_[format.name];
        content.table = table = table ? table : format.tableOf(content.text, options.monitor);
    }
    lastTable_ = content.table;
    return atLine(0, [&] {
        Loaded loaded = format.read(content, options);
        std::ranges::copy(content.table->doubts, std::back_inserter(loaded.doubts));
        std::ranges::copy(content.table->notes, std::back_inserter(loaded.description.notes));
        if (!loaded.mustAsk(options)) {
            review(loaded, format, options);
        }
        return loaded;
    });
}

} // namespace gmst
