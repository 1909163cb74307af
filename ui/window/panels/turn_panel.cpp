#include "ui/window/panels/turn_panel.h"

namespace gmst::ui {

TurnPanel::TurnPanel(const Document& document, const Playback& playback, Picks& picks)
    : LivePanel("Your turn"), document_(document), playback_(playback), picks_(picks)
{
    refreshOn(playback, &Playback::moved);
    refreshOn(picks, &Picks::changed);
    QPushButton* clear = commandButton("Start again", {}, [&picks] { picks.set({}); });
    cost_->setAccessibleName("Your tree's cost");
    note_->setAccessibleName("How your tree compares");
    QLabel* task = plainLabel(
        "Click one node in each cluster. Your nodes are joined in the cheapest way.", "muted");
    addItems(column(), {task, cost_, note_, {clear, 0, Qt::AlignLeft}, spareRoom});
}

void TurnPanel::setCompares(bool compares)
{
    if (std::exchange(compares_, compares) != compares) {
        refresh();
    }
}

void TurnPanel::refresh()
{
    const int picked = sizeOf(picks_.nodes());
    const int left = sizeOf(document_.draft().clusterNames) - picked;
    const Tree yours = picks_.tree();
    cost_->setText((left > 0 ? "So far: " : "Your tree: ")
                   + numberText(picked > 0 ? yours.value : 0));
    note_->setText(left > 0 ? counted(left, "cluster") + " to go." : comparison(yours));
    note_->setVisible(left > 0 || compares_);
}

QString TurnPanel::comparison(const Tree& yours) const
{
    const auto record = playback_.record();
    if (!record) {
        return {};
    }
    if (!yours.exists()) {
        return "These nodes cannot be joined: edges are missing between them.";
    }
    const Figures& now = record->figures;
    const bool isExact = optimalityOf(now) == Optimality::Exact;
    const double above = yours.value - now.upperBound;
    const QString bound =
        " No tree costs less than the bound, " + numberText(now.lowerBound) + ", so at most "
        + gapText(gapPercent(now.lowerBound, yours.value)).replace(' ', QChar::Nbsp)
        + " of your cost can be saved.";
    if (above > 1e-9 * std::abs(yours.value)) {
        return isExact ? "The optimal tree costs " + numberText(above) + " less."
                       : "The best tree costs " + numberText(above) + " less." + bound;
    }
    if (isExact) {
        return "Your tree is optimal: none costs less.";
    }
    if (picks_.isBestTreeYours()) {
        return "You beat the solver, and your tree is now the upper bound." + bound;
    }
    return (above < -1e-9 * std::abs(yours.value) ? "That beats the best tree of this iteration."
                                                  : "That equals the best tree.")
           + bound;
}

} // namespace gmst::ui
