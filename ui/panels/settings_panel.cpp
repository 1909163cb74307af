#include "ui/panels/settings_panel.h"

#include "core/io/number_style.h"
#include "core/model/numbers.h"

#include <QCheckBox>
#include <QLineEdit>

namespace gmst::ui {
namespace {

template <class Number> QString textOf(Number value)
{
    return std::is_integral_v<Number> ? qs(std::to_string(value))
                                      : qs(toText(static_cast<double>(value)));
}

template <class Number> QString textOf(std::optional<Number> value)
{
    return value ? textOf(*value) : QString();
}

template <class Number> void readInto(Number& value, const std::string& text)
{
    const double number = typedNumber(text);
    if (std::is_integral_v<Number>
        && (number != std::floor(number) || number < 0
            || number > static_cast<double>(std::numeric_limits<Number>::max()))) {
        throw Error(toText(number) + " is not a whole number in range");
    }
    value = static_cast<Number>(number);
}

template <class Number> void readInto(std::optional<Number>& value, const std::string& text)
{
    value.reset();
    if (!text.empty()) {
        readInto(value.emplace(), text);
    }
}

} // namespace

QComboBox* methodBox(Workspace& workspace)
{
    QComboBox* box = choiceBox({});
    const std::array hints{"Keeps a tree over the clusters in the subproblem, and closes the gap",
                           "The paper's subproblem, with its formula corrected",
                           "Exactly as the paper prints it"};
    for (const Method method : {Method::Tree, Method::Directed, Method::Paper}) {
        box->addItem(methodTitle(method));
        box->setItemData(box->count() - 1, hints.at(static_cast<std::size_t>(method)),
                         Qt::ToolTipRole);
    }
    box->setAccessibleName("Method");
    Document& document = workspace.document();
    QObject::connect(box, &QComboBox::activated, &document,
                     [&document](int index) { document.setMethod(static_cast<Method>(index)); });
    QObject::connect(&document, &Document::changed, box, [box, &document] {
        box->setCurrentIndex(static_cast<int>(document.settings().method));
    });
    return box;
}

SettingsPanel::SettingsPanel(Workspace& workspace) : LivePanel(workspace, "Settings")
{
    form_->setVerticalSpacing(4);
    addField(form_, "Method", methodBox(workspace));
    QComboBox* rule =
        addField(form_, "Step rule", choiceBox({"The method's own", "Volume", "Paper"}));
    connect(rule, &QComboBox::activated, this, [this](int index) {
        change([index](Settings& settings) {
            settings.stepRule =
                index == 0 ? std::nullopt : std::optional(static_cast<StepRuleKind>(index - 1));
        });
    });
    QWidget* alpha = addNumber("First step factor (α)", &Settings::alpha);
    QWidget* patience = addNumber("Halve it after (N)", &Settings::patience);
    addNumber("Given upper bound", &Settings::upperBound, "none: the best tree")
        ->setToolTip("A given upper bound steers the step, and proves nothing");
    addNumber("Iteration limit", &Settings::maxIterations, "none");
    addNumber("Time limit (s)", &Settings::timeLimit, "none");
    addNumber("Seed", &Settings::seed);
    QWidget* reductions = addSwitch("Eliminate nodes and edges", &Settings::reductions);
    addSwitch("Look for good trees", &Settings::heuristics);
    updates_.emplace_back([=](const Settings& settings) {
        rule->setCurrentIndex(settings.stepRule ? static_cast<int>(*settings.stepRule) + 1 : 0);
        for (QWidget* field : {alpha, patience}) {
            field->setEnabled(settings.effectiveStepRule() == StepRuleKind::Paper);
            field->setToolTip("For the paper's step rule");
        }
        reductions->setEnabled(settings.method == Method::Tree);
    });
    QPushButton* pin = pushButton("Pin this run to compare");
    connect(pin, &QPushButton::clicked, &workspace, &Workspace::pinRun);
    connect(&workspace, &Workspace::changed, pin,
            [pin, &workspace] { pin->setEnabled(workspace.canPin()); });
    fault_->hide();
    column()->addWidget(fault_);
    column()->addLayout(form_);
    column()->addWidget(pin, 0, Qt::AlignLeft);
    column()->addStretch();
}

template <class Value>
QWidget* SettingsPanel::addNumber(const QString& label, Value Settings::* member,
                                  const QString& whenEmpty)
{
    auto* field = addField(form_, label, new QLineEdit);
    field->setPlaceholderText(whenEmpty);
    connect(field, &QLineEdit::editingFinished, this, [this, field, member] {
        if (field->isModified()) {
            change([&](Settings& settings) {
                readInto(settings.*member, field->text().trimmed().toStdString());
            });
        }
    });
    connect(field, &QLineEdit::returnPressed, field, &QWidget::clearFocus);
    updates_.emplace_back(
        [field, member](const Settings& settings) { field->setText(textOf(settings.*member)); });
    return field;
}

QWidget* SettingsPanel::addSwitch(const QString& label, bool Settings::* member)
{
    auto* box = new QCheckBox(label);
    box->setFocusPolicy(Qt::TabFocus);
    form_->addRow(box);
    connect(box, &QCheckBox::clicked, this, [this, member](bool on) {
        change([&](Settings& settings) { settings.*member = on; });
    });
    updates_.emplace_back(
        [box, member](const Settings& settings) { box->setChecked(settings.*member); });
    return box;
}

void SettingsPanel::change(const std::function<void(Settings&)>& edit)
{
    Settings settings = workspace().document().settings();
    try {
        edit(settings);
        checkSettings(settings);
        fault_->hide();
        workspace().document().setSettings(settings);
    } catch (const Error& error) {
        fault_->setText(asSentence(error.what()));
        fault_->show();
    }
    shown_.reset();
    refresh();
}

void SettingsPanel::refresh()
{
    const Settings& settings = workspace().document().settings();
    if (std::exchange(shown_, settings) != settings) {
        for (const auto& show : updates_) {
            show(settings);
        }
    }
}

} // namespace gmst::ui
