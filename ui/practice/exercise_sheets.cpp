#include "ui/practice/exercise_sheets.h"

#include "core/io/project/gmst_format.h"
#include "core/io/text/disk.h"
#include "core/model/numbers.h"
#include "ui/lessons/courseware/export_folder.h"
#include "ui/practice/exercise_page.h"
#include "ui/practice/exercise_print.h"
#include "ui/widgets/background/window_thread.h"

#include <QRandomGenerator>

#include <set>

namespace gmst::ui {
namespace {

constexpr auto keyHeading = "variant,question,answer\n";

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

std::vector<Exercise> drawVariants(const SheetOrder& order, std::uint64_t seed,
                                   const Monitor& monitor)
{
    Random random(seed);
    std::set<QString> usedCosts;
    std::vector<Exercise> variants;
    while (sizeOf(variants) < order.variants) {
        monitor.report(0.3 * sizeOf(variants) / order.variants);
        Exercise exercise = makeExercise(random, order.level);
        if (usedCosts.insert(exercise.costs).second) {
            exercise.project.draft.name = "Variant " + std::to_string(variants.size() + 1);
            std::erase_if(exercise.parts, [&](const ExercisePart& part) {
                return order.partsLeftOut.contains(part.title);
            });
            variants.push_back(std::move(exercise));
        }
    }
    return variants;
}

/// The keys come first.
QStringList sheetFiles(const SheetOrder& order)
{
    QStringList names{"key.csv", "key.pdf", "sheets.pdf"};
    for (int variant = 1; variant <= order.variants; ++variant) {
        const QString name = QString::number(variant);
        names << name + ".gmst" << name + ".pdf" << name + ".html";
    }
    names.removeIf([&](const QString& name) {
        return (!order.onPaper && name.endsWith(".pdf") && name != "key.pdf")
               || (!order.asWebPages && name.endsWith(".html"));
    });
    return names;
}

/// Version 1.0.0 left no list of its files, but its key tells how many sheets there are.
QStringList filesOfOldKey(const QString& folder)
{
    const QString path = QDir(folder).filePath("key.csv");
    const QString key = QFileInfo(path).isFile() ? readBytes(path).trimmed() : "";
    const int last = key.section('\n', -1).section(',', 0, 0).toInt();
    return key.startsWith(keyHeading) ? sheetFiles({folder, std::min(last, mostVariants)})
                                      : QStringList();
}

} // namespace

void writeExerciseSheets(const SheetOrder& order, const Monitor& monitor)
{
    ExportFolder folder(order.folder, "exercises", sheetFiles(order), order.overwrites,
                        filesOfOldKey(order.folder));
    const std::uint64_t seed = order.seed.value_or(QRandomGenerator::system()->generate64());
    const std::vector<Exercise> variants = drawVariants(order, seed, monitor);
    std::string key = keyHeading;
    for (int variant = 1; variant <= order.variants; ++variant) {
        monitor.report(0.3 + 0.3 * variant / order.variants);
        const Exercise& exercise = variants[variant - 1];
        const QString name = QString::number(variant);
        folder.write(name + ".gmst", writeGmst(exercise.project));
        if (order.onPaper) {
            folder.write(name + ".pdf",
                         onWindowThread([&] { return sheetsPdf({&exercise, 1}, monitor.stop); }));
        }
        if (order.asWebPages) {
            folder.write(name + ".html", onWindowThread([&] {
                             return exerciseWebPage(exercise, titleOf(exercise));
                         }));
        }
        key += keyRows(exercise, variant);
    }
    if (order.onPaper) {
        folder.write("sheets.pdf",
                     onWindowThread([&] { return sheetsPdf(variants, monitor.stop); }));
    }
    monitor.report(0.8);
    const QString origin = QString("level %1, seed %2").arg(order.level).arg(seed);
    folder.write("key.pdf",
                 onWindowThread([&] { return answerKeyPdf(variants, origin, monitor.stop); }));
    folder.write("key.csv", key);
    monitor.report(1);
    folder.commit();
}

} // namespace gmst::ui
