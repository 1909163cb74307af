#pragma once

#include "ui/workspace/inspector.h"

namespace gmst::ui {

/// The prices that the user sets by hand. It keeps a ManualPriceState, and solves the subproblem at
/// the prices that they set or point at, for the inspector to show. None of it changes the run.
class ManualPrices : public QObject {
    Q_OBJECT
public:
    ManualPrices(Playback& playback, Inspector& inspector, ViewState& view);

    const ManualPriceState& get() const { return state_; }
    /// See ManualPriceState::pricesOnShow. Both are none until the iteration has been replayed.
    PricePair pricesOnShow() const;
    bool isBusy() const { return worker_.isBusy() || previewWorker_.isBusy(); }

    /// Puts a price on the first axis or the second. `{}` leaves the choice to the program.
    void choose(PriceId price, int axis = 0);
    /// The next or the previous of the telling prices. `direction` is 1 or -1.
    void chooseNext(int direction);
    /// At the iteration under the cursor, as one move. The two prices of the contour map are also
    /// the start of its walk.
    void setPrices(const SetPrices& prices);
    /// The same for a lesson's page: these are the only prices set, and they count as no move.
    void presetPrices(const SetPrices& prices);
    /// Puts back the prices, the axes and the score of an earlier state of this iteration.
    void restore(const ManualPriceState& earlier);
    void setAlpha(std::optional<double> alpha);
    void setRule(std::optional<StepRuleKind> rule);
    /// Back to the iteration's own prices.
    void clearPrices();
    /// Clears the prices, and also the user's alpha, rule and choice of axes.
    void reset();

    /// The canvas shows the solution at these prices for now. Nothing else follows them.
    void preview(const PriceTable& prices);
    void endPreview();

signals:
    void changed();

private:
    void followCommodity(int commodity);
    void chooseAtNode(int node);
    void solve();

    Playback& playback_;
    Inspector& inspector_;
    ViewState& view_;
    ManualPriceState state_;
    std::vector<PriceId> lastMoved_;
    bool isSolved_ = true; ///< Or being solved, at the present prices.
    TrialPtr preview_;
    Worker worker_;
    Worker previewWorker_;
};

} // namespace gmst::ui
