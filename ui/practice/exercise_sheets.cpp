#include "ui/practice/exercise_sheets.h"

#include "core/io/project/gmst_format.h"
#include "core/io/text/disk.h"
#include "core/model/numbers.h"
#include "ui/drawing/painting.h"
#include "ui/lessons/courseware/printing.h"
#include "ui/practice/exercise_page.h"
#include "ui/practice/exercise_picture.h"
#include "ui/widgets/background/window_thread.h"

#include <QDir>
#include <QPainter>

#include <set>

namespace gmst::ui {
namespace {

/// In ASCII, which every spreadsheet opens alike.
std::string keyRows(const Exercise& exercise, int variant)
{
    std::string rows;
    for (const ExercisePart& part : exercise.parts) {
        for (const ExerciseTask& task : part.tasks) {
            for (const Blank& blank : task.blanks) {
                const QString option =
                    blank.answerText().replace(QChar::Nbsp, ' ').replace("→", "to");
                rows += std::to_string(variant) + ',' + blank.key.toStdString() + ','
                        + (blank.options.isEmpty() ? toText(blank.answer + 0.0)
                                                   : '"' + option.toStdString() + '"')
                        + '\n';
            }
        }
    }
    return rows;
}

QString blankInPrint(const Blank& blank)
{
    if (blank.options.isEmpty() || !blank.arcs.empty()) {
        return blank.arcs.empty() ? "______" : "______ → ______";
    }
    return "○ " + blank.options.join("    ○ ").replace(' ', QChar::Nbsp);
}

QString formInPrint(const ExerciseTask& task)
{
    QString html;
    for (const std::vector<FormCell>& row : task.form) {
        html += "<tr>";
        for (const FormCell& cell : row) {
            const QString text =
                cell.blank == none ? cell.text : blankInPrint(task.blanks[cell.blank]);
            html += QString(R"(<td align="%1" style="padding:8px 12px 0 0">%2</td>)")
                        .arg(&cell == row.data() || row.size() == 2 ? "left" : "center",
                             text.toHtmlEscaped());
        }
        html += "</tr>";
    }
    return R"(<table cellspacing="0">)" + html + "</table>";
}

/// The picture stands in the room to the right of the costs.
Strips instanceInPrint(const Exercise& exercise)
{
    constexpr double pictureWidth = 330;
    constexpr double pictureHeight = 215;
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
    addHtml(strips, printedText(exercise.rules));
    return strips;
}

std::string exercisePdf(const Exercise& exercise, const QString& title)
{
    std::vector<Strips> sections{titleStrips(title, nameLine()), instanceInPrint(exercise)};
    int number = 0;
    for (const ExercisePart& part : exercise.parts) {
        for (const ExerciseTask& task : part.tasks) {
            Strips strips{gap(14)};
            addHtml(strips, numberedHeading(++number, task.title) + printedText(task.text)
                                + formInPrint(task));
            sections.push_back(strips);
        }
    }
    return printedPdf(sections);
}

/// The answers to all variants, which count from 1.
std::string exerciseKeyPdf(const std::vector<Exercise>& variants)
{
    std::vector<Strips> sections{titleStrips("Lagrangian relaxation by hand", "Answer key")};
    for (const Exercise& exercise : variants) {
        QString html = QString("<p><b>Variant %1</b></p>").arg(sections.size());
        int number = 0;
        for (const ExercisePart& part : exercise.parts) {
            for (const ExerciseTask& task : part.tasks) {
                QStringList answers;
                for (const Blank& blank : task.blanks) {
                    answers.append(blank.name.toHtmlEscaped().replace(' ', "&nbsp;") + ":&nbsp;<b>"
                                   + blank.answerText().toHtmlEscaped() + "</b>");
                }
                html += QString(R"(<p style="font-size:12px">%1. %2 &nbsp;–&nbsp; %3</p>)")
                            .arg(++number)
                            .arg(task.title.toHtmlEscaped(), answers.join(", &nbsp;"));
            }
        }
        sections.push_back({gap(14)});
        addHtml(sections.back(), html);
    }
    return printedPdf(sections);
}

} // namespace

void writeExerciseSheets(const QString& folder, int count, std::uint64_t seed,
                         const Monitor& monitor)
{
    makeFolder(folder);
    const auto write = [&](const QString& name, const std::string& bytes) {
        writeAtomically(QDir(folder).filePath(name), bytes);
    };
    Random random(seed);
    std::set<QString> usedCosts;
    std::vector<Exercise> variants;
    while (sizeOf(variants) < count) {
        monitor.report(0.5 * sizeOf(variants) / count);
        if (Exercise exercise = makeExercise(random); usedCosts.insert(exercise.costs).second) {
            exercise.project.draft.name = "Variant " + std::to_string(variants.size() + 1);
            variants.push_back(std::move(exercise));
        }
    }
    std::string key = "variant,question,answer\n";
    for (int variant = 1; variant <= count; ++variant) {
        monitor.report(0.5 + 0.5 * (variant - 1) / count);
        const Exercise& exercise = variants[variant - 1];
        const QString name = QString::number(variant);
        const QString title = "Lagrangian relaxation by hand, variant " + name;
        write(name + ".gmst", writeGmst(exercise.project));
        write(name + ".pdf", onWindowThread([&] { return exercisePdf(exercise, title); }));
        write(name + ".html", onWindowThread([&] { return exerciseWebPage(exercise, title); }));
        key += keyRows(exercise, variant);
    }
    write("key.csv", key);
    write("key.pdf", onWindowThread([&] { return exerciseKeyPdf(variants); }));
}

} // namespace gmst::ui
