#include "ui/export/shown_record.h"

#include "ui/diagrams/dual/dual_words.h"
#include "ui/scene/moment.h"
#include "ui/words/narration.h"

namespace gmst::ui {

ShownRecord::ShownRecord(const Snapshot& snapshot, int index, bool needsPrices)
    : snapshot_(snapshot), index_(index), manualPrices_(snapshot.manualPrices)
{
    if (index == snapshot.index) {
        inspection_ = snapshot.inspection;
    } else {
        manualPrices_.dropPrices();
    }
    if (!inspection_ && (needsPrices || !manualPrices_.prices.empty()) && snapshot.replay
        && index != none && !snapshot.history.figures()[index].searching) {
        inspection_ = snapshot.replay(index);
    }
    if (inspection_ && !manualPrices_.prices.empty()) {
        manualPrices_.trial = trialAt(*inspection_, snapshot.history.record(index),
                                      pricesWith(*inspection_, manualPrices_.prices), {});
    }
}

DiagramInput ShownRecord::input() const
{
    return {snapshot_.project, snapshot_.outcome, snapshot_.history, index_,
            snapshot_.view,    manualPrices_,     inspection_};
}

Record ShownRecord::record() const
{
    return manualPrices_.trial ? manualPrices_.trial->record : snapshot_.history.record(index_);
}

QString ShownRecord::title() const
{
    return recordTitle(snapshot_.history, index_) + (isByHand() ? ", with prices set by hand" : "");
}

QString ShownRecord::sentence(bool ofOutcome) const
{
    const Instance& instance = *snapshot_.outcome.instance;
    const Settings& settings = snapshot_.project.settings;
    if (isByHand()) {
        return describeTrial(instance, settings, *manualPrices_.trial);
    }
    return ofOutcome ? describeOutcome(snapshot_.outcome, snapshot_.project)
                     : describeRecord(instance, settings, snapshot_.history, index_);
}

Scene ShownRecord::sceneOn(const MapLayout& mapLayout, const Layers& layers) const
{
    Moment moment{snapshot_.project.settings, snapshot_.outcome, snapshot_.history, index_};
    moment.onLastBranch = index_ == snapshot_.index && snapshot_.onLastBranch;
    if (index_ == snapshot_.index && inspection_) {
        moment.step = snapshot_.step;
        moment.commodity = snapshot_.view.commodity;
        moment.inspection = solved();
        moment.trial = manualPrices_.trial ? &manualPrices_.trial->record : nullptr;
    }
    Scene scene = sceneOf(snapshot_.project.draft, mapLayout, layers, moment);
    scene.pointers = snapshot_.view.pointers;
    return scene;
}

} // namespace gmst::ui
