#include "ui/lessons/lesson_text.h"

#include <QRegularExpression>

namespace gmst::ui {
namespace {

const QRegularExpression& termMark()
{
    static const QRegularExpression mark(R"(\[\[(\p{L}[\p{L} -]*)\]\])");
    return mark;
}

} // namespace

QStringList markedTerms(const QString& text)
{
    QStringList terms;
    for (const auto& match : termMark().globalMatch(text)) {
        terms.append(match.captured(1));
    }
    return terms;
}

QString lessonHtml(const QString& text, const QString& termColour)
{
    return text.toHtmlEscaped()
        .replace('\n', "<br>")
        .replace(termMark(), R"(<a href="\1" style="text-decoration:none; color:)" + termColour
                                 + R"("><b>\1</b></a>)");
}

} // namespace gmst::ui
