#include "core/model/setting_field.h"

#include "core/model/basics.h"
#include "core/model/numbers.h"

#include <boost/algorithm/string/join.hpp>

#include <concepts>
#include <utility>

namespace gmst {
namespace {

[[noreturn]] void refuseText(const std::string& text, const std::string& cause)
{
    constexpr std::size_t longest = 40;
    throw Error((text.size() > longest ? "the value" : '"' + text + '"') + " is " + cause);
}

template <class Value> struct Codec;

template <> struct Codec<bool> {
    static void describe(SettingField& field) { field.kind = SettingField::Kind::Switch; }
    static std::string text(bool value) { return value ? "on" : "off"; }
    static bool read(const std::string& text)
    {
        if (text != "on" && text != "off") {
            refuseText(text, "neither on nor off");
        }
        return text == "on";
    }
};

template <> struct Codec<double> {
    static void describe(SettingField& field) { field.kind = SettingField::Kind::Number; }
    static std::string text(double value) { return toText(value); }
    static double read(const std::string& text)
    {
        const auto number = parseNumber(text);
        if (!number) {
            refuseText(text, "not a number");
        }
        return *number;
    }
};

template <std::integral Integer> struct Codec<Integer> {
    static void describe(SettingField& field) { field.kind = SettingField::Kind::Integer; }
    static std::string text(Integer value) { return std::to_string(value); }
    static Integer read(const std::string& text)
    {
        // As digits first, because a double does not hold all 64 bits.
        if (const auto digits = parseUnsigned(text); digits && std::in_range<Integer>(*digits)) {
            return static_cast<Integer>(*digits);
        }
        const auto number = parseInteger(text);
        if (!number || !std::in_range<Integer>(*number)) {
            refuseText(text, "not a whole number in range");
        }
        return static_cast<Integer>(*number);
    }
};

template <class Enum, const auto& List> struct ChoiceCodec {
    static void describe(SettingField& field)
    {
        field.kind = SettingField::Kind::Choice;
        for (const auto& entry : List) {
            field.choices.push_back({entry.word, entry.title, entry.hint});
        }
    }
    static std::string text(Enum value) { return nameOf(value); }
    static Enum read(const std::string& text)
    {
        const auto value = fromName<Enum>(text);
        if (!value) {
            refuseText(text, "not one of " + boost::join(allNames<Enum>(), ", "));
        }
        return *value;
    }
};

template <> struct Codec<Method> : ChoiceCodec<Method, allMethods> {};
template <> struct Codec<StepRuleKind> : ChoiceCodec<StepRuleKind, allStepRules> {};

template <class Value> struct Codec<std::optional<Value>> {
    static void describe(SettingField& field) { Codec<Value>::describe(field); }
    static std::string text(const std::optional<Value>& value)
    {
        return value ? Codec<Value>::text(*value) : "";
    }
    static std::optional<Value> read(const std::string& text)
    {
        return text.empty() ? std::nullopt : std::optional(Codec<Value>::read(text));
    }
};

} // namespace

template <class Value>
SettingField::SettingField(Value Settings::* member)
    : text([member](const Settings& settings) { return Codec<Value>::text(settings.*member); }),
      read([member](Settings& settings, const std::string& given) {
          settings.*member = Codec<Value>::read(given);
      })
{
    Codec<Value>::describe(*this);
}

template SettingField::SettingField(bool Settings::*);
template SettingField::SettingField(int Settings::*);
template SettingField::SettingField(std::uint64_t Settings::*);
template SettingField::SettingField(double Settings::*);
template SettingField::SettingField(Method Settings::*);
template SettingField::SettingField(std::optional<std::int64_t> Settings::*);
template SettingField::SettingField(std::optional<double> Settings::*);
template SettingField::SettingField(std::optional<StepRuleKind> Settings::*);

} // namespace gmst
