#pragma once

#include "core/io/reading/project.h"
#include "core/io/text/scanner.h"

#include <map>
#include <set>

namespace gmst {

/// A TSPLIB file cut into its keys and sections, none of them interpreted yet, because a key may
/// come after the data that it describes.
struct TsplibOutline {
    struct Part {
        std::string_view text; ///< A key's value, or a section's lines.
        int line = 0;
    };

    /// Throws a ParseError on stray text, and on a key or a section that is given twice.
    TsplibOutline(std::string_view text, const Monitor& monitor);

    /// Names of keys and sections are in upper case.
    bool has(const std::string& name) const { return parts.contains(name); }
    /// Null if the file has no such key or section.
    const Part* find(const std::string& name) const;
    /// The same, but it throws a ParseError in place of null.
    const Part& required(const std::string& name) const;
    /// Throws a ParseError at this key's line, or one that says that the file lacks the key.
    [[noreturn]] void fail(const std::string& name, const std::string& cause) const
    {
        throw ParseError(required(name).line, cause);
    }
    /// Starts to read a part, and notes that it was used.
    Scanner scan(const Part& part);
    /// The sections that were never scanned.
    std::vector<std::string> unusedSections() const;
    /// The first word of a key's value in upper case, or nothing.
    std::string keyword(const std::string& name) const;

    std::map<std::string, Part> parts;
    std::string comment;
    std::string_view afterEnd; ///< What follows EOF.

private:
    const Monitor& monitor_;
    std::set<const Part*> used_;
};

} // namespace gmst
