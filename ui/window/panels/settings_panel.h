#pragma once

#include "core/model/setting_list.h"
#include "ui/widgets/widgets.h"
#include "ui/workspace/document/document.h"
#include "ui/workspace/pins.h"

namespace gmst::ui {

/// A field for each setting. A change starts the run again.
class SettingsPanel : public QWidget {
public:
    SettingsPanel(Document& document, const Run& run, Pins& pins);

private:
    /// Puts a setting's value, as text, into its field.
    using ShowValue = std::function<void(const QString&)>;
    struct Row {
        const SettingInfo* setting;
        QWidget* field;
        ShowValue show;
    };

    void addRows(bool technical);
    Row addChoice(const SettingInfo& setting);
    Row addNumber(const SettingInfo& setting);
    Row addSwitch(const SettingInfo& setting);
    void change(const SettingInfo& setting, const std::function<std::string()>& readField);
    void showSettings();

    Document& document_;
    QFormLayout* form_ = new QFormLayout;
    QLabel* fault_ = plainLabel({}, "warning");
    std::vector<Row> rows_;
};

/// A menu of the methods that follows the document.
QComboBox* methodBox(Document& document);

} // namespace gmst::ui
