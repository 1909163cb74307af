#pragma once

#include "core/experiment/runner.h"
#include "ui/chart/plot_view.h"

namespace gmst::ui {

/// Gap and time against the number of nodes, a marker shape for each method.
class ResultsPlot : public QWidget {
public:
    ResultsPlot(const Plan& plan, const Measurements& results, const Theme& theme);

    /// Call it when the plan or the results have changed.
    void refresh();
    /// Writes PNG, SVG or PDF, by the extension. Throws an Error if it cannot.
    void exportTo(const QString& path) const;

protected:
    void showEvent(QShowEvent* /*event*/) override { refresh(); }
    void changeEvent(QEvent* event) override;

private:
    const Plan& plan_;
    const Measurements& results_;
    const Theme& theme_;
    std::array<PlotView*, 2> views_{};
    QStringList hidden_; ///< The methods that the user has hidden.
};

} // namespace gmst::ui
