#include "core/experiment/report.h"

#include "core/io/text/tex_text.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

/// On a user's file Z_UB is always OPT.
std::vector<column::Index> latexColumns(const Plan& plan)
{
    using enum column::Index;
    if (plan.isExact) {
        return {Instance, Status,       ExactLower, ExactUpper,
                ExactGap, ExactSeconds, BestKnown,  Verdict};
    }
    std::vector places{MethodName, Optimum, UpperBound, LowerBound, Gap, Seconds, Iterations};
    if (!plan.isPaper()) {
        std::erase(places, UpperBound);
    }
    return places;
}

/// Its box has no width, so that it leaves the widths of the columns alone.
std::string spanningRow(const Plan& plan, const std::string& latex)
{
    return "\\multicolumn{" + std::to_string(latexColumns(plan).size())
           + R"(}{@{}l@{}}{\rule{0pt}{2.6ex}\makebox[0pt][l]{\parbox[t]{\linewidth}{\raggedright )"
           + latex + R"(\strut}}}\\)";
}

/// TeX does not break a path by itself.
std::string breakable(const std::string& text)
{
    constexpr int longestPiece = 7;
    std::string latex;
    std::u32string piece;
    const auto flush = [&] {
        latex += texText(QString::fromStdU32String(std::exchange(piece, {})).toStdString());
    };
    for (const char32_t letter :
         QString::fromStdString(text).normalized(QString::NormalizationForm_C).toStdU32String()) {
        piece += letter;
        if (letter == ' ') {
            flush();
        } else if (letter == '/' || sizeOf(piece) == longestPiece) {
            flush();
            latex += "\\allowbreak{}";
        }
    }
    flush();
    return latex;
}

} // namespace

std::string latexOpening(const Plan& plan)
{
    std::vector<std::string> titles;
    for (const column::Index place : latexColumns(plan)) {
        titles.push_back(place == column::UpperBound ? "$Z_{UB}$"
                                                     : texText(columnTitle(plan, place)));
    }
    const std::string best = plan.isExact ? "UB" : "OPT";
    const std::string gap = plan.isPaper()
                                ? "The paper's gap is $100\\,(Z_{UB} - LB) / LB$."
                                : "The gap is $100\\,(" + best + " - LB) / |" + best + "|$.";
    return "% " + plan.provenance() + R"(
% Needs \usepackage{longtable}.
\begingroup)"
           + (plan.isExact ? R"(\scriptsize\setlength{\tabcolsep}{2pt})"
                           : R"(\footnotesize\setlength{\tabcolsep}{3pt})")
           + R"(\setlength{\LTleft}{0pt}\setlength{\LTright}{0pt}
\begin{longtable}{@{\extracolsep{\fill}})"
           + (plan.isExact ? R"(p{0.14\linewidth})" : "l") + std::string(titles.size() - 1, 'r')
           + "@{}}\n" + joined(titles, " & ") + " \\\\\n\\endhead\n\\hline\n"
           + spanningRow(plan, gap) + "\n\\endfoot\n";
}

std::string latexRows(const Plan& plan, const Trial& trial, const std::vector<Measurement>& rows)
{
    const std::vector<std::string> first = reportCells(plan, trial, rows.front());
    std::string heading = trial.table == "remark" ? "Remark 1" : first[column::Problem];
    if (plan.isPaper() && trial.table != "remark") {
        heading = "Table " + trial.table + ", no.~" + heading;
    }
    heading =
        "\\textbf{" + heading + ".} " + breakable(trial.name) + ", seed~" + first[column::Seed];
    if (rows.front().nodes > 0) {
        heading +=
            ", $m = " + first[column::Clusters] + "$, $n_c = " + first[column::ClusterSize] + '$';
    }
    std::string text =
        plan.isExact ? "\\hline\n" : "\\hline\n" + spanningRow(plan, heading) + "*\n";
    for (const Measurement& row : rows) {
        const std::vector<std::string> all = reportCells(plan, trial, row);
        std::vector<std::string> cells;
        for (const column::Index place : latexColumns(plan)) {
            cells.push_back(all[place].starts_with('-') ? '$' + all[place] + '$' : all[place]);
        }
        if (plan.isExact) {
            cells.front() = "\\raggedright " + breakable(trial.name);
        }
        if (row.nodes > 0 || plan.isExact) {
            text += joined(cells, " & ") + " \\\\\n";
        }
        if (!row.note.empty()) {
            text += spanningRow(plan, "\\emph{" + breakable(row.note) + '}') + '\n';
        }
    }
    return text;
}

} // namespace gmst
