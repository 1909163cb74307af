#include "ui/practice/exercise_page.h"

#include "ui/export/web/web_page.h"
#include "ui/lessons/lesson_text.h"
#include "ui/practice/exercise_picture.h"

#include <QJsonDocument>

namespace gmst::ui {
namespace {

/// resources/web/exercise.js reads its attributes.
QString blankHtml(const Blank& blank)
{
    const QJsonObject marking =
        blankData(blank, [](const QString& fault) { return fault.toHtmlEscaped(); });
    const QString attributes =
        QString(R"(name="%1" aria-label="%2" data-marking="%3")")
            .arg(blank.key, blank.name.toHtmlEscaped(),
                 QString::fromUtf8(QJsonDocument(marking).toJson(QJsonDocument::Compact))
                     .toHtmlEscaped());
    if (blank.options.isEmpty()) {
        return R"(<input type="text" autocomplete="off" )" + attributes + '>';
    }
    QString options = R"(<option value="">Choose…</option>)";
    for (int option = 0; option < blank.options.size(); ++option) {
        options += QString(R"(<option value="%1">%2</option>)")
                       .arg(option)
                       .arg(blank.options[option].toHtmlEscaped());
    }
    return "<select " + attributes + '>' + options + "</select>";
}

QString taskHtml(const ExerciseTask& task, int number)
{
    QString rows;
    for (const std::vector<FormCell>& row : task.form) {
        rows += "<tr>";
        for (const FormCell& cell : row) {
            rows += "<td>"
                    + (cell.blank == none ? cell.text.toHtmlEscaped()
                                          : blankHtml(task.blanks[cell.blank]))
                    + "</td>";
        }
        rows += "</tr>";
    }
    return QString(
               R"(<form class="task" id="task-%1"><h3>%1. %2</h3>%3<table class="form">%4</table>)")
               .arg(number)
               .arg(task.title.toHtmlEscaped(), webText(task.text), rows)
           + R"(<div class="verdict" role="status"></div><button type="submit" class="primary" hidden>Check</button>)"
           + "<details><summary>Show the working</summary>" + webText(task.working)
           + "</details></form>";
}

} // namespace

std::string exerciseWebPage(const Exercise& exercise, const QString& title)
{
    WebPage web;
    const Theme theme = Theme::light();
    const QString picture =
        web.pictureHtml({ExercisePicture(exercise.project.draft, {0, 0, 400, 230}, theme).drawing(),
                         "The nodes in their clusters. The table has their costs."});
    const auto fold = [](const QString& name, const QString& markup) {
        return R"(<details open><summary>)" + name + R"(</summary><div class="fold" tabindex="0">)"
               + webText(markup) + "</div></details>";
    };
    const qsizetype table = exercise.costs.indexOf("\n|");
    const QString given = R"(<div id="given"><div id="problem">)" + webText(exercise.problem)
                          + picture + webText(exercise.costs.left(table))
                          + R"(</div><div id="folds">)" + fold("Costs", exercise.costs.mid(table))
                          + fold("Rules", exercise.rules) + "</div>";
    QString tasks;
    int number = 0;
    for (const ExercisePart& part : exercise.parts) {
        tasks += "<h2>" + part.title.toHtmlEscaped() + "</h2>";
        for (const ExerciseTask& task : part.tasks) {
            tasks += taskHtml(task, ++number);
        }
    }
    return web.filled({"exercise"}, title,
                      {title.toHtmlEscaped(),
                       given + R"(</div><div id="tasks">)" + tasks + "</div>",
                       keyOfWork(title + exercise.costs)});
}

} // namespace gmst::ui
