#pragma once

#include "core/experiment/runner.h"

namespace gmst {

enum class ReportFormat : std::uint8_t { Table, Csv, Markdown, Latex };

template <> struct Names<ReportFormat> {
    static constexpr std::array words{"table", "csv", "markdown", "latex"};
};

/// By the extension: .csv, .md or .tex, and otherwise the aligned table. Throws an Error on the
/// extension of another format, such as .pdf.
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
    Nodes,
    Status,
    ExactLower,
    ExactUpper,
    ExactGap,
    ExactSeconds,
    BestKnown,
    Verdict,
    Note
};
} // namespace column

struct ReportColumn {
    const char* title;
    const char* csvTitle;
    const char* plainTitle; ///< For the window, where the paper's symbols would say little.
    int width;
    bool numeric;
};

inline constexpr std::array<ReportColumn, column::Note + 1> reportColumns{{
    {"Table", "table", "Table", 6, false},
    {"No.", "problem", "Problem", 4, true},
    {"Instance", "instance", "Instance", 0, false},
    {"Seed", "seed", "Seed", 4, true},
    {"m", "m", "Clusters", 5, true},
    {"n_c", "n_c", "Nodes each", 5, true},
    {"Method", "method", "Method", 8, false},
    {"OPT", "opt", "Optimum", 10, true},
    {"Z_UB", "z_ub", "Upper bound", 10, true},
    {"LB", "lb", "Lower bound", 12, true},
    {"Gap %", "gap_percent", "Gap %", 7, true},
    {"CPU s", "cpu_seconds", "Seconds", 7, true},
    {"Iterations", "iterations", "Iterations", 10, true},
    {"n", "n", "Nodes", 6, true},
    {"Status", "status", "Status", 15, false},
    {"LB", "lower_bound", "Lower bound", 13, true},
    {"UB", "upper_bound", "Best tree", 13, true},
    {"Gap %", "gap_percent", "Gap %", 7, true},
    {"Seconds", "seconds", "Seconds", 8, true},
    {"Best known", "best_known", "Best known", 13, true},
    {"Verdict", "verdict", "Verdict", 11, false},
    {"Note", "note", "Note", 0, false},
}};

/// Those that a plan's report has, in their order.
std::vector<column::Index> columnsOf(const Plan& plan);

/// A column's heading for people. The paper's gap is not the one that the rest of the program
/// shows, so its heading says whose it is.
std::string columnTitle(const Plan& plan, std::size_t place);

/// A measurement's cell in each of `reportColumns`, as plain text.
std::vector<std::string> reportCells(const Plan& plan, const Trial& trial, const Measurement& row);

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
    /// Of a cell for each of `reportColumns`, and for CSV with this at its end.
    std::string line(const std::vector<std::string>& all, const std::string& csvEnd) const;

    const Plan& plan_;
    ReportFormat format_;
    int sourceWidth_ = 8;
};

} // namespace gmst
