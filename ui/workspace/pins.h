#pragma once

#include "ui/chart/chart_data.h"
#include "ui/workspace/document/document.h"
#include "ui/workspace/run/run.h"

namespace gmst::ui {

/// The chart's line for the run of a project, as far as the goal. It takes as long as that run
/// does. Throws Stopped.
PinnedRun pinnedRunOf(const Project& project, const Goal& goal, const Stop& stop);
PinnedRun pinnedRunOf(const Draft& draft, const SavedRun& saved, const Stop& stop);

/// The lines of the document's pinned runs, to compare the present run with. A pin that comes from
/// a file gets its line once its run is made again, in the background.
class Pins : public QObject {
    Q_OBJECT
public:
    Pins(Document& document, const Run& run);

    const std::vector<PinnedRun>& runs() const { return runs_; }
    bool canPin() const;
    /// Adds the present run, as far as it has got.
    void pin();
    /// The same, unless it is pinned already. The oldest pin makes room for it if need be.
    void pinBeforeFork();
    bool isRestoring() const { return worker_.isBusy(); }

signals:
    void changed();

private:
    using Line = std::shared_ptr<const std::vector<Figures>>;

    void addTo(std::vector<SavedRun> pins);
    void followDocument();

    Document& document_;
    const Run& run_;
    std::vector<std::pair<SavedRun, Line>> lines_; ///< Those that are known, on the present costs.
    std::vector<PinnedRun> runs_;
    Worker worker_;
};

} // namespace gmst::ui
