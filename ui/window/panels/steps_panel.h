#pragma once

#include "ui/widgets/formula.h"
#include "ui/window/panels/live_panel.h"
#include "ui/workspace/manual_prices.h"

namespace gmst::ui {

/// The paper's Steps 2 to 7. The current one opens to show its formula and this iteration's
/// numbers.
class StepsPanel : public LivePanel {
    Q_OBJECT
public:
    StepsPanel(Playback& playback, const Inspector& inspector, const ManualPrices& manualPrices,
               const ViewState& view);

    /// Whether an open step hides the others.
    void setStepAlone(bool alone);

private:
    void refresh() override;
    void resizeEvent(QResizeEvent* /*event*/) override { fitTable(); }
    void fitTable();

    const Playback& playback_;
    const Inspector& inspector_;
    const ManualPrices& manualPrices_;
    const ViewState& view_;
    bool stepAlone_ = false;
    std::vector<QPushButton*> rows_;
    QFrame* card_ = new QFrame;
    FormulaView* formula_ = new FormulaView;
    QLabel* table_ = plainLabel();
    QLabel* sentence_ = plainLabel();
    QLabel* hint_ = plainLabel({}, "muted");
};

} // namespace gmst::ui
