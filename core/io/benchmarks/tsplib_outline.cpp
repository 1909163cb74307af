#include "core/io/benchmarks/tsplib_outline.h"

#include "core/io/benchmarks/benchmarks.h"
#include "core/io/text/text.h"

#include <locale>

namespace gmst {
namespace {

bool isMeaningful(const std::string& name)
{
    return name.ends_with("_SECTION")
           || isAmong(name, "TYPE DIMENSION GTSP_SETS EDGE_WEIGHT_TYPE EDGE_WEIGHT_FORMAT");
}

struct Heading {
    std::string name; ///< Empty on a line of data.
    std::string_view value;
};

Heading headingOf(std::string_view line)
{
    constexpr std::size_t longestName = 64;
    line = trimmed(line);
    if (line.empty() || !std::isalpha(line.front(), std::locale::classic())) {
        return {};
    }
    const std::string_view word(line.begin(),
                                std::ranges::find_first_of(line, std::string_view(":= \t\xC2")));
    const std::string name = upperCase(word.substr(0, longestName));
    const std::string_view rest = trimmed(line.substr(word.size()));
    if (rest.starts_with(':') || rest.starts_with('=')) {
        return {name, trimmed(rest.substr(1))};
    }
    const bool known = isMeaningful(name) || name == "EOF" || name == "NAME" || name == "COMMENT";
    return known ? Heading{name, rest} : Heading{};
}

} // namespace

TsplibOutline::TsplibOutline(std::string_view text, const Monitor& monitor) : monitor_(monitor)
{
    Part* section = nullptr;
    for (int number = 1; !text.empty(); ++number) {
        monitor.stop.checkEvery(number);
        const std::string_view line = takeLine(text);
        const auto [name, value] = headingOf(line);
        if (name.empty()) {
            if (section != nullptr) {
                section->text = {section->text.data(), line.data() + line.size()};
            } else if (!parts.empty()
                       && looksNumeric(
                           trimmed(line).substr(0, trimmed(line).find_first_of(" \t")))) {
                throw ParseError(number, "the data " + quote(trimmed(line))
                                             + " stands outside any section");
            }
            continue;
        }
        // Clustered-tree files put this key between a section's name and its data.
        if (name == "SOURCE_VERTEX" && section != nullptr && trimmed(section->text).empty()) {
            *section = {text.substr(0, 0), number + 1};
            continue;
        }
        section = nullptr;
        if (name == "EOF") {
            afterEnd = text;
            return;
        }
        if (name == "COMMENT") {
            comment += (comment.empty() ? "" : "\n") + std::string(value);
            continue;
        }
        constexpr std::size_t mostKeys = 1000;
        if (parts.size() > mostKeys) {
            throw ParseError(number,
                             "the file has more than " + std::to_string(mostKeys) + " keys");
        }
        const auto [place, isNew] = parts.try_emplace(name, Part{value, number});
        const bool isSection = name.ends_with("_SECTION");
        if (!isNew && isMeaningful(name) && (isSection || place->second.text != value)) {
            throw ParseError(number, name + " is already given on line "
                                         + std::to_string(place->second.line));
        }
        section = isSection ? &place->second : nullptr;
    }
}

const TsplibOutline::Part* TsplibOutline::find(const std::string& name) const
{
    const auto found = parts.find(name);
    return found == parts.end() ? nullptr : &found->second;
}

const TsplibOutline::Part& TsplibOutline::required(const std::string& name) const
{
    if (!has(name)) {
        throw ParseError(0, "the file has no " + name);
    }
    return parts.at(name);
}

Scanner TsplibOutline::scan(const Part& part)
{
    used_.insert(&part);
    return {part.text, part.line, monitor_};
}

std::vector<std::string> TsplibOutline::unusedSections() const
{
    std::vector<std::string> names;
    for (const auto& [name, part] : parts) {
        if (name.ends_with("_SECTION") && !used_.contains(&part)) {
            names.push_back(name);
        }
    }
    return names;
}

std::string TsplibOutline::keyword(const std::string& name) const
{
    const Part* part = find(name);
    return part == nullptr ? ""
                           : upperCase(part->text.substr(0, part->text.find_first_of(" \t(#")));
}

Evidence evidenceOfTsplib(std::string_view text, const ReadOptions& /*options*/)
{
    constexpr int linesSampled = 200;
    for (int number = 0; number < linesSampled && !text.empty(); ++number) {
        const std::string name = headingOf(takeLine(text)).name;
        if (name == "NODE_COORD_SECTION" || name.starts_with("EDGE_WEIGHT_")
            || name.starts_with("EDGE_DATA_") || name.starts_with("GTSP_SET")
            || name.starts_with("GVRP_SET")) {
            return Evidence::Certain;
        }
    }
    return Evidence::None;
}

} // namespace gmst
