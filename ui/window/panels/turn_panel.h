#pragma once

#include "ui/window/panels/live_panel.h"
#include "ui/workspace/picks.h"

namespace gmst::ui {

/// "Your turn": the tree on the student's nodes, against the bound and the best tree.
class TurnPanel : public LivePanel {
    Q_OBJECT
public:
    TurnPanel(const Document& document, const Playback& playback, Picks& picks);

    /// A lesson that hides the solver's figures does not give them away here.
    void setCompares(bool compares);

private:
    void refresh() override;
    QString comparison(const Tree& yours) const;

    const Document& document_;
    const Playback& playback_;
    const Picks& picks_;
    bool compares_ = true;
    QLabel* cost_ = plainLabel({}, "figure");
    QLabel* note_ = plainLabel();
};

} // namespace gmst::ui
