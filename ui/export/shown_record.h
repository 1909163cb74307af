#pragma once

#include "ui/diagrams/diagram.h"
#include "ui/scene/scene.h"
#include "ui/workspace/snapshot.h"

namespace gmst::ui {

/// A record of a snapshot as the user sees it: with the iteration's prices, and with the solution
/// at any prices set by hand. It refers to the snapshot.
class ShownRecord {
public:
    /// With `needsPrices` the iteration is replayed if the snapshot lacks its prices.
    ShownRecord(const Snapshot& snapshot, int index, bool needsPrices);

    DiagramInput input() const;
    /// Of the solution at the user's prices, if they have set any. Requires a record.
    Record record() const;
    /// Likewise. Null if the prices are not at hand.
    std::shared_ptr<const Inspection> solved() const
    {
        return isByHand() ? manualPrices_.trial->inspection : inspection_;
    }
    bool isByHand() const { return manualPrices_.trial != nullptr; }
    /// "Iteration 12", and whether prices are set by hand. Requires a record.
    QString title() const;
    /// About that solution, or else about the record or how the run ended. Requires a record.
    QString sentence(bool ofOutcome) const;
    Scene sceneOn(const MapLayout& mapLayout, const Layers& layers) const;

private:
    const Snapshot& snapshot_;
    int index_;
    std::shared_ptr<const Inspection> inspection_;
    ManualPriceState manualPrices_;
};

} // namespace gmst::ui
