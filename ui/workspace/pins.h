#pragma once

#include "ui/chart/chart_data.h"
#include "ui/run/run.h"

namespace gmst::ui {

/// The runs that are kept in the chart, to compare the present one with.
class Pins : public QObject {
    Q_OBJECT
public:
    explicit Pins(const Run& run);

    const std::vector<PinnedRun>& runs() const { return runs_; }
    bool canPin() const;
    /// Adds the present run, as far as it has got.
    void pin();
    void clear();

signals:
    void changed();

private:
    const Run& run_;
    std::vector<PinnedRun> runs_;
};

} // namespace gmst::ui
