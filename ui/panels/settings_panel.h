#pragma once

#include "ui/panels/live_panel.h"

namespace gmst::ui {

/// The method and its parameters. A change starts the run again.
class SettingsPanel : public LivePanel {
public:
    explicit SettingsPanel(Workspace& workspace);

private:
    void refresh() override;
    void change(const std::function<void(Settings&)>& edit);
    /// A field for a number. It may be left empty if the setting is optional.
    template <class Value>
    QWidget* addNumber(const QString& label, Value Settings::* member,
                       const QString& whenEmpty = {});
    QWidget* addSwitch(const QString& label, bool Settings::* member);

    QFormLayout* form_ = new QFormLayout;
    QLabel* fault_ = plainLabel({}, "warning");
    std::vector<std::function<void(const Settings&)>> updates_;
    std::optional<Settings> shown_;
};

/// A menu of the methods that follows the document.
QComboBox* methodBox(Workspace& workspace);

} // namespace gmst::ui
