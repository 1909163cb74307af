#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gmst {

/// The words that files and the command line use for an enum's values, in the enum's order.
/// Specialise it with a `static constexpr std::array words`.
template <class Enum> struct Names;

template <class Enum> std::string nameOf(Enum value)
{
    return Names<Enum>::words.at(static_cast<std::size_t>(value));
}

template <class Enum> std::optional<Enum> fromName(std::string_view word)
{
    for (std::size_t index = 0; index < Names<Enum>::words.size(); ++index) {
        if (word == Names<Enum>::words[index]) {
            return static_cast<Enum>(index);
        }
    }
    return std::nullopt;
}

template <class Enum> std::vector<std::string> allNames()
{
    return {Names<Enum>::words.begin(), Names<Enum>::words.end()};
}

} // namespace gmst
