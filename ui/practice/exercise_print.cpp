#include "ui/practice/exercise_print.h"

#include "ui/drawing/painting.h"
#include "ui/lessons/courseware/printing.h"
#include "ui/practice/exercise_picture.h"
#include "ui/words/words.h"

#include <QPainter>

namespace gmst::ui {
namespace {

constexpr auto sheetsTitle = "Lagrangian relaxation by hand";

QString blankInPrint(const Blank& blank, bool isKey)
{
    if (isKey) {
        return "<b>" + blank.answerText().toHtmlEscaped() + "</b>";
    }
    if (blank.options.isEmpty() || !blank.arcs.empty()) {
        return blank.arcs.empty() ? "______" : "______ → ______";
    }
    return "○ " + blank.options.join("    ○ ").replace(' ', QChar::Nbsp).toHtmlEscaped();
}

QString formInPrint(const ExerciseTask& task, bool isKey)
{
    QString html;
    for (const std::vector<FormCell>& row : task.form) {
        html += "<tr>";
        for (const FormCell& cell : row) {
            html += QString(R"(<td align="%1" style="padding:%2px 12px 0 0">%3</td>)")
                        .arg(&cell == row.data() || row.size() == 2 ? "left" : "center",
                             isKey ? "1" : "10",
                             cell.blank == none ? cell.text.toHtmlEscaped()
                                                : blankInPrint(task.blanks[cell.blank], isKey));
        }
        html += "</tr>";
    }
    return R"(<table cellspacing="0">)" + html + "</table>";
}

/// The picture stands in the room to the right of the costs.
Strips instanceInPrint(const Exercise& exercise)
{
    constexpr double pictureWidth = 330;
    constexpr double pictureHeight = 225;
    const Theme theme = Theme::light();
    const Drawing picture =
        ExercisePicture(exercise.project.draft, {0, 0, pictureWidth, pictureHeight}, theme)
            .drawing();
    Strips strips{{0, [picture](QPainter& painter) {
                       painter.translate(a4TextWidth - pictureWidth, 0);
                       paintDrawing(painter, picture);
                   }}};
    addHtml(strips, printedText(exercise.costs), a4TextWidth - pictureWidth);
    strips.push_back(gap(std::max(0.0, pictureHeight - heightOf(strips))));
    return strips;
}

/// A key has the working where a sheet has the room for it.
std::vector<Paintable> exercisePages(const Exercise& exercise, const QString& subtitle, bool isKey)
{
    constexpr double roomToWork = 90;
    std::vector<Strips> sections{titleStrips(titleOf(exercise), subtitle),
                                 instanceInPrint(exercise)};
    if (!isKey) {
        addHtml(sections.front(), printedText(exercise.problem));
        addHtml(sections.back(), printedText(exercise.rules));
    }
    int number = 0;
    for (const ExercisePart& part : exercise.parts) {
        for (const ExerciseTask& task : part.tasks) {
            Strips strips{gap(14)};
            addHtml(strips, numberedHeading(++number, task.title) + printedText(task.text)
                                + formInPrint(task, isKey)
                                + (isKey ? printedText(task.working) : ""));
            strips.push_back(gap(isKey ? 0 : roomToWork));
            sections.push_back(strips);
        }
    }
    return a4Pages(sections,
                   qs(exercise.project.draft.name) + (isKey ? ", answer key, page " : ", page "));
}

/// Each variant is laid out when its turn comes, because a thousand would fill the memory.
std::string classPdf(std::span<const Exercise> variants, const QString& subtitle, bool isKey,
                     const Stop& stop)
{
    std::vector<Paintable> first = exercisePages(variants.front(), subtitle, isKey);
    first.front().title = variants.size() > 1 ? sheetsTitle : titleOf(variants.front());
    const auto next = [&] {
        stop.check();
        variants = variants.subspan(1);
        return variants.empty() ? std::vector<Paintable>()
                                : exercisePages(variants.front(), subtitle, isKey);
    };
    return pdfBytes(first, next).toStdString();
}

} // namespace

QString titleOf(const Exercise& exercise)
{
    return sheetsTitle + (", " + qs(exercise.project.draft.name).toLower());
}

std::string sheetsPdf(std::span<const Exercise> variants, const Stop& stop)
{
    return classPdf(variants, nameLine(), false, stop);
}

std::string answerKeyPdf(std::span<const Exercise> variants, const QString& origin,
                         const Stop& stop)
{
    return classPdf(variants, "Answer key: " + origin, true, stop);
}

} // namespace gmst::ui
