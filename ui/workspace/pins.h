#pragma once

#include "ui/chart/chart_data.h"
#include "ui/workspace/run/run.h"

namespace gmst::ui {

/// Makes a saved run again, which takes as long as it did. Throws Stopped.
PinnedRun replayPin(const Draft& draft, const SavedRun& saved, const Stop& stop);

/// The runs that are kept in the chart, to compare the present one with. A fork pins the run that
/// it replaces, and the oldest pin makes room for it if need be.
class Pins : public QObject {
    Q_OBJECT
public:
    explicit Pins(const Run& run);

    const std::vector<PinnedRun>& runs() const { return runs_; }
    /// The same runs, as a file holds them.
    const std::vector<SavedRun>& saved() const { return saved_; }
    bool canPin() const;
    /// Adds the present run, as far as it has got.
    void pin();
    void clear();
    /// Replaces the present pins. Each line appears once its run is made again, in the background.
    void restore(const Draft& draft, std::vector<SavedRun> saved);
    bool isRestoring() const { return worker_.isBusy(); }

signals:
    void changed();

private:
    void pinBeforeFork();
    void replayNext(const Draft& draft, std::vector<SavedRun> waiting);

    const Run& run_;
    std::vector<PinnedRun> runs_;
    std::vector<SavedRun> saved_;
    Worker worker_;
};

} // namespace gmst::ui
