#include "ui/lessons/rich_text.h"

#include "core/io/text/matches.h"
#include "ui/widgets/formula.h"
#include "ui/widgets/tex_formula.h"
#include "ui/words/glossary.h"
#include "ui/words/text_table.h"

#include <QRegularExpression>

#include <utility>

namespace gmst::ui {
namespace {

// The pieces of a line. As in Markdown, a mark must touch the text that it holds, so "$5 and $6"
// and "2 * 3 * 4" are plain. A formula's length is limited, because setting it recurses.
constexpr auto escapePattern = R"(\\(?<sign>[^\p{L}\p{N}\s]))";
constexpr auto formulaPattern =
    R"(\$\$(?<wide>[^$]{1,400})\$\$|\$(?<formula>[^\s$](?:[^$]{0,400}[^\s$\\])?)\$(?!\d))";
constexpr auto termPattern = R"(\[\[(?<term>\p{L}[\p{L} -]*)\]\])";
constexpr auto stressPattern =
    R"((?<stars>\*{1,3})(?<stressed>(?![\s*])(?:\\.|\$[^$]*\$|[^\\])+?)(?<!\s)\k<stars>(?!\*))";

const QRegularExpression& itemMark()
{
    static const QRegularExpression mark(R"(^(?:(?<bullet>[-*])|\d{1,3}\.) +)");
    return mark;
}

bool isTableRow(const QString& line)
{
    return line.startsWith("| ") && line.endsWith(" |");
}

QString pictureHtml(const QString& formula, const HtmlLook& look)
{
    return formulaPictureHtml(formula, look.textPixels, look.ink, look.pictureScale, look.width);
}

QString formulaIn(const QRegularExpressionMatch& match)
{
    return simpleFormula(match.captured("wide") + match.captured("formula"));
}

QString termHtml(const QString& term, const HtmlLook& look)
{
    if (look.termColour.isValid()) {
        return QString(R"(<b><a href="%1" style="text-decoration:none; color:%2">%1</a></b>)")
            .arg(term.toHtmlEscaped(), look.termColour.name());
    }
    return QString(R"(<b><dfn tabindex="0" title="%1">%2</dfn></b>)")
        .arg(explanationOf(term).toHtmlEscaped(), term.toHtmlEscaped());
}

/// One star is italic, two are bold, and three are both.
QString stressedHtml(const QString& html, qsizetype stars)
{
    const QString strong = stars > 1 ? "<b>" + html + "</b>" : html;
    return stars == 2 ? strong : "<i>" + strong + "</i>";
}

QString lineHtml(const QString& line, const HtmlLook& look)
{
    static const QRegularExpression piece(
        QStringList{escapePattern, formulaPattern, termPattern, stressPattern}.join('|'));
    QString html;
    qsizetype done = 0;
    for (const auto& match : piece.globalMatch(line)) {
        html += line.mid(done, match.capturedStart() - done).toHtmlEscaped();
        if (match.hasCaptured("sign")) {
            html += match.captured("sign").toHtmlEscaped();
        } else if (match.hasCaptured("term")) {
            html += termHtml(match.captured("term"), look);
        } else if (match.hasCaptured("stars")) {
            html += stressedHtml(lineHtml(match.captured("stressed"), look),
                                 match.capturedLength("stars"));
        } else {
            const QString formula = formulaIn(match);
            html += needsPicture(formula) ? pictureHtml(formula, look) : inlineFormulaHtml(formula);
        }
        done = match.capturedEnd();
    }
    return html + line.mid(done).toHtmlEscaped();
}

/// A formula that stands alone is centred, also if it is stressed.
QString paragraphHtml(const QString& line, const HtmlLook& look)
{
    static const QRegularExpression alone(
        QString(R"(^(?<stars>\*{0,3})(?:%1)\k<stars>$)").arg(formulaPattern));
    if (const auto match = alone.match(line); match.hasMatch()) {
        return R"(<p style="text-align:center">)" + pictureHtml(formulaIn(match), look) + "</p>";
    }
    return "<p>" + lineHtml(line, look) + "</p>";
}

QStringList cellsHtml(const QString& row, const HtmlLook& look)
{
    static const QRegularExpression bar(R"((?<!\\)\|)");
    QStringList cells;
    for (const QString& cell : row.sliced(1).chopped(1).split(bar)) {
        cells.append(lineHtml(cell.trimmed(), look));
    }
    return cells;
}

/// "ul" or "ol" for an item of a list, and otherwise empty.
QString listTagOf(const QString& line, const QString& openList)
{
    const auto item = itemMark().match(line);
    if (item.hasCaptured("bullet")) {
        return "ul";
    }
    // Qt's lists count from 1, so an item that would start one elsewhere keeps its own number.
    return item.hasMatch() && (line.startsWith("1.") || openList == "ol") ? "ol" : "";
}

} // namespace

bool startsBlock(const QString& line)
{
    return line.startsWith("$$") || isTableRow(line) || itemMark().match(line).hasMatch();
}

QString asMarkup(const QString& plain)
{
    static const QRegularExpression mark(R"(([\\*$\[]|^[-|]))",
                                         QRegularExpression::MultilineOption);
    static const QRegularExpression number(R"(^(\d+)\.(?= ))", QRegularExpression::MultilineOption);
    return QString(plain).replace(mark, R"(\\1)").replace(number, R"(\1\.)");
}

QString unknownCommandIn(const QString& line)
{
    static const QRegularExpression piece(QStringList{escapePattern, formulaPattern}.join('|'));
    QString formulas;
    for (const auto& match : piece.globalMatch(line)) {
        formulas += match.captured("wide") + match.captured("formula") + ' ';
    }
    return unknownTexCommand(formulas);
}

QString withValues(const QString& markup, const std::map<QString, QString>& values)
{
    static const QRegularExpression piece(
        QStringList{escapePattern, formulaPattern, R"(\{(?<name>[^{}]*)\})"}.join('|'));
    static const QRegularExpression nameInFormula(R"((?<![_^}\\A-Za-z])\{(?<name>[^{}]*)\})");
    const auto filled = [&](const QString& text, const QRegularExpression& pattern,
                            const auto& inOther) {
        return replacedMatches(text, pattern, [&](const QRegularExpressionMatch& match) -> QString {
            const auto value = values.find(match.captured("name"));
            if (value == values.end()) {
                return inOther(match.captured());
            }
            // A number and a full stop would start a list.
            const bool startsLine =
                match.capturedStart() == 0 || text[match.capturedStart() - 1] == '\n';
            const bool startsList = startsLine && text.mid(match.capturedEnd(), 2) == ". ";
            return value->second + (startsList ? "\\" : "");
        });
    };
    return filled(markup, piece, [&](const QString& other) {
        return other.startsWith('$') ? filled(other, nameInFormula, std::identity()) : other;
    });
}

QString forMedium(const QString& markup, Medium medium)
{
    static const QRegularExpression piece(
        escapePattern + QString(R"(|\{(?<media>(?: ?(?:window|web|paper))+): (?<text>[^{}]*)\})"));
    return replacedMatches(markup, piece, [&](const QRegularExpressionMatch& match) {
        if (match.hasCaptured("sign")) {
            return match.captured();
        }
        const bool isOwn = match.captured("media").contains(nameOf(medium).c_str());
        return isOwn ? match.captured("text") : QString();
    });
}

QString richTextHtml(const QString& markup, const HtmlLook& look)
{
    QString html;
    QString openList;
    const auto turnTo = [&](const QString& list) {
        if (list != openList && !openList.isEmpty()) {
            html += "</" + openList + '>';
        }
        if (list != openList && !list.isEmpty()) {
            html += QString(R"(<%1 style="margin-left:%2px; -qt-list-indent:0">)")
                        .arg(list)
                        .arg(qRound(1.4 * look.textPixels));
        }
        openList = list;
    };
    TextTable table;
    for (const QString& given : markup.split('\n')) {
        const QString line = given.simplified();
        if (isTableRow(line)) {
            turnTo({});
            table.push_back(cellsHtml(line, look));
        } else if (!line.isEmpty()) {
            html += tableOfHtml(std::exchange(table, {}));
            turnTo(listTagOf(line, openList));
            html += openList.isEmpty()
                        ? paragraphHtml(line, look)
                        : "<li>" + lineHtml(QString(line).remove(itemMark()), look) + "</li>";
        }
    }
    turnTo({});
    return html + tableOfHtml(table);
}

} // namespace gmst::ui
