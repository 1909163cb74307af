#include "ui/practice/exercise_sheets.h"

#include "core/io/project/gmst_format.h"
#include "core/io/text/disk.h"
#include "core/model/numbers.h"
#include "ui/practice/exercise_page.h"
#include "ui/practice/exercise_pdf.h"
#include "ui/widgets/background/window_thread.h"

#include <QDir>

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
