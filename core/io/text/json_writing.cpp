#include "core/io/text/json_writing.h"

#include <boost/algorithm/string/replace.hpp>

#include <cmath>

namespace gmst {

Json jsonNumber(double value)
{
    constexpr double largestExact = 9e15;
    const bool isWhole = value == std::floor(value) && std::abs(value) <= largestExact;
    return isWhole ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

Json jsonTextOrNull(const std::string& text)
{
    return text.empty() ? Json() : Json(text);
}

std::string jsonLine(const Json& value)
{
    std::string line = value.dump(-1, ' ', false, Json::error_handler_t::replace);
    // Unescaped, these two would be taken for marks of the encoding when the file is read.
    boost::replace_all(line, "\xEF\xBB\xBF", "\\ufeff");
    boost::replace_all(line, "\xE2\x80\x8B", "\\u200b");
    return line;
}

std::string asciiJsonLine(const Json& value)
{
    return value.dump(-1, ' ', true, Json::error_handler_t::replace);
}

} // namespace gmst
