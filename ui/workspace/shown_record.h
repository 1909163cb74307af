#pragma once

#include "ui/scene/scene.h"
#include "ui/words/story.h"
#include "ui/workspace/manual_prices.h"
#include "ui/workspace/snapshot.h"

namespace gmst::ui {

/// A record as the user sees it. The canvas, the diagrams, the status and every export are made
/// from one. It refers to the window's data or to a snapshot, so nothing may keep it for longer.
struct ShownRecord {
    const Project& project;
    const Outcome& outcome;
    const History& history;
    const View& view;
    int index = none; ///< Of the record, or `none`.
    PaperStep step = PaperStep::Whole;
    int commodity = none;
    bool onLastBranch = false; ///< See Playback::isOnLastBranch.
    bool endsRun = false;      ///< It is the last record of a run that has stopped.
    bool isPlaying = false;
    bool isFast = false;       ///< It plays too fast for one record to be read.
    bool besidePrices = false; ///< A diagram of its prices is on show, and so of its own tree.
    ManualPriceState manualPrices{};
    /// Of that record, if it is an iteration whose prices are at hand.
    std::shared_ptr<const Inspection> inspection{};
    /// The solution at prices that the user only points at. Nothing but the scene follows it.
    TrialPtr preview{};
    std::vector<int> picks{};

    bool isByHand() const { return manualPrices.trial != nullptr; }
    /// The run's own. Requires a record, as do the next two.
    const Figures& figures() const { return history.figures()[index]; }
    /// Of the solution at the user's prices, if they have set any.
    Record record() const
    {
        return isByHand() ? manualPrices.trial->record : history.record(index);
    }
    /// "Iteration 12", and whether prices are set by hand.
    QString title() const;
    /// Of the solution that `record` has. Null if the prices are not at hand.
    std::shared_ptr<const Inspection> solved() const
    {
        return isByHand() ? manualPrices.trial->inspection : inspection;
    }
    /// Why that solution has its value, and why it has replaced the one before. Nothing if the
    /// prices are not at hand.
    std::optional<Cause> cause() const;
    /// Whether the trees change too fast to follow, so that their blend takes the lead.
    bool blendLeads() const;
    /// Whether a best tree that is proven takes the place of the Lagrangian one.
    bool showsAnswer(const Layers& layers) const
    {
        const bool isStudied = step != PaperStep::Whole || commodity != none
                               || (besidePrices && index != none && figures().isIteration());
        return layers.contains(Layer::Best) && !onLastBranch && !isStudied;
    }
    /// About that solution, or else about how the run ended, or else about the record.
    Story story() const;
    /// Like "Edges 598 + fines 27.3 = 625.3", of the tree on show. It may be empty.
    QString sum(const Layers& layers) const;

    /// The sum and the story, as one paragraph.
    QString account(const Layers& layers) const;

    /// These two require the inspection.
    PricePair pricesOnShow() const
    {
        return manualPrices.pricesOnShow(*inspection, view.commodity);
    }
    double alphaOnShow() const { return manualPrices.alphaOnShow(*inspection, figures()); }

    /// The scene refers to the draft and the map. While a node is dragged, the draft is newer than
    /// the run's.
    Scene sceneOn(const Draft& draft, const MapLayout& mapLayout, const Layers& layers) const;
};

/// The parts of the window that say what is on show.
struct Cursor {
    const Playback& playback;
    const Inspector& inspector;
    const ManualPrices& manualPrices;
    const ViewState& view;

    ShownRecord shown() const;
};

/// The step, the commodity and the user's prices belong to the record under the snapshot's cursor.
/// The iteration is replayed if they need its prices, if `besidePrices`, or if it is small
/// enough to be explained.
ShownRecord shownRecordOf(const Snapshot& snapshot, int index, bool besidePrices = false);

} // namespace gmst::ui
