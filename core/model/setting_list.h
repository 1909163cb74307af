#pragma once

#include "core/model/basics.h"
#include "core/model/setting_field.h"

namespace gmst {

/// All that there is to know about one setting. Its option, its key in a .gmst file, its
/// instruction in a lesson and its row in the Settings panel are made from this.
struct SettingInfo {
    struct Allowed {
        double least = -infinity;
        double most = infinity;
        const char* rule = nullptr; ///< The message if a value is outside. Null: all are allowed.
    };

    const char* key; ///< In a .gmst file.
    SettingField field;
    const char* title;
    const char* help;
    Allowed allowed{};
    const char* whenUnset = nullptr; ///< What holds then. Null if it is always set.
    /// The title of the choice that holds then, if that depends on the other settings.
    const char* (*choiceWhenUnset)(const Settings&) = nullptr;
    /// Whether it has any effect beside the other settings. Null: always.
    bool (*appliesTo)(const Settings&) = nullptr;
    /// How a run's name mentions it when it is not the default, with "{}" for the value.
    const char* mention = nullptr;
    bool inExperiments = false;
    const char* placeholder = nullptr; ///< For its value in --help, if not N or X.
    bool isTechnical = false; ///< A class has no reason to change it, so the panel sets it apart.

    /// As an option, or in a lesson: the key with hyphens.
    std::string word() const;
    bool applies(const Settings& settings) const
    {
        return appliesTo == nullptr || appliesTo(settings);
    }
    /// Both throw an Error that says why a value is not allowed.
    void check(const Settings& settings) const;
    void set(Settings& settings, const std::string& text) const;
};

/// In the order in which they are saved and shown.
const std::vector<SettingInfo>& allSettings();

} // namespace gmst
