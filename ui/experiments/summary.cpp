#include "ui/experiments/summary.h"

#include "core/model/numbers.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// A dash if there are no values.
QString medianText(std::vector<double> values, int decimals)
{
    if (values.empty()) {
        return "–";
    }
    std::ranges::sort(values);
    return qs(toFixed((values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2, decimals));
}

QStringList summaryCells(Method method, const std::vector<Measurement>& rows)
{
    std::vector<double> gaps;
    std::vector<double> iterations;
    double seconds = 0;
    for (const Measurement& row : rows) {
        if (std::isfinite(row.gap)) {
            gaps.push_back(row.gap);
        }
        iterations.push_back(static_cast<double>(row.iterations));
        seconds += std::isfinite(row.seconds) ? row.seconds : 0;
    }
    return {describe(method).title,
            QString::number(rows.size()),
            QString::number(std::ranges::count_if(gaps, [](double gap) { return gap < 1; })),
            medianText(gaps, 2),
            gaps.empty() ? QString("–") : qs(toFixed(std::ranges::max(gaps), 2)),
            medianText(iterations, 0),
            qs(toFixed(seconds, 3))};
}

} // namespace

void summarize(const Measurements& results, bool byPapersGap, QStandardItemModel& model)
{
    std::map<Method, std::vector<Measurement>> byMethod;
    for (const auto& [trial, rows] : results) {
        for (const Measurement& row : rows) {
            if (row.nodes > 0) {
                byMethod[row.method].push_back(row);
            }
        }
    }
    const QString gap = byPapersGap ? "paper's gap" : "gap";
    model.setRowCount(0);
    model.setHorizontalHeaderLabels({"Method", "Runs", "Gaps under 1%", "Median " + gap + " %",
                                     "Largest " + gap + " %", "Median iterations",
                                     "Seconds in all"});
    for (const auto& [method, rows] : byMethod) {
        QList<QStandardItem*> items;
        for (const QString& cell : summaryCells(method, rows)) {
            items.append(new QStandardItem(cell));
            items.back()->setTextAlignment(Qt::AlignCenter);
        }
        model.appendRow(items);
    }
}

} // namespace gmst::ui
