#include "core/io/tables/workbook_parts.h"

#include "core/io/reading/refused_formats.h"
#include "core/io/text/archives.h"
#include "core/io/text/parse_error.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

#include <QDir>
#include <QUrl>

namespace gmst {

WorkbookParts::WorkbookParts(std::string_view bytes, const Monitor& monitor)
    : parts_(unzipped(bytes, monitor)), stop_(monitor.stop)
{
}

bool WorkbookParts::has(const std::string& path) const
{
    return parts_.contains(upperCase(path));
}

std::string WorkbookParts::findWorkbook()
{
    std::string path = "xl/workbook.xml";
    if (has("_rels/.rels")) {
        for (const Relationship& relationship : relationshipsOf({})) {
            path = relationship.kind == "officeDocument" ? relationship.path : path;
        }
    }
    const std::string name = upperCase(path);
    if (!has(path) || name.ends_with(".BIN") || name.starts_with("WORD/")
        || name.starts_with("PPT/")) {
        for (const auto& [member, content] : parts_) {
            refuseKnownArchiveMember(member);
        }
        throw ParseError(0, "this is a zip archive and no .xlsx workbook; unpack it first");
    }
    return path;
}

std::vector<WorkbookParts::Relationship> WorkbookParts::relationshipsOf(const std::string& path)
{
    const std::string folder = path.substr(0, path.rfind('/') + 1);
    std::vector<Relationship> relationships;
    for (XmlPart xml = open(folder + "_rels/" + path.substr(folder.size()) + ".rels"); next(xml);) {
        if (!xml.isAt(u"Relationship")) {
            continue;
        }
        std::string target = xml.attribute(u"Target");
        std::ranges::replace(target, '\\', '/');
        const std::string whole = target.starts_with('/') ? target.substr(1) : folder + target;
        const QString clean = QDir::cleanPath(QString::fromStdString(whole));
        const QString decoded = QUrl::fromPercentEncoding(clean.toUtf8());
        const bool isAsWritten = has(clean.toStdString());
        const std::string type = xml.attribute(u"Type");
        relationships.push_back({xml.attribute(u"Id"), type.substr(type.rfind('/') + 1),
                                 (isAsWritten ? clean : decoded).toStdString()});
        countText(std::ssize(relationships.back().id) + std::ssize(type) + std::ssize(whole)
                  + std::int64_t{sizeof(Relationship)});
    }
    return relationships;
}

XmlPart WorkbookParts::open(const std::string& path)
{
    auto part = parts_.extract(upperCase(path));
    if (part.empty()) {
        throw ParseError(0, "the workbook is damaged: it lacks its part " + quote(path));
    }
    return {part.mapped(), stop_};
}

bool WorkbookParts::next(XmlPart& xml)
{
    if (++elements_ > limits::workbookElements) {
        throw ParseError(0, "the workbook is beyond the limit of "
                                + std::to_string(limits::workbookElements)
                                + " XML elements, about half as many cells; save the sheet as CSV");
    }
    return xml.next();
}

void WorkbookParts::countText(std::int64_t bytes)
{
    textBytes_ += bytes;
    if (textBytes_ > limits::workbookTextBytes) {
        throw ParseError(0, "the workbook's cells are beyond the limit of "
                                + std::to_string(limits::workbookTextBytes >> 20)
                                + " MB; save the sheet as CSV");
    }
}

} // namespace gmst
