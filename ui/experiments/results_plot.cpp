#include "ui/experiments/results_plot.h"

#include "core/io/text/disk.h"
#include "ui/drawing/painting.h"
#include "ui/drawing/pictures.h"
#include "ui/drawing/svg.h"

#include <QEvent>
#include <QHBoxLayout>
#include <QPainter>

namespace gmst::ui {
namespace {

Plot plotOf(const Measurements& results, const QString& title, double Measurement::* measure,
            const QStringList& hidden, const Theme& theme)
{
    std::map<Method, Series> byMethod;
    Plot plot{title, {{"Nodes"}}, {{0, 10}, false, false, true}, {}, {}};
    for (const auto& [trial, rows] : results) {
        for (const Measurement& row : rows) {
            if (std::isfinite(row.*measure)) {
                const auto index = static_cast<int>(row.method);
                const std::array colours{theme.accent, theme.cluster(1), theme.warning};
                const QColor colour = colours[index % colours.size()];
                byMethod
                    .try_emplace(
                        row.method,
                        Series{describe(row.method).title, {}, {withAlpha(colour, 0.75)}, index})
                    .first->second.points.append({1.0 * row.nodes, row.*measure});
                plot.x.range.high = std::max(plot.x.range.high, 1.04 * row.nodes);
            }
        }
    }
    for (const auto& [method, series] : byMethod) {
        plot.series.push_back(series);
    }
    hideSeries(plot, hidden);
    if (measure == &Measurement::seconds) {
        fitLogarithmic(plot);
    } else {
        fitFromZero(plot);
    }
    return plot;
}

std::array<Plot, 2> resultPlots(const Plan& plan, const Measurements& results,
                                const QStringList& hidden, const Theme& theme)
{
    const QString gap = plan.isPaper() ? "The paper's gap (% of the lower bound)" : "Gap (%)";
    return {plotOf(results, gap, &Measurement::gap, hidden, theme),
            plotOf(results, plan.isExact ? "Time (s)" : "CPU time (s)", &Measurement::seconds,
                   hidden, theme)};
}

} // namespace

void ResultsPlot::exportTo(const QString& path) const
{
    constexpr QSizeF size(800, 320);
    const Theme theme = Theme::light();
    Drawing drawing({{}, size});
    drawing.polygon(drawing.frame(), theme.background);
    QRectF half(0, 0, size.width() / 2, size.height());
    for (const Plot& plot : resultPlots(plan_, results_, hidden_, theme)) {
        drawPlot(drawing, plot, shrunk(half, 8), theme);
        half.translate(half.width(), 0);
    }
    const Paintable paintable{size, size / 120,
                              [&](QPainter& painter) { paintDrawing(painter, drawing); }};
    const std::string extension = extensionOf(path);
    if (extension == "png") {
        writeAtomically(path,
                        pngBytes(imageOf(paintable, (size * 3).toSize(), Qt::white)).toStdString());
    } else if (extension == "svg") {
        writeAtomically(path, svgBytes(drawing, paintable.inches, Qt::transparent).toStdString());
    } else if (extension == "pdf") {
        writeAtomically(path, pdfBytes({paintable}).toStdString());
    } else {
        throw Error(path.toStdString() + " must end in .png, .svg or .pdf");
    }
}

ResultsPlot::ResultsPlot(const Plan& plan, const Measurements& results, const Theme& theme)
    : plan_(plan), results_(results), theme_(theme)
{
    setAccessibleName("Gap and time against size");
    setMinimumHeight(190);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    auto* row = new QHBoxLayout(this);
    for (PlotView*& view : views_) {
        view = new PlotView(theme, this);
        row->addWidget(view, 1);
        connect(view, &PlotView::legendClicked, this, [this](const QString& method) {
            toggleName(hidden_, method);
            refresh();
        });
    }
}

void ResultsPlot::refresh()
{
    const std::array<Plot, 2> plots = resultPlots(plan_, results_, hidden_, theme_);
    views_[0]->setPlot(plots[0]);
    views_[1]->setPlot(plots[1]);
}

void ResultsPlot::changeEvent(QEvent* event)
{
    // The window's palette changes with the theme.
    if (event->type() == QEvent::PaletteChange && isVisible()) {
        refresh();
    }
}

} // namespace gmst::ui
