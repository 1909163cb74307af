#pragma once

#include "ui/panels/live_panel.h"

namespace gmst::ui {

/// "Your turn": the tree on the student's nodes, against the bound and the best tree.
class TurnPanel : public LivePanel {
public:
    explicit TurnPanel(Workspace& workspace);

private:
    void refresh() override;
    QString comparison(const Tree& yours) const;

    QLabel* cost_ = plainLabel({}, "figure");
    QLabel* note_ = plainLabel();
};

} // namespace gmst::ui
