#include "ui/diagrams/branches/fork_dialog.h"

#include "ui/widgets/widgets.h"

#include <QDialog>

namespace gmst::ui {

void askToGoOn(QWidget* parent, const DiagramContext& context)
{
    const ManualPriceState manualPrices = context.manualPrices.get();
    Intervention intervention = manualPrices.interventionAt(context.playback.index() + 1);
    if (!context.forks.canFork(intervention.iteration)) {
        return;
    }
    context.playback.pause();
    const Project& project = context.run.project();
    const Settings settings = project.steering.settingsAt(project.settings, intervention.iteration);
    const double alphaNow = describe(settings.effectiveStepRule()).usesAlpha
                                ? context.playback.record()->figures.stepFactor
                                : settings.alpha;

    QDialog dialog(parent);
    dialog.setWindowTitle("Go On from Here");
    auto* form = new QFormLayout(&dialog);
    form->setSizeConstraint(QLayout::SetFixedSize);
    const QString prices =
        manualPrices.prices.empty()
            ? ""
            : ", with the " + counted(sizeOf(manualPrices.prices), "price") + " that you set";
    QLabel* intro = plainLabel("The run goes on from iteration "
                               + numberText(static_cast<double>(intervention.iteration)) + prices
                               + ". The old run stays in the chart, to compare.");
    intro->setMinimumWidth(qRound(360 * context.appearance.theme().scale));
    form->addRow(intro);
    QComboBox* rules = addField(form, "Step rule", choiceBox({}));
    std::vector<StepRuleInfo> offered;
    for (const StepRuleInfo& rule : allStepRules) {
        if (!rule.isSoft || describe(settings.method).keepsTree) {
            offered.push_back(rule);
            rules->addItem(rule.title);
        }
    }
    rules->setCurrentText(describe(manualPrices.rule.value_or(settings.effectiveStepRule())).title);
    QDoubleSpinBox* alpha = addField(
        form, "Step factor (α)", decimalBox(0.0001, 2, manualPrices.alpha.value_or(alphaNow), 4));
    alpha->setSingleStep(0.1);
    QLabel* note = plainLabel({}, "muted");
    form->addRow(note);
    form->addRow(dialogButtons(&dialog, "Go On"));
    const auto explain = [&] {
        const StepRuleInfo& rule = offered.at(rules->currentIndex());
        alpha->setEnabled(rule.usesAlpha);
        note->setText(rule.hint
                      + QString(rule.usesAlpha ? ". A larger α takes longer steps."
                                               : ". It sets the length of its steps by itself."));
    };
    onAnyChange(&dialog, explain);
    explain();
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    intervention.rule = offered.at(rules->currentIndex()).kind;
    intervention.alpha = alpha->isEnabled() ? std::optional(alpha->value()) : std::nullopt;
    context.forks.fork(intervention);
}

} // namespace gmst::ui
