#include "ui/experiments/results_plot.h"

#include "core/io/disk.h"
#include "ui/chart/plot.h"
#include "ui/drawing/painting.h"
#include "ui/drawing/pictures.h"
#include "ui/words/words.h"

#include <QPainter>

namespace gmst::ui {
namespace {

Plot plotOf(const Measurements& results, const QString& title, double Measurement::* measure,
            const Theme& theme)
{
    std::map<Method, Series> byMethod;
    Plot plot{title, "Nodes", {{0, 10}, false, false, true}, {}, {}};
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
    if (measure == &Measurement::seconds) {
        fitLogarithmic(plot);
    } else {
        fitFromZero(plot);
    }
    return plot;
}

void paintResults(QPainter& painter, const Plan& plan, const Measurements& results,
                  const QRectF& box, const Theme& theme)
{
    const QRectF half = shrunk(QRectF(box.topLeft(), QSizeF(box.width() / 2, box.height())), 8);
    Drawing drawing(box);
    const QString gap = plan.isPaper() ? "The paper's gap (% of the lower bound)" : "Gap (%)";
    drawPlot(drawing, plotOf(results, gap, &Measurement::gap, theme), half, theme);
    drawPlot(drawing, plotOf(results, "CPU time (s)", &Measurement::seconds, theme),
             half.translated(box.width() / 2, 0), theme);
    painter.fillRect(box, theme.paper);
    paintDrawing(painter, drawing);
}

} // namespace

void exportResultsPlot(const Plan& plan, const Measurements& results, const QString& path)
{
    constexpr QSizeF size(800, 320);
    const Sheet sheet{size, size / 120, [&](QPainter& painter) {
                          paintResults(painter, plan, results, {{}, size}, Theme::light());
                      }};
    const std::string extension = extensionOf(path);
    if (extension == "png") {
        writeAtomically(path,
                        pngBytes(imageOf(sheet, (size * 3).toSize(), Qt::white)).toStdString());
    } else if (extension == "svg" || extension == "pdf") {
        writeAtomically(path,
                        (extension == "svg" ? svgBytes(sheet) : pdfBytes({sheet})).toStdString());
    } else {
        throw Error(path.toStdString() + " must end in .png, .svg or .pdf");
    }
}

ResultsPlot::ResultsPlot(const Plan& plan, const Measurements& results, const Theme& theme)
    : plan_(plan), results_(results), theme_(theme)
{
    setAccessibleName("Gap and time against size");
    setMinimumHeight(190);
}

void ResultsPlot::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintResults(painter, plan_, results_, rect(), theme_);
}

} // namespace gmst::ui
