#include "ui/lessons/lesson_text.h"

#include "ui/drawing/theme.h"
#include "ui/export/web/web_page.h"
#include "ui/lessons/rich_text.h"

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
    return richTextHtml(markup,
                        {.ink = Theme::light().ink, .pictureScale = 3, .width = phoneTextWidth});
}

QString withVerdict(const Blank& blank, const QString& fault, const QString& answer)
{
    const QString verdict = fault.isEmpty() ? "Right. " : Blank::notQuite + QString(" ");
    const QString cause = fault.isEmpty() ? blank.causeOf(blank.answer) : fault;
    if (!cause.isEmpty() && cause != Blank::notQuite) {
        return verdict + cause + "\n\n" + answer;
    }
    return verdict + (startsBlock(answer.section('\n', 0, 0)) ? "\n" : "") + answer;
}

} // namespace gmst::ui
