#pragma once

#include "core/experiment/runner.h"
#include "ui/drawing/theme.h"

#include <QWidget>

namespace gmst::ui {

/// Writes the plot as PNG, SVG or PDF, by the extension. Throws an Error if it cannot.
void exportResultsPlot(const Plan& plan, const Measurements& results, const QString& path);

/// Gap and time against the number of nodes, a marker shape for each method.
class ResultsPlot : public QWidget {
public:
    ResultsPlot(const Plan& plan, const Measurements& results, const Theme& theme);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const Plan& plan_;
    const Measurements& results_;
    const Theme& theme_;
};

} // namespace gmst::ui
