#include "core/experiment/report.h"

#include "core/io/disk.h"
#include "core/io/tex_text.h"
#include "core/io/text.h"
#include "core/model/numbers.h"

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
    for (std::size_t column = 0; column < reportColumns.size(); ++column) {
        std::string& cell = cells[column];
        const ReportColumn& kind = reportColumns[column];
        if (format_ == ReportFormat::Table) {
            const QString text = QString::fromStdString(oneLine(cell));
            const int width = kind.width > 0 ? kind.width : sourceWidth_;
            cell = (kind.numeric ? text.rightJustified(width) : text.leftJustified(width))
                       .toStdString();
        } else if (format_ == ReportFormat::Csv) {
            cell = kind.numeric ? cell : csvText(cell);
        } else {
            cell = format_ == ReportFormat::Latex ? texText(cell) : markdownText(cell);
        }
    }
    switch (format_) {
    case ReportFormat::Csv:
        return joined(cells, ",") + '\n';
    case ReportFormat::Markdown:
        return "| " + joined(cells, " | ") + " |\n";
    case ReportFormat::Latex:
        return joined(cells, " & ") + " \\\\\n";
    case ReportFormat::Table:
        break;
    }
    const std::string text = joined(cells, "  ");
    return text.substr(0, text.find_last_not_of(' ') + 1) + '\n';
}

std::string Report::opening() const
{
    std::vector<std::string> titles;
    std::string markdownRule = "|";
    std::string latexColumns;
    for (const ReportColumn& column : reportColumns) {
        titles.emplace_back(format_ == ReportFormat::Csv ? column.csvTitle : column.title);
        markdownRule += column.numeric ? "---:|" : "---|";
        latexColumns += column.numeric ? 'r' : 'l';
    }
    switch (format_) {
    case ReportFormat::Csv:
        titles.insert(titles.end(), {"version", "settings"});
        return line(titles);
    case ReportFormat::Markdown:
        return markdownText(plan_.provenance()) + "\n\n" + line(titles) + markdownRule + '\n';
    case ReportFormat::Latex:
        return "% " + plan_.provenance() + "\n% Needs \\usepackage{longtable}.\n\\begin{longtable}{"
               + latexColumns + "}\n" + line(titles) + "\\hline\n\\endhead\n";
    case ReportFormat::Table:
        break;
    }
    return plan_.provenance() + "\n\n" + line(titles);
}

std::string Report::rows(int trial, const std::vector<Measurement>& measurements) const
{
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
    return format_ == ReportFormat::Latex ? "\\end{longtable}\n" : "";
}

std::string Report::whole(const Measurements& measurements) const
{
    std::string text = opening();
    for (const auto& [trial, results] : measurements) {
        text += rows(trial, results);
    }
    return text + closing();
}

} // namespace gmst
