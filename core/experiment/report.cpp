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

/// To ten digits, and never fewer than the whole part has. A lower bound is rounded down.
std::string digitsOrBlank(double value, bool isLowerBound)
{
    const int decimals = std::isnormal(value)
                             ? std::clamp(9 - static_cast<int>(std::log10(std::abs(value))), 0, 20)
                             : 0;
    const double scale = std::pow(10.0, decimals);
    return shortOrBlank(
        isLowerBound && value != std::floor(value) ? std::floor(value * scale) / scale : value,
        decimals);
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
    if (QStringList{"pdf", "png", "svg", "html", "json", "xlsx", "ods", "docx"}.contains(
            QString::fromStdString(extensionOf(path)))) {
        throw Error(path.toStdString() + ": a report is text, so name it .csv, .md, .tex or .txt");
    }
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
    return hasProvenance || line.trimmed().endsWith(",note,version,settings");
}

std::vector<column::Index> columnsOf(const Plan& plan)
{
    using enum column::Index;
    if (plan.isExact) {
        return {Instance,   Seed,     Nodes,        Clusters,  Status,  ExactLower,
                ExactUpper, ExactGap, ExactSeconds, BestKnown, Verdict, Note};
    }
    return {Table,   Problem,    Instance,   Seed, Clusters, ClusterSize, MethodName,
            Optimum, UpperBound, LowerBound, Gap,  Seconds,  Iterations,  Note};
}

std::string columnTitle(const Plan& plan, std::size_t place)
{
    return place == column::Gap && plan.isPaper() ? "Paper's gap %" : reportColumns.at(place).title;
}

std::vector<std::string> reportCells(const Plan& plan, const Trial& trial, const Measurement& row)
{
    std::vector<std::string> cells{trial.table, std::to_string(trial.problem), trial.name,
                                   std::to_string(trial.seed)};
    if (row.nodes > 0) {
        cells.insert(cells.end(),
                     {std::to_string(row.clusters),
                      shortOrBlank(static_cast<double>(row.nodes) / row.clusters, 1),
                      nameOf(row.method), shortOrBlank(row.optimum, 4),
                      shortOrBlank(row.upperBound, 4), fixedOrBlank(row.lowerBound, 3),
                      fixedOrBlank(row.gap, 2), fixedOrBlank(row.seconds, 3),
                      std::to_string(row.iterations), std::to_string(row.nodes), nameOf(row.status),
                      digitsOrBlank(row.lowerBound, true), digitsOrBlank(row.upperBound, false),
                      fixedOrBlank(row.gap, 4), fixedOrBlank(row.seconds, 3)});
    }
    cells.resize(reportColumns.size());
    const BestKnown known = plan.bestKnown.of(QString::fromStdString(trial.name));
    cells[column::BestKnown] = digitsOrBlank(known.value, false);
    if (row.nodes > 0) {
        cells[column::Verdict] = known.verdictOn(row.lowerBound, row.upperBound);
    } else {
        cells[column::Status] = "error";
    }
    cells.back() = row.note;
    return cells;
}

Report::Report(const Plan& plan, ReportFormat format) : plan_(plan), format_(format)
{
    for (const Trial& trial : plan.trials) {
        sourceWidth_ = std::max(sourceWidth_, sizeOf(QString::fromStdString(trial.name)));
    }
}

std::string Report::line(const std::vector<std::string>& all, const std::string& csvEnd) const
{
    std::vector<std::string> cells;
    for (const column::Index place : columnsOf(plan_)) {
        std::string& cell = cells.emplace_back(all[place]);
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
        return joined(cells, ",") + ',' + csvEnd + '\n';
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
    for (const ReportColumn& kind : reportColumns) {
        titles.push_back(format_ == ReportFormat::Csv ? kind.csvTitle
                                                      : columnTitle(plan_, titles.size()));
    }
    std::string header = line(titles, "version,settings");
    std::string markdownRule = "|";
    for (const column::Index place : columnsOf(plan_)) {
        markdownRule += reportColumns[place].numeric ? "---:|" : "---|";
    }
    switch (format_) {
    case ReportFormat::Csv:
        return header;
    case ReportFormat::Markdown:
        return markdownText(plan_.provenance()) + "\n\n" + header + markdownRule + '\n';
    case ReportFormat::Latex:
        return latexOpening(plan_);
    case ReportFormat::Table:
        break;
    }
    return plan_.provenance() + "\n\n" + header;
}

std::string Report::rows(int trial, const std::vector<Measurement>& measurements) const
{
    if (format_ == ReportFormat::Latex) {
        return latexRows(plan_, plan_.trials[trial], measurements);
    }
    std::string text;
    for (const Measurement& row : measurements) {
        text += line(reportCells(plan_, plan_.trials[trial], row),
                     GMST_VERSION "," + csvText(plan_.provenance()));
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
        texts += plan_.trials[trial].name + results.front().note;
    }
    return texWarnings(texts);
}

} // namespace gmst
