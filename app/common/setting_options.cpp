#include "app/common/setting_options.h"

#include "app/common/options.h"
#include "core/io/text/text.h"

namespace gmst::cli {
namespace {

std::string placeholderOf(const SettingInfo& setting)
{
    if (setting.placeholder != nullptr) {
        return setting.placeholder;
    }
    std::vector<std::string> words;
    for (const SettingField::Choice& choice : setting.field.choices) {
        words.emplace_back(choice.word);
    }
    if (!words.empty()) {
        return joined(words, "|");
    }
    return setting.field.kind == SettingField::Kind::Integer ? "N" : "X";
}

} // namespace

void SettingOptions::addTo(CLI::App& command)
{
    for (const SettingInfo& setting : allSettings()) {
        add(command, setting, {});
    }
}

void SettingOptions::addForExperiments(CLI::App& command, const Settings& defaults)
{
    for (const SettingInfo& setting : allSettings()) {
        if (setting.inExperiments) {
            add(command, setting, defaults);
        }
    }
}

void SettingOptions::add(CLI::App& command, const SettingInfo& setting, const Settings& defaults)
{
    const std::string usual = setting.field.text(defaults);
    const std::string help = setting.help;
    if (setting.field.kind == SettingField::Kind::Switch) {
        // The flag sets the opposite of the default: --no-X for a switch that is on.
        const bool isOn = usual == "on";
        command.add_flag_callback(
            (isOn ? "--no-" : "--") + setting.word(),
            [this, &setting, isOn] { given_.emplace_back(&setting, isOn ? "off" : "on"); },
            isOn ? "Do not " + CLI::detail::to_lower(help.substr(0, 1)) + help.substr(1) : help);
        return;
    }
    const std::string name = "--" + setting.word();
    const auto take = [this, &setting, name](const std::string& text) {
        if (text.empty()) {
            throw CLI::ValidationError(name, "the value is empty");
        }
        given_.emplace_back(&setting, text);
        asUsage(name, [this] { appliedTo({}); });
    };
    command
        .add_option_function<std::string>(
            name, take, help + " (default: " + (usual.empty() ? setting.whenUnset : usual) + ')')
        ->type_name(placeholderOf(setting));
}

Settings SettingOptions::appliedTo(Settings settings) const
{
    for (const auto& [setting, text] : given_) {
        setting->set(settings, text);
    }
    return settings;
}

} // namespace gmst::cli
