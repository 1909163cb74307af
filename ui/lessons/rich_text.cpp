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

void addSpans(const QString& line, const TextSpan& around, std::vector<TextSpan>& spans)
{
    static const QRegularExpression piece(
        QStringList{escapePattern, formulaPattern, termPattern, stressPattern}.join('|'));
    const auto add = [&](TextSpan::Kind kind, const QString& text) {
        if (!text.isEmpty()) {
            spans.push_back({kind, text, around.emphasised, around.strong});
        }
    };
    qsizetype done = 0;
    for (const auto& match : piece.globalMatch(line)) {
        add(TextSpan::Kind::Text,
            line.mid(done, match.capturedStart() - done) + match.captured("sign"));
        add(TextSpan::Kind::Formula, match.captured("wide") + match.captured("formula"));
        add(TextSpan::Kind::Term, match.captured("term"));
        if (const qsizetype stars = match.capturedLength("stars"); stars > 0) {
            const TextSpan inside{.text = {},
                                  .emphasised = around.emphasised || stars != 2,
                                  .strong = around.strong || stars > 1};
            addSpans(match.captured("stressed"), inside, spans);
        }
        done = match.capturedEnd();
    }
    add(TextSpan::Kind::Text, line.mid(done));
}

QString pictureHtml(const QString& tex, const HtmlLook& look)
{
    return formulaPictureHtml(simpleFormula(tex), look.textPixels, look.ink, look.pictureScale,
                              look.width);
}

QString spanHtml(const TextSpan& span, const HtmlLook& look)
{
    QString html = span.text.toHtmlEscaped();
    if (span.kind == TextSpan::Kind::Formula) {
        const QString formula = simpleFormula(span.text);
        html = isStacked(formula) ? pictureHtml(span.text, look) : inlineFormulaHtml(formula);
    } else if (span.kind == TextSpan::Kind::Term && look.termColour.isValid()) {
        html = QString(R"(<a href="%1" style="text-decoration:none; color:%2">%1</a>)")
                   .arg(html, look.termColour.name());
    } else if (span.kind == TextSpan::Kind::Term) {
        html = QString(R"(<dfn title="%1">%2</dfn>)")
                   .arg(explanationOf(span.text).toHtmlEscaped(), html);
    }
    if (span.strong || span.kind == TextSpan::Kind::Term) {
        html = "<b>" + html + "</b>";
    }
    return span.emphasised ? "<i>" + html + "</i>" : html;
}

const char* listTagOf(TextBlock::Kind kind)
{
    if (kind == TextBlock::Kind::Bullet) {
        return "ul";
    }
    return kind == TextBlock::Kind::Numbered ? "ol" : nullptr;
}

QString spansHtml(const std::vector<TextSpan>& spans, const HtmlLook& look)
{
    QString html;
    for (const TextSpan& span : spans) {
        html += spanHtml(span, look);
    }
    return html;
}

TextBlock rowOf(const QString& line)
{
    static const QRegularExpression bar(R"((?<!\\)\|)");
    TextBlock row{TextBlock::Kind::Row, {}};
    for (const QString& cell : line.sliced(1).chopped(1).split(bar)) {
        addSpans(cell.trimmed(), {}, row.cells.emplace_back());
    }
    return row;
}

QString blockHtml(const TextBlock& block, const HtmlLook& look)
{
    if (block.kind == TextBlock::Kind::Formula) {
        return R"(<p align="center">)" + pictureHtml(block.spans.front().text, look) + "</p>";
    }
    const QString html = spansHtml(block.spans, look);
    return listTagOf(block.kind) != nullptr ? "<li>" + html + "</li>" : "<p>" + html + "</p>";
}

} // namespace

std::vector<TextBlock> blocksOf(const QString& markup)
{
    std::vector<TextBlock> blocks;
    for (const QString& given : markup.split('\n')) {
        const QString line = given.simplified();
        if (isTableRow(line)) {
            blocks.push_back(rowOf(line));
            continue;
        }
        const auto item = itemMark().match(line);
        // Qt's lists count from 1, so an item that would start one elsewhere keeps its own number.
        const bool isItem =
            item.hasMatch()
            && (item.hasCaptured("bullet") || line.startsWith("1.")
                || (!blocks.empty() && blocks.back().kind == TextBlock::Kind::Numbered));
        TextBlock block;
        addSpans(isItem ? line.mid(item.capturedLength()) : line, {}, block.spans);
        if (isItem) {
            block.kind =
                item.hasCaptured("bullet") ? TextBlock::Kind::Bullet : TextBlock::Kind::Numbered;
        } else if (block.spans.size() == 1 && block.spans.front().kind == TextSpan::Kind::Formula) {
            block.kind = TextBlock::Kind::Formula;
        }
        if (!block.spans.empty()) {
            blocks.push_back(block);
        }
    }
    return blocks;
}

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

QString richTextHtml(const QString& markup, const HtmlLook& look)
{
    QString html;
    const char* openList = nullptr;
    const auto turnTo = [&](const char* list) {
        if (list != openList && openList != nullptr) {
            html += QString("</%1>").arg(openList);
        }
        if (list != openList && list != nullptr) {
            html += QString(R"(<%1 style="margin-left:%2px; -qt-list-indent:0">)")
                        .arg(list)
                        .arg(qRound(1.4 * look.textPixels));
        }
        openList = list;
    };
    TextTable table;
    for (const TextBlock& block : blocksOf(markup)) {
        if (block.kind != TextBlock::Kind::Row) {
            html += tableOfHtml(std::exchange(table, {}));
        }
        turnTo(listTagOf(block.kind));
        if (block.kind != TextBlock::Kind::Row) {
            html += blockHtml(block, look);
            continue;
        }
        table.emplace_back();
        for (const std::vector<TextSpan>& cell : block.cells) {
            table.back().append(spansHtml(cell, look));
        }
    }
    turnTo(nullptr);
    return html + tableOfHtml(table);
}

} // namespace gmst::ui
