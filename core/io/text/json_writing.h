#pragma once

#include <nlohmann/json.hpp>

// JSON to be written. An object keeps its members in the order in which they were added.
namespace gmst {

using Json = nlohmann::ordered_json;

/// A whole number comes out as 7 and not as 7.0, which a shell script could not compare. One that
/// is not finite comes out as null.
Json jsonNumber(double value);
/// Null for an empty text.
Json jsonTextOrNull(const std::string& text);

/// A list of what `jsonOf` gives for each item.
template <class Items, class JsonOf> Json jsonList(const Items& items, JsonOf jsonOf)
{
    Json list = Json::array();
    for (const auto& item : items) {
        list.push_back(jsonOf(item));
    }
    return list;
}

/// The value as text on one line, without a line end.
std::string jsonLine(const Json& value);
/// The same with escapes beyond ASCII, so that it survives any terminal's code page.
std::string asciiJsonLine(const Json& value);

} // namespace gmst
