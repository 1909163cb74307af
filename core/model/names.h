#pragma once

#include <array>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace gmst {

/// The words that files and the command line use for an enum's values, in the enum's order.
/// Specialise it with a `static constexpr std::array words`.
template <class Enum> struct Names;

/// The words of a list that describes an enum's values, each entry with a `kind` and a `word`. It
/// does not compile if the entries are out of order.
template <class Info, std::size_t Count>
constexpr std::array<const char*, Count> wordsOf(const std::array<Info, Count>& list)
{
    std::array<const char*, Count> words{};
    for (std::size_t index = 0; index < Count; ++index) {
        if (static_cast<std::size_t>(list[index].kind) != index) {
            throw std::logic_error("the list must be in the enum's order");
        }
        words[index] = list[index].word;
    }
    return words;
}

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
