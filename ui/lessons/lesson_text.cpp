#include "ui/lessons/lesson_text.h"

#include "core/model/numbers.h"
#include "ui/drawing/theme.h"
#include "ui/lessons/rich_text.h"
#include "ui/words/words.h"

#include <QFontInfo>
#include <QLabel>

namespace gmst::ui {

void showLessonText(QLabel& label, const QString& markup, bool isWide)
{
    label.ensurePolished();
    const double pixels = QFontInfo(label.font()).pixelSize();
    const double narrowestColumn = isWide ? 38 : 18; // In heights of the type.
    const HtmlLook look{label.palette().windowText().color(), label.palette().highlight().color(),
                        pixels, label.devicePixelRatioF(), narrowestColumn * pixels};
    label.setTextFormat(Qt::RichText);
    label.setText(richTextHtml(markup, look));
}

QString webText(const QString& markup)
{
    return richTextHtml(markup, {.ink = Theme::light().ink, .pictureScale = 3});
}

QString choiceText(const Page& page, int choice)
{
    const auto number =
        page.asksNumber() ? parseNumber(page.choices[choice].toStdString()) : std::nullopt;
    return number ? numberText(*number) : page.choices[choice];
}

QString withVerdict(const Page& page, int choice, const QString& answer)
{
    if (choice == none) {
        return answer;
    }
    const QString verdict = choice == page.correct ? "Right. " : "Not quite. ";
    if (page.reasons.contains(choice)) {
        return verdict + page.reasons.at(choice) + "\n\n" + answer;
    }
    return verdict + (startsBlock(answer.section('\n', 0, 0)) ? "\n" : "") + answer;
}

} // namespace gmst::ui
