#pragma once

#include "core/io/text/xml_part.h"

#include <map>
#include <vector>

namespace gmst {

/// The parts of an .xlsx package, and the limits on reading them. Faults are ParseErrors.
class WorkbookParts {
public:
    struct Relationship {
        std::string id;
        std::string kind; ///< The last word of its type, like "worksheet".
        std::string path;
    };

    WorkbookParts(std::string_view bytes, const Monitor& monitor);

    /// The path of the part that lists the sheets. Throws if the package is no workbook.
    std::string findWorkbook();
    bool has(const std::string& path) const;
    /// Of the part with this path, or of the package for an empty one.
    std::vector<Relationship> relationshipsOf(const std::string& path);

    /// Each part opens only once, so that a workbook cannot make us read one many times.
    XmlPart open(const std::string& path);
    /// As XmlPart::next, and counts the element toward the limit.
    bool next(XmlPart& xml);
    /// Counts text toward the limit, because a few bytes of XML can stand for a long shared text,
    /// or for thousands of cells.
    void countText(std::int64_t bytes);

private:
    std::map<std::string, QByteArray> parts_;
    Stop stop_;
    int elements_ = 0;
    std::int64_t textBytes_ = 0;
};

} // namespace gmst
