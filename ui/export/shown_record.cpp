#include "ui/export/shown_record.h"

#include "ui/diagrams/dual/dual_words.h"
#include "ui/scene/moment.h"
#include "ui/words/narration.h"

namespace gmst::ui {

Sight::Sight(const Snapshot& snapshot, int index, bool needsInside)
    : snapshot_(snapshot), index_(index), hand_(snapshot.hand)
{
    if (index == snapshot.index) {
        inspection_ = snapshot.inspection;
    } else {
        hand_.dropPrices();
    }
    if (!inspection_ && (needsInside || !hand_.prices.empty()) && snapshot.replay && index != none
        && !snapshot.history.figures()[index].searching) {
        inspection_ = snapshot.replay(index);
    }
    if (inspection_ && !hand_.prices.empty()) {
        hand_.trial = trialAt(*inspection_, snapshot.history.record(index),
                              pricesWith(*inspection_, hand_.prices), {});
    }
}

Subject Sight::subject() const
{
    return {snapshot_.project, snapshot_.outcome, snapshot_.history, index_, snapshot_.view, hand_,
            inspection_};
}

Record Sight::record() const
{
    return hand_.trial ? hand_.trial->record : snapshot_.history.record(index_);
}

QString Sight::title() const
{
    return recordTitle(snapshot_.history, index_) + (isByHand() ? ", with prices set by hand" : "");
}

QString Sight::sentence(bool ofOutcome) const
{
    const Instance& instance = *snapshot_.outcome.instance;
    const Settings& settings = snapshot_.project.settings;
    if (isByHand()) {
        return describeTrial(instance, settings, *hand_.trial);
    }
    return ofOutcome ? describeOutcome(snapshot_.outcome, snapshot_.project)
                     : describeRecord(instance, settings, snapshot_.history, index_);
}

Scene Sight::sceneOn(const Atlas& atlas, const Layers& layers) const
{
    Moment moment{snapshot_.project.settings, snapshot_.outcome, snapshot_.history, index_};
    moment.onLastBranch = index_ == snapshot_.index && snapshot_.onLastBranch;
    if (index_ == snapshot_.index && inspection_) {
        moment.step = snapshot_.step;
        moment.commodity = snapshot_.view.commodity;
        moment.inspection = hand_.trial ? hand_.trial->inspection : inspection_;
        moment.trial = hand_.trial ? &hand_.trial->record : nullptr;
    }
    Scene scene = sceneOf(snapshot_.project.draft, atlas, layers, moment);
    scene.pointers = snapshot_.view.pointers;
    return scene;
}

} // namespace gmst::ui
