#include "ui/words/text_table.h"

#include <QRegularExpression>

namespace gmst::ui {

QString tableOfHtml(const TextTable& cells)
{
    static const QRegularExpression words(
        R"(\p{L}{3})"); // A column of those is not one of numbers.
    QString html;
    for (const QStringList& row : cells) {
        const bool isHeading = &row == cells.data();
        html += "<tr>";
        for (int column = 0; column < row.size(); ++column) {
            html +=
                QString(
                    R"(<%1 style="text-align:%2; padding:1px 6px; border-bottom:1px solid %3">%4</%1>)")
                    .arg(isHeading ? "th" : "td",
                         column == 0 || cells.back().value(column).contains(words) ? "left"
                                                                                   : "right",
                         isHeading ? "#8a94a1" : "transparent", row[column]);
        }
        html += "</tr>";
    }
    return html.isEmpty()
               ? html
               : R"(<table style="border-collapse:collapse; margin-top:4px; margin-bottom:4px">)"
                     + html + "</table>";
}

QString tableHtml(TextTable table)
{
    for (QStringList& row : table) {
        for (QString& cell : row) {
            cell = cell.toHtmlEscaped();
        }
    }
    return tableOfHtml(table);
}

} // namespace gmst::ui
