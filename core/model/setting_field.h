#pragma once

#include "core/model/settings.h"

#include <functional>

namespace gmst {

/// A member of Settings, whatever its type, as text. An unset member is the empty text, and a
/// switch is "on" or "off".
struct SettingField {
    enum class Kind : std::uint8_t { Choice, Number, Integer, Switch };
    struct Choice {
        const char* word;
        const char* title;
        const char* hint;
    };

    /// It is made for each type that Settings has.
    template <class Value> SettingField(Value Settings::* member);

    Kind kind = Kind::Number;
    std::vector<Choice> choices;
    std::function<std::string(const Settings&)> text;
    /// Throws an Error if the text is not of the member's type.
    std::function<void(Settings&, const std::string&)> read;
};

} // namespace gmst
