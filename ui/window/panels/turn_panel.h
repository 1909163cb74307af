#pragma once

#include "ui/window/panels/live_panel.h"
#include "ui/workspace/picks.h"

namespace gmst::ui {

/// "Your turn": the tree on the student's nodes, against the bound and the best tree.
class TurnPanel : public LivePanel {
public:
    TurnPanel(const Document& document, const Playback& playback, Picks& picks);

private:
    void refresh() override;
    QString comparison(const Tree& yours) const;

    const Document& document_;
    const Playback& playback_;
    const Picks& picks_;
    QLabel* cost_ = plainLabel({}, "figure");
    QLabel* note_ = plainLabel();
};

} // namespace gmst::ui
