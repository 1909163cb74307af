#pragma once

#include "ui/panels/live_panel.h"
#include "ui/widgets/formula.h"

namespace gmst::ui {

/// The paper's Steps 2 to 7. The current one opens to show its formula and this iteration's
/// numbers.
class StepsPanel : public LivePanel {
public:
    explicit StepsPanel(Workspace& workspace);

private:
    void refresh() override;

    std::vector<QPushButton*> rows_;
    QFrame* card_ = new QFrame;
    FormulaView* formula_ = new FormulaView;
    QLabel* sentence_ = plainLabel();
    QLabel* hint_ = plainLabel({}, "muted");
    int openStep_ = wholeIteration;
};

} // namespace gmst::ui
