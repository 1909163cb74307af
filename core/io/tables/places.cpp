#include "core/io/tables/places.h"

#include "core/io/text/angles.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <algorithm>

namespace gmst {
namespace {

/// Two to four plain numbers, with brackets around them.
std::optional<PlaceText> ordinatesIn(std::string_view text, std::string_view separators)
{
    constexpr int most = 4;
    auto words = splitWords(text, separators, most + 1);
    const auto isNumber = [](std::string_view word) { return parseNumber(word).has_value(); };
    if (words.size() < 2 || words.size() > most || !std::ranges::all_of(words, isNumber)) {
        return std::nullopt;
    }
    words.resize(most);
    return PlaceText{words[0], words[1], words[2]};
}

/// Takes "POINT (1 2)", with Z or M, and a MULTIPOINT of one point.
std::optional<PlaceText> wktPointIn(std::string_view cell)
{
    constexpr std::string_view key = "SRID=";
    const std::size_t start = upperCase(cell.substr(0, key.size())) == key ? cell.find(';') + 1 : 0;
    const std::size_t bracket = cell.find('(', start);
    std::string kind = upperCase(cell.substr(start, bracket - start));
    std::erase(kind, ' ');
    const bool hasMeasureOnly = kind.ends_with("TM");
    kind.erase(kind.find_last_not_of("ZM") + 1);
    if (kind.ends_with("LINESTRING") || kind.ends_with("POLYGON")) {
        return PlaceText{.first = {}, .second = {}, .isGeometry = true};
    }
    auto place = bracket != std::string::npos && isAmong(kind, "POINT MULTIPOINT")
                     ? ordinatesIn(cell.substr(bracket), "() ")
                     : std::nullopt;
    if (place) {
        place->height = hasMeasureOnly ? "" : place->height;
        place->system = start > 0 ? cell.substr(key.size(), start - key.size() - 1) : "";
        place->isGeometry = true;
    }
    return place;
}

} // namespace

std::optional<PlaceText> parsePlace(std::string_view cell)
{
    if (cell.starts_with('{') && cell.find("Point") != std::string::npos) {
        cell.remove_prefix(std::min(cell.size(), cell.find('[')));
        const auto place = ordinatesIn(cell.substr(0, cell.find(']')), "[, \n");
        return place ? std::optional(PlaceText{place->first, place->second, {}, "4326", true})
                     : place;
    }
    if (const auto point = cell.ends_with(')') ? wktPointIn(cell) : std::nullopt) {
        return point;
    }
    cell.remove_prefix(cell.starts_with("c(") ? 1 : 0); // As R writes it.
    const bool isList = cell.find_first_of("[(") == 0 && cell.find(", ") != std::string::npos;
    if (const auto list = isList ? ordinatesIn(cell, "[](), ") : std::nullopt;
        list && std::ranges::count(cell, ',') == 1) {
        return list;
    }
    const auto pair = parseAnglePair(cell);
    return pair ? std::optional(PlaceText{
                      .first = pair->first, .second = pair->second, .isMarked = pair->isMarked})
                : std::nullopt;
}

} // namespace gmst
