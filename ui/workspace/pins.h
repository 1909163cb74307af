#pragma once

#include "ui/chart/chart_data.h"
#include "ui/workspace/document/document.h"
#include "ui/workspace/run/run.h"

namespace gmst::ui {

/// The chart's line for the run of a project, as far as the goal. It takes as long as that run
/// does. Throws Stopped.
PinnedRun pinnedRunOf(const Project& project, const Goal& goal, const Stop& stop);
PinnedRun pinnedRunOf(const Draft& draft, const SavedRun& saved, const Stop& stop);

/// Of the project's run, and then of the pins. A run that the user has not named is named by how it
/// differs from the others, so with no pins its name is empty.
QStringList runNames(const Project& project, const std::vector<PinnedRun>& pins);

/// The lines of the document's pinned runs, to compare the present run with. A pin that comes from
/// a file gets its line once its run is made again, in the background.
class Pins : public QObject {
    Q_OBJECT
public:
    Pins(Document& document, const Run& run);

    const std::vector<PinnedRun>& runs() const { return runs_; }
    QStringList names() const { return runNames(document_.project(), runs_); }
    bool canPin() const;
    /// Adds the present run, as far as it has got.
    void pin();
    /// The same, unless it is pinned already. The oldest pin makes room for it if need be.
    void pinBeforeFork();
    bool isRestoring() const { return worker_.isBusy(); }

signals:
    void changed();

private:
    void addTo(std::vector<SavedRun> pins);
    void followDocument();

    Document& document_;
    const Run& run_;
    std::vector<PinnedRun> lines_; ///< Those that are known on the present costs, without names.
    std::vector<PinnedRun> runs_;
    Worker worker_;
};

} // namespace gmst::ui
