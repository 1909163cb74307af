#pragma once

#include "core/experiment/runner.h"

namespace gmst {

enum class ReportFormat : std::uint8_t { Table, Csv, Markdown, Latex };

template <> struct Names<ReportFormat> {
    static constexpr std::array words{"table", "csv", "markdown", "latex"};
};

/// By the extension: .csv, .md or .tex, and otherwise the aligned table.
ReportFormat reportFormatOf(const QString& path);

/// Whether the file starts as a report does, in any of the formats.
bool holdsReport(const QString& path);

/// The indices into `reportColumns`.
namespace column {
enum Index : std::uint8_t {
    Table,
    Problem,
    Instance,
    Seed,
    Clusters,
    ClusterSize,
    MethodName,
    Optimum,
    UpperBound,
    LowerBound,
    Gap,
    Seconds,
    Iterations,
    Note
};
} // namespace column

struct ReportColumn {
    const char* title;
    const char* csvTitle;
    int width;
    bool numeric;
};

inline constexpr std::array<ReportColumn, 14> reportColumns{{
    {"Table", "table", 6, false},
    {"No.", "problem", 4, true},
    {"Instance", "instance", 0, false},
    {"Seed", "seed", 4, true},
    {"m", "m", 4, true},
    {"n_c", "n_c", 5, true},
    {"Method", "method", 8, false},
    {"OPT", "opt", 10, true},
    {"Z_UB", "z_ub", 10, true},
    {"LB", "lb", 12, true},
    {"Gap %", "gap_percent", 7, true},
    {"CPU s", "cpu_seconds", 7, true},
    {"Iterations", "iterations", 10, true},
    {"Note", "note", 0, false},
}};

/// A column's heading for people. The paper's gap is not the one that the rest of the program
/// shows, so its heading says whose it is.
std::string columnTitle(const Plan& plan, std::size_t place);

/// A measurement's cell in each of the columns, as plain text.
std::vector<std::string> reportCells(const Trial& trial, const Measurement& row);

/// The parts of a LaTeX table as wide as the text. A page has no room for all the columns, so what
/// belongs to the instance stands above its rows, and a note below its row.
std::string latexOpening(const Plan& plan);
std::string latexRows(const Plan& plan, const Trial& trial, const std::vector<Measurement>& rows);
inline constexpr const char* latexClosing = "\\end{longtable}\n\\endgroup\n";

/// An experiment's results as text. The parts are apart so that rows can be printed as they come.
class Report {
public:
    Report(const Plan& plan, ReportFormat format);

    std::string opening() const;
    std::string rows(int trial, const std::vector<Measurement>& measurements) const;
    std::string closing() const;
    std::string whole(const Measurements& measurements) const;
    /// What the format cannot show.
    std::vector<std::string> warnings(const Measurements& measurements) const;

private:
    std::string line(std::vector<std::string> cells) const;

    const Plan& plan_;
    ReportFormat format_;
    int sourceWidth_ = 8;
};

} // namespace gmst
