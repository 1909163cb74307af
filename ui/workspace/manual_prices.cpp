#include "ui/workspace/manual_prices.h"

namespace gmst::ui {
namespace {

/// In milliseconds. Most trials take less, and then the canvas never lags behind the mouse.
constexpr int briefTrialWait = 4;

} // namespace

ManualPrices::ManualPrices(Playback& playback, Inspector& inspector, ViewState& view)
    : playback_(playback), inspector_(inspector), view_(view)
{
    connect(&playback, &Playback::moved, this, &ManualPrices::clearPrices);
    connect(&inspector, &Inspector::arrived, this, &ManualPrices::solve);
    connect(&view, &ViewState::commodityChanged, this, &ManualPrices::followCommodity);
    connect(&view, &ViewState::nodeClicked, this, &ManualPrices::chooseAtNode);
    connect(&view, &ViewState::chartsChanged, this, &ManualPrices::endPreview);
}

PricePair ManualPrices::pricesOnShow() const
{
    const auto iteration = inspector_.current();
    return iteration ? state_.pricesOnShow(*iteration, view_.get().commodity) : PricePair{};
}

void ManualPrices::choose(PriceId price, int axis)
{
    if (std::exchange(state_.chosen.at(axis), price) == price) {
        return;
    }
    if (axis == 0 && price.commodity != none && view_.get().commodity != none) {
        view_.setCommodity(price.commodity);
    }
    endPreview();
    emit changed();
}

void ManualPrices::chooseNext(int direction)
{
    const auto iteration = state_.trial ? state_.trial->inspection : inspector_.current();
    const std::vector<PriceId> telling =
        iteration ? tellingPrices(*iteration, none) : std::vector<PriceId>{};
    if (telling.empty()) {
        return;
    }
    const int count = sizeOf(telling);
    const auto place =
        static_cast<int>(std::ranges::find(telling, pricesOnShow()[0]) - telling.begin());
    choose(telling[place == count ? 0 : (place + direction + count) % count]);
}

void ManualPrices::followCommodity(int commodity)
{
    if (commodity != none && commodity != state_.chosen[0].commodity) {
        state_.chosen = {};
        emit changed();
    }
}

/// On the contour map, the price that was first becomes the second.
void ManualPrices::chooseAtNode(int node)
{
    const auto iteration = inspector_.current();
    if (!iteration) {
        return;
    }
    const PriceId before = pricesOnShow()[0];
    std::vector<PriceId> wishes = tellingPrices(*iteration, before.commodity);
    if (view_.get().commodity != none) {
        wishes.insert(wishes.begin(), {node, before.commodity});
    }
    wishes.push_back({node, before.commodity});
    for (int commodity = 0; commodity < sizeOf(iteration->layout->columnOf); ++commodity) {
        wishes.push_back({node, commodity});
    }
    const auto found = std::ranges::find_if(
        wishes, [&](PriceId wish) { return wish.node == node && hasPrice(*iteration, wish); });
    if (found != wishes.end() && *found != before) {
        state_.chosen[1] = before;
        choose(*found);
    }
}

void ManualPrices::setPrices(const SetPrices& prices)
{
    if (!playback_.isOnIteration()) {
        return;
    }
    playback_.pause();
    std::vector<PriceId> moved;
    for (const auto& [price, value] : prices) {
        state_.prices[price] = std::clamp<double>(value, 0, highestPrice);
        moved.push_back(price);
    }
    state_.moves += std::exchange(lastMoved_, moved) != moved ? 1 : 0;
    isSolved_ = false;
    endPreview();
    solve();
    emit changed();
}

void ManualPrices::presetPrices(const SetPrices& prices)
{
    clearPrices();
    if (!prices.empty()) {
        setPrices(prices);
        state_.moves = 0;
        lastMoved_.clear();
    }
}

void ManualPrices::restore(const ManualPriceState& earlier)
{
    clearPrices();
    state_.chosen = earlier.chosen;
    setPrices(earlier.prices);
    state_.moves = earlier.moves;
    state_.bestBound = earlier.bestBound;
    emit changed();
}

void ManualPrices::setAlpha(std::optional<double> alpha)
{
    if (std::exchange(state_.alpha, alpha) != alpha) {
        emit changed();
    }
}

void ManualPrices::setRule(std::optional<StepRuleKind> rule)
{
    if (std::exchange(state_.rule, rule) != rule) {
        emit changed();
    }
}

void ManualPrices::clearPrices()
{
    state_.trial.reset(); // Or the end of a preview would bring it back, perhaps on other nodes.
    endPreview();
    if (state_.prices.empty()) {
        return;
    }
    worker_.abandon();
    state_.dropPrices();
    lastMoved_.clear();
    isSolved_ = true;
    inspector_.setTrial(nullptr);
    emit changed();
}

void ManualPrices::reset()
{
    clearPrices();
    state_ = {};
    emit changed();
}

void ManualPrices::solve()
{
    // One trial at a time. When it ends, the prices are looked at again.
    if (isSolved_ || worker_.isBusy()) {
        return;
    }
    const auto iteration = inspector_.current();
    if (!iteration) {
        inspector_.request();
        return;
    }
    isSolved_ = true;
    worker_.start(
        [iteration, record = playback_.record().value(), prices = state_.prices](const Stop& stop) {
            return trialAt(*iteration, record, pricesWith(*iteration, prices), stop);
        },
        [this](const auto& trial) {
            state_.trial = trial.get();
            state_.bestBound = std::max(state_.bestBound, state_.trial->record.figures.lowerBound);
            inspector_.setTrial(preview_ ? preview_ : state_.trial);
            emit changed();
            solve();
        });
    worker_.finishWithin(briefTrialWait);
}

void ManualPrices::preview(const PriceTable& prices)
{
    const auto iteration = inspector_.current();
    if (!iteration) {
        return;
    }
    previewWorker_.start(
        [iteration, record = playback_.record().value(), prices](const Stop& stop) {
            return trialAt(*iteration, record, prices, stop);
        },
        [this](const auto& trial) {
            preview_ = trial.get();
            inspector_.setTrial(preview_);
        });
    previewWorker_.finishWithin(briefTrialWait);
}

void ManualPrices::endPreview()
{
    previewWorker_.abandon();
    if (std::exchange(preview_, nullptr)) {
        inspector_.setTrial(state_.trial);
    }
}

} // namespace gmst::ui
