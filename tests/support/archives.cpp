#include "tests/support/archives.h"

#include <QByteArrayList>

#include <archive.h>
#include <archive_entry.h>

#include <memory>
#include <stdexcept>

namespace gmst::test {
namespace {

QByteArray packed(const Members& members, int format, int filter)
{
    QByteArray bytes;
    const std::unique_ptr<archive, int (*)(archive*)> writer(archive_write_new(),
                                                             archive_write_free);
    const auto check = [&](la_ssize_t status) {
        if (status < 0) {
            throw std::runtime_error(archive_error_string(writer.get()));
        }
    };
    const auto append = [](archive*, void* target, const void* data, std::size_t size) {
        static_cast<QByteArray*>(target)->append(static_cast<const char*>(data),
                                                 static_cast<qsizetype>(size));
        return static_cast<la_ssize_t>(size);
    };
    check(archive_write_set_format(writer.get(), format));
    check(archive_write_add_filter(writer.get(), filter));
    check(archive_write_set_bytes_in_last_block(writer.get(), 1));
    check(archive_write_open(writer.get(), &bytes, nullptr, append, nullptr));
    for (const auto& [path, content] : members) {
        const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                             archive_entry_free);
        archive_entry_set_pathname(entry.get(), path.constData());
        archive_entry_set_filetype(entry.get(), AE_IFREG);
        check(archive_write_header(writer.get(), entry.get()));
        check(archive_write_data(writer.get(), content.constData(), content.size()));
    }
    check(archive_write_close(writer.get()));
    return bytes;
}

} // namespace

QByteArray gzipped(const QByteArray& bytes)
{
    return packed({{"content", bytes}}, ARCHIVE_FORMAT_RAW, ARCHIVE_FILTER_GZIP);
}

QByteArray zipped(const Members& members)
{
    return packed(members, ARCHIVE_FORMAT_ZIP, ARCHIVE_FILTER_NONE);
}

QByteArray workbookOf(const Members& sheets, const QByteArray& sharedTexts)
{
    Members parts{{"xl/sharedStrings.xml", "<sst>" + sharedTexts + "</sst>"}};
    QByteArray list;
    QByteArray links =
        R"(<Relationship Id="texts" Type="urn:test/sharedStrings" Target="sharedStrings.xml"/>)";
    for (const auto& [name, rows] : sheets) {
        const QByteArray id = "sheet" + QByteArray::number(parts.size());
        list += "<sheet name=\"" + name + "\" r:id=\"" + id
                + (name.startsWith("hidden") ? R"(" state="hidden"/>)" : "\"/>");
        links += "<Relationship Id=\"" + id + "\" Target=\"worksheets/" + id + ".xml\"/>";
        parts.emplace_back("xl/worksheets/" + id + ".xml",
                           "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
    }
    parts.emplace_back("xl/workbook.xml",
                       R"(<workbook xmlns:r="urn:test"><sheets>)" + list + "</sheets></workbook>");
    parts.emplace_back("xl/_rels/workbook.xml.rels",
                       "<Relationships>" + links + "</Relationships>");
    return zipped(parts);
}

QByteArray sheetRows(const QByteArray& csv)
{
    QByteArray xml;
    for (const QByteArray& line : csv.split('\n')) {
        xml += "<row>";
        for (const QByteArray& cell : line.split(',')) {
            bool isNumber = false;
            cell.toDouble(&isNumber);
            xml += isNumber ? "<c><v>" + cell + "</v></c>"
                            : R"(<c t="inlineStr"><is><t>)" + cell + "</t></is></c>";
        }
        xml += "</row>";
    }
    return xml;
}

} // namespace gmst::test
