#include "ui/window/panels/settings_panel.h"

#include "core/io/text/number_style.h"
#include "core/model/numbers.h"

#include <QCheckBox>

namespace gmst::ui {
namespace {

void addItemWithHint(QComboBox* box, const QString& title, const QString& word, const QString& hint)
{
    box->addItem(title, word);
    box->setItemData(box->count() - 1, hint, Qt::ToolTipRole);
}

} // namespace

QComboBox* methodBox(Document& document)
{
    QComboBox* box = choiceBox({});
    for (const MethodInfo& method : allMethods) {
        addItemWithHint(box, method.title, method.word, method.hint);
    }
    box->setAccessibleName("Method");
    QObject::connect(box, &QComboBox::activated, &document,
                     [&document](int index) { document.setMethod(allMethods.at(index).kind); });
    QObject::connect(&document, &Document::changed, box, [box, &document] {
        box->setCurrentIndex(box->findData(describe(document.settings().method).word));
    });
    return box;
}

SettingsPanel::SettingsPanel(Document& document, const Run& run, Pins& pins) : document_(document)
{
    setAccessibleName("Settings");
    form_->setVerticalSpacing(4);
    QPushButton* pin = pushButton("Pin this run to compare");
    pin->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    addRows(false);
    form_->addRow(pin);
    QLabel* heading = plainLabel("Technical", "heading");
    heading->setContentsMargins(0, 12, 0, 0);
    form_->addRow(heading);
    addRows(true);
    connect(pin, &QPushButton::clicked, &pins, &Pins::pin);
    const SignalsTo enablePinOn{pin, [pin, &pins] { pin->setEnabled(pins.canPin()); }};
    enablePinOn(pins, &Pins::changed);
    enablePinOn(run, &Run::progressed, &Run::replaced);
    connect(&document, &Document::changed, this, [this](Document::Change change) {
        if (change == Document::Change::Settings || change == Document::Change::Replaced) {
            showSettings();
        }
    });
    fault_->hide();
    setLayout(columnOf({fault_, form_, spareRoom}));
    layout()->setContentsMargins(0, 8, 0, 0);
}

void SettingsPanel::addRows(bool technical)
{
    for (const SettingInfo& setting : allSettings()) {
        if (setting.isTechnical != technical) {
            continue;
        }
        if (setting.field.kind == SettingField::Kind::Choice) {
            rows_.push_back(addChoice(setting));
        } else if (setting.field.kind == SettingField::Kind::Switch) {
            rows_.push_back(addSwitch(setting));
        } else {
            rows_.push_back(addNumber(setting));
        }
        rows_.back().field->setToolTip(setting.help);
    }
}

SettingsPanel::Row SettingsPanel::addChoice(const SettingInfo& setting)
{
    QComboBox* box = addField(form_, setting.title, choiceBox({}));
    if (setting.whenUnset != nullptr) {
        box->addItem(asSentence(setting.whenUnset).chopped(1), "");
    }
    for (const SettingField::Choice& choice : setting.field.choices) {
        addItemWithHint(box, choice.title, choice.word, choice.hint);
    }
    connect(box, &QComboBox::activated, this, [this, box, &setting] {
        change(setting, [box] { return box->currentData().toString().toStdString(); });
    });
    const auto show = [this, box, &setting, unset = box->itemText(0)](const QString& word) {
        if (setting.choiceWhenUnset != nullptr) {
            box->setItemText(0, unset + ": " + setting.choiceWhenUnset(document_.settings()));
        }
        box->setCurrentIndex(box->findData(word));
    };
    return {&setting, box, show};
}

SettingsPanel::Row SettingsPanel::addNumber(const SettingInfo& setting)
{
    auto* field = addField(form_, setting.title, new QLineEdit);
    field->setPlaceholderText(setting.whenUnset);
    const auto readField = [field] {
        // Digits alone stay as they are, because a seed may have more than a double holds.
        const std::string text = field->text().trimmed().toStdString();
        return text.empty() || parseUnsigned(text) ? text : toText(numberInAnyStyle(text));
    };
    connect(field, &QLineEdit::editingFinished, this, [this, field, readField, &setting] {
        if (field->isModified()) {
            change(setting, readField);
        }
    });
    connect(field, &QLineEdit::returnPressed, field, &QWidget::clearFocus);
    return {&setting, field, [field](const QString& text) { field->setText(text); }};
}

SettingsPanel::Row SettingsPanel::addSwitch(const SettingInfo& setting)
{
    auto* box = new QCheckBox(setting.title);
    box->setAccessibleName(setting.title);
    box->setFocusPolicy(Qt::TabFocus);
    form_->addRow(box);
    connect(box, &QCheckBox::clicked, this,
            [this, &setting](bool on) { change(setting, [on] { return on ? "on" : "off"; }); });
    return {&setting, box, [box](const QString& text) { box->setChecked(text == "on"); }};
}

void SettingsPanel::change(const SettingInfo& setting,
                           const std::function<std::string()>& readField)
{
    Settings settings = document_.settings();
    try {
        setting.set(settings, readField());
        fault_->hide();
        document_.setSettings(settings);
    } catch (const Error& error) {
        fault_->setText(asSentence(error.what()));
        fault_->show();
    }
    showSettings();
}

void SettingsPanel::showSettings()
{
    for (const Row& row : rows_) {
        row.show(qs(row.setting->field.text(document_.settings())));
        row.field->setEnabled(row.setting->applies(document_.settings()));
    }
}

} // namespace gmst::ui
