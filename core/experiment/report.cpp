#include "core/experiment/report.h"

#include "core/io/text/csv_text.h"
#include "core/io/text/paths.h"
#include "core/io/text/tex_text.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <QFileInfo>

namespace gmst {
namespace {

std::string fixedOrBlank(double value, int decimals)
{
    return std::isfinite(value) ? toFixed(value, decimals) : "";
}

std::string shortOrBlank(double value, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return std::isfinite(value) ? toText(std::round(value * scale) / scale) : "";
}

std::string markdownText(const std::string& text)
{
    std::string result;
    for (const char letter : oneLine(text)) {
        result +=
            std::string_view("\\`*_|<>[]&$~").find(letter) == std::string_view::npos ? "" : "\\";
        result += letter;
    }
    return result;
}

} // namespace

ReportFormat reportFormatOf(const QString& path)
{
    const std::map<std::string, ReportFormat> formats{
        {"csv", ReportFormat::Csv}, {"md", ReportFormat::Markdown}, {"tex", ReportFormat::Latex}};
    const auto found = formats.find(extensionOf(path));
    return found == formats.end() ? ReportFormat::Table : found->second;
}

bool holdsReport(const QString& path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return false;
    }
    const QByteArray line = file.readLine(1000);
    const bool hasProvenance = line.contains("gmst ") && line.contains("; seed ");
    return hasProvenance || line.startsWith("table,problem,instance,");
}

std::string columnTitle(const Plan& plan, std::size_t place)
{
    return place == column::Gap && plan.isPaper() ? "Paper's gap %" : reportColumns.at(place).title;
}

std::vector<std::string> reportCells(const Trial& trial, const Measurement& row)
{
    std::vector<std::string> cells{trial.table, std::to_string(trial.problem), trial.source,
                                   std::to_string(trial.seed)};
    if (row.nodes > 0) {
        cells.insert(cells.end(), {std::to_string(row.clusters),
                                   shortOrBlank(static_cast<double>(row.nodes) / row.clusters, 1),
                                   nameOf(row.method), shortOrBlank(row.optimum, 4),
                                   shortOrBlank(row.upperBound, 4), fixedOrBlank(row.lowerBound, 3),
                                   fixedOrBlank(row.gap, 2), fixedOrBlank(row.seconds, 3),
                                   std::to_string(row.iterations)});
    }
    cells.resize(reportColumns.size());
    cells.back() = row.note;
    return cells;
}

Report::Report(const Plan& plan, ReportFormat format) : plan_(plan), format_(format)
{
    for (const Trial& trial : plan.trials) {
        sourceWidth_ = std::max(sourceWidth_, sizeOf(QString::fromStdString(trial.source)));
    }
}

std::string Report::line(std::vector<std::string> cells) const
{
    for (std::size_t place = 0; place < reportColumns.size(); ++place) {
        std::string& cell = cells[place];
        const ReportColumn& kind = reportColumns[place];
        if (format_ == ReportFormat::Table) {
            const QString text = QString::fromStdString(oneLine(cell));
            const int width = kind.width > 0
                                  ? std::max(kind.width, sizeOf(columnTitle(plan_, place)))
                                  : sourceWidth_;
            cell = (kind.numeric ? text.rightJustified(width) : text.leftJustified(width))
                       .toStdString();
        } else if (format_ == ReportFormat::Csv) {
            cell = kind.numeric ? cell : csvText(cell);
        } else {
            cell = markdownText(cell);
        }
    }
    if (format_ == ReportFormat::Csv) {
        return joined(cells, ",") + '\n';
    }
    if (format_ == ReportFormat::Markdown) {
        return "| " + joined(cells, " | ") + " |\n";
    }
    const std::string text = joined(cells, "  ");
    return text.substr(0, text.find_last_not_of(' ') + 1) + '\n';
}

std::string Report::opening() const
{
    std::vector<std::string> titles;
    std::string markdownRule = "|";
    for (const ReportColumn& kind : reportColumns) {
        titles.push_back(format_ == ReportFormat::Csv ? kind.csvTitle
                                                      : columnTitle(plan_, titles.size()));
        markdownRule += kind.numeric ? "---:|" : "---|";
    }
    switch (format_) {
    case ReportFormat::Csv:
        titles.insert(titles.end(), {"version", "settings"});
        return line(titles);
    case ReportFormat::Markdown:
        return markdownText(plan_.provenance()) + "\n\n" + line(titles) + markdownRule + '\n';
    case ReportFormat::Latex:
        return latexOpening(plan_);
    case ReportFormat::Table:
        break;
    }
    return plan_.provenance() + "\n\n" + line(titles);
}

std::string Report::rows(int trial, const std::vector<Measurement>& measurements) const
{
    if (format_ == ReportFormat::Latex) {
        return latexRows(plan_, plan_.trials[trial], measurements);
    }
    std::string text;
    for (const Measurement& row : measurements) {
        std::vector<std::string> cells = reportCells(plan_.trials[trial], row);
        if (format_ == ReportFormat::Csv) {
            cells.insert(cells.end(), {GMST_VERSION, csvText(plan_.provenance())});
        }
        text += line(cells);
    }
    return text;
}

std::string Report::closing() const
{
    return format_ == ReportFormat::Latex ? latexClosing : "";
}

std::string Report::whole(const Measurements& measurements) const
{
    std::string text = opening();
    for (const auto& [trial, results] : measurements) {
        text += rows(trial, results);
    }
    return text + closing();
}

std::vector<std::string> Report::warnings(const Measurements& measurements) const
{
    if (format_ != ReportFormat::Latex) {
        return {};
    }
    std::string texts;
    for (const auto& [trial, results] : measurements) {
        texts += plan_.trials[trial].source + results.front().note;
    }
    return texWarnings(texts);
}

} // namespace gmst
