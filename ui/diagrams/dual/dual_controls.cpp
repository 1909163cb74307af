#include "ui/diagrams/dual/dual_controls.h"

#include "ui/drawing/ticks.h"

namespace gmst::ui {
namespace {

/// The slider counts hundredths.
constexpr double alphaNotches = 100;

using NamedChoices = QList<std::pair<QString, int>>;

/// Leaves the list alone if it is the same, as it is all through a drag.
void showChoices(QComboBox* box, const NamedChoices& choices, int current)
{
    bool isSame = box->count() == choices.size();
    for (int item = 0; isSame && item < box->count(); ++item) {
        isSame = choices[item] == std::pair(box->itemText(item), box->itemData(item).toInt());
    }
    if (!isSame) {
        box->clear();
        for (const auto& [text, number] : choices) {
            box->addItem(text, number);
        }
    }
    box->setCurrentIndex(box->findData(current));
}

} // namespace

DualControls::DualControls(const DiagramContext& context, Parts parts) : context_(context)
{
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    for (int axis = 0; axis < parts.prices; ++axis) {
        column->addLayout(makePriceRow(axis));
    }
    if (parts.rule) {
        column->addLayout(makeRuleRow());
    }
    column->addLayout(makeButtons(parts.prices > 0));
    connect(&context.manualPrices, &ManualPrices::changed, this, &DualControls::refresh);
    connect(&context.inspector, &Inspector::arrived, this, &DualControls::refresh);
    connect(&context.playback, &Playback::moved, this, &DualControls::refresh);
    connect(&context.view, &ViewState::commodityChanged, this, &DualControls::refresh);
}

QLayout* DualControls::makePriceRow(int axis)
{
    const QString which = axis == 0 ? "" : ", second price";
    const PriceRow row{narrowBox("Parcel" + which, 3), narrowBox("Node" + which, 3),
                       decimalBox(0, 1e15, 0, 2)};
    rows_.push_back(row);
    row.value->setAccessibleName("Price" + which);
    row.value->setKeyboardTracking(false);
    row.value->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    ManualPrices& manualPrices = context_.manualPrices;
    connect(row.parcel, &QComboBox::activated, this,
            [this, row, axis] { chooseParcel(axis, row.parcel->currentData().toInt()); });
    connect(row.node, &QComboBox::activated, this, [&manualPrices, row, axis] {
        manualPrices.choose({row.node->currentData().toInt(), row.parcel->currentData().toInt()},
                            axis);
    });
    connect(row.value, &QDoubleSpinBox::valueChanged, this, [&manualPrices, axis](double value) {
        if (const PriceId price = manualPrices.pricesOnShow().at(axis); price.node != none) {
            manualPrices.choose(price, axis);
            manualPrices.setPrices({{price, value}});
        }
    });
    return rowOf({new QLabel("Price of"),
                  {row.parcel, 1},
                  new QLabel("’s parcel at"),
                  {row.node, 1},
                  new QLabel("="),
                  {row.value, 1}});
}

QLayout* DualControls::makeRuleRow()
{
    rule_ = choiceBox({});
    rule_->setAccessibleName("Rule on show");
    for (const StepRuleInfo& rule : subgradientRules) {
        rule_->addItem(QString(rule.title) + " rule");
    }
    alpha_ = new QSlider(Qt::Horizontal);
    alpha_->setAccessibleName("Alpha on show");
    alpha_->setToolTip("How long the paper rule’s steps are");
    alpha_->setRange(1, qRound(2 * alphaNotches));
    alpha_->setSingleStep(5);
    alpha_->setPageStep(25);
    alphaText_ = new QLabel;
    ManualPrices& manualPrices = context_.manualPrices;
    connect(rule_, &QComboBox::activated, this,
            [&manualPrices](int index) { manualPrices.setRule(subgradientRules[index].kind); });
    connect(alpha_, &QSlider::valueChanged, this, [&manualPrices](int notches) {
        manualPrices.setAlpha(notches / alphaNotches);
        manualPrices.setRule(StepRuleKind::Paper);
    });
    return rowOf({rule_, {alpha_, 1}, alphaText_});
}

QLayout* DualControls::makeButtons(bool suggests)
{
    ManualPrices& manualPrices = context_.manualPrices;
    auto* layout = new QHBoxLayout;
    if (suggests) {
        layout->addWidget(commandButton(
            "Another price", "The next price that has a slope. Those that you have set are kept.",
            [&manualPrices] { manualPrices.chooseNext(1); }));
    }
    reset_->setToolTip("Back to the solver’s prices, alpha and rule");
    connect(reset_, &QPushButton::clicked, this, [&manualPrices] {
        manualPrices.clearPrices();
        manualPrices.setAlpha({});
        manualPrices.setRule({});
    });
    goOn_->setToolTip(
        "Hand your prices, alpha and rule to the solver. The old run stays in the chart.");
    connect(goOn_, &QPushButton::clicked, this, &DualControls::goOn);
    return addItems(layout, {reset_, spareRoom, goOn_});
}

void DualControls::goOn()
{
    ManualPrices& manualPrices = context_.manualPrices;
    const Intervention intervention =
        manualPrices.get().interventionAt(context_.playback.index() + 1);
    // From here on they are the run's own.
    manualPrices.setAlpha({});
    manualPrices.setRule({});
    context_.forks.fork(intervention);
}

void DualControls::chooseParcel(int axis, int parcel)
{
    if (const auto iteration = context_.inspector.current()) {
        context_.manualPrices.choose(tellingPrices(*iteration, parcel).front(), axis);
    }
}

void DualControls::refresh()
{
    if (!isVisible()) {
        return;
    }
    // Not while a replay is on its way, which would take the focus from a field at each iteration.
    setEnabled(context_.playback.isOnIteration());
    const auto iteration = context_.inspector.current();
    const ManualPriceState& manualPrices = context_.manualPrices.get();
    reset_->setEnabled(!manualPrices.prices.empty() || manualPrices.alpha || manualPrices.rule);
    goOn_->setEnabled(reset_->isEnabled() && context_.forks.canFork(context_.playback.index() + 1));
    if (!iteration) {
        return;
    }
    const PricePair pair = context_.manualPrices.pricesOnShow();
    for (int axis = 0; axis < sizeOf(rows_); ++axis) {
        showPrice(rows_[axis], *iteration, pair.at(axis));
    }
    if (rule_ != nullptr) {
        const double alpha = manualPrices.alphaOnShow(
            *iteration, context_.run.history().figures()[context_.playback.index()]);
        const QSignalBlocker quiet(alpha_);
        rule_->setCurrentIndex(placeAmongSubgradientRules(manualPrices.ruleOnShow(*iteration)));
        alpha_->setValue(qRound(alpha * alphaNotches));
        alphaText_->setText("α = " + numberText(alpha));
        alphaText_->setMinimumWidth(alphaText_->fontMetrics().horizontalAdvance("α = 0.000"));
    }
}

void DualControls::showPrice(const PriceRow& row, const Inspection& iteration, PriceId price) const
{
    const Draft& draft = context_.run.project().draft;
    NamedChoices parcels;
    for (int cluster = 0; cluster < sizeOf(draft.clusterNames); ++cluster) {
        if (cluster != iteration.problem->root()) {
            parcels.emplace_back(qs(draft.clusterNames[cluster]), cluster);
        }
    }
    NamedChoices nodes;
    for (const int node : iteration.graph->liveNodes) {
        if (hasPrice(iteration, {node, price.commodity})) {
            nodes.emplace_back(qs(draft.nodes[node].label()), node);
        }
    }
    showChoices(row.parcel, parcels, price.commodity);
    showChoices(row.node, nodes, price.node);
    if (price.node != none) {
        const QSignalBlocker quiet(row.value);
        const double stride = roundStep(priceScale(iteration, price.commodity) / 50);
        row.value->setDecimals(std::clamp(2 - qRound(std::floor(std::log10(stride))), 1, 12));
        row.value->setSingleStep(stride);
        row.value->setValue(context_.manualPrices.get().valueOf(iteration, price));
    }
}

} // namespace gmst::ui
