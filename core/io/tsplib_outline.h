#pragma once

#include "core/model/stop.h"

#include <map>
#include <string>
#include <string_view>

namespace gmst {

/// A TSPLIB file cut into its keys and sections, none of them interpreted yet, because a key may
/// come after the data that it describes.
struct TsplibOutline {
    struct Part {
        std::string_view text; ///< A key's value, or a section's lines.
        int line = 0;
    };

    /// Throws a ParseError on stray text, and on a key or a section that is given twice.
    TsplibOutline(std::string_view text, const Stop& stop);

    /// Null if the file has no such key or section. Names are in upper case.
    const Part* find(const std::string& name) const;
    /// The first word of a key's value in upper case, or nothing.
    std::string keyword(const std::string& name) const;

    std::map<std::string, Part> parts;
    std::string comment;
    std::string_view afterEnd; ///< What follows EOF.
};

bool looksLikeTsplib(std::string_view text);

} // namespace gmst
