#include "ui/experiments/summary.h"

#include "core/experiment/report.h"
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

void appendCentred(const QStringList& cells, QStandardItemModel& model)
{
    QList<QStandardItem*> items;
    for (const QString& cell : cells) {
        items.append(new QStandardItem(cell));
        items.back()->setTextAlignment(Qt::AlignCenter);
    }
    model.appendRow(items);
}

void summarizeExact(const Measurements& results, const Plan& plan, QStandardItemModel& model)
{
    std::map<std::string, int> counts;
    for (const auto& [trial, rows] : results) {
        const std::vector<std::string> cells = reportCells(plan, plan.trials[trial], rows.front());
        ++counts[cells[column::Status]];
        ++counts[cells[column::Verdict]];
    }
    model.setHorizontalHeaderLabels({"Runs", "Proven optimal", "Equal to best known", "Better",
                                     "Worse", "Best known is below bound"});
    QStringList cells{QString::number(results.size())};
    for (const char* word : {"optimal", "equal", "better", "worse", "below-bound"}) {
        cells.append(QString::number(counts[word]));
    }
    appendCentred(cells, model);
}

} // namespace

void summarize(const Measurements& results, const Plan& plan, QStandardItemModel& model)
{
    model.clear();
    if (plan.isExact) {
        summarizeExact(results, plan, model);
        return;
    }
    std::map<Method, std::vector<Measurement>> byMethod;
    for (const auto& [trial, rows] : results) {
        for (const Measurement& row : rows) {
            if (row.nodes > 0) {
                byMethod[row.method].push_back(row);
            }
        }
    }
    const QString gap = plan.isPaper() ? "paper's gap" : "gap";
    model.setHorizontalHeaderLabels({"Method", "Runs", "Gaps under 1%", "Median " + gap + " %",
                                     "Largest " + gap + " %", "Median iterations",
                                     "Seconds in all"});
    for (const auto& [method, rows] : byMethod) {
        appendCentred(summaryCells(method, rows), model);
    }
}

} // namespace gmst::ui
