#include "app/explorer/teaching_command.h"

#include "app/common/options.h"
#include "app/common/output.h"
#include "app/common/terminal.h"
#include "core/io/text/paths.h"
#include "ui/lessons/courseware/export_folder.h"
#include "ui/lessons/courseware/lesson_formats.h"
#include "ui/practice/exercise.h"
#include "ui/practice/exercise_sheets.h"

namespace gmst::cli {
namespace {

QString lessonFile(const std::string& file)
{
    return ui::lessonPathOf(QString::fromStdString(file));
}

bool isLesson(const std::string& file)
{
    return extensionOf(lessonFile(file)) == "lesson";
}

} // namespace

void TeachingCommand::addTo(CLI::App& program)
{
    const auto needsName = [](const std::string& path) {
        return path.empty() ? "the name is empty" : "";
    };
    program_ = &program;
    program
        .add_flag("--answers", answers_,
                  "With a lesson and .pdf: the answer key, and not the worksheet")
        ->needs("--export")
        ->group("Export");
    program
        .add_option("--course", course_,
                    "Write the built-in lessons as web pages with an index; or FILE and the "
                    "lessons that it leads to")
        ->type_name("FOLDER")
        ->excludes("--export")
        ->group("Export")
        ->check(needsName);
    program
        .add_option("--exercises", exercises_,
                    "Write a sheet of exercises for each student, with one key. They are random "
                    "unless --seed is given; --format pdf or html writes only that kind")
        ->type_name("FOLDER")
        ->group("Export")
        ->check(needsName);
    program
        .add_option("--variants", variants_,
                    "With --exercises: how many different sheets (default 1)")
        ->type_name("N")
        ->needs("--exercises")
        ->check(CLI::Range(1, ui::mostVariants))
        ->group("Export");
    program
        .add_option("--level", level_,
                    "With --exercises: 1 for three clusters (default), or 2 for four")
        ->type_name("N")
        ->needs("--exercises")
        ->check(CLI::Range(1, sizeOf(ui::levelTitles)))
        ->group("Export");
    program
        .add_flag("--overwrite", overwrites_,
                  "With --course or --exercises: also replace files that no earlier export wrote")
        ->group("Export");
    program.get_option("--format")->remove_needs(program.get_option("--export"));
}

std::string TeachingCommand::valueOf(const std::string& option) const
{
    const CLI::Option* given = program_->get_option(option);
    return given->count() > 0 ? given->results().back() : std::string();
}

bool TeachingCommand::hasStrayFormat() const
{
    return program_->count("--format") > 0 && program_->count("--export") == 0
           && exercises_.empty();
}

bool TeachingCommand::isAskedFor(const std::string& file) const
{
    return !exercises_.empty() || !course_.empty() || answers_ || overwrites_ || hasStrayFormat()
           || (isLesson(file) && !valueOf("--export").empty());
}

void TeachingCommand::run(const std::string& file) const
{
    if (hasStrayFormat()) {
        throw CLI::ValidationError("--format requires --export or --exercises");
    }
    if (overwrites_ && course_.empty() && exercises_.empty()) {
        throw CLI::ValidationError("--overwrite requires --course or --exercises");
    }
    try {
        if (exercises_.empty()) {
            writeLessons(file);
        } else {
            writeExercises();
        }
    } catch (const ui::ForeignFile& foreign) {
        throw Error(foreign.what() + std::string(". Choose another folder, or add --overwrite"));
    } catch (const Stopped&) {
        throw Error(valueOf("--export") + course_ + exercises_
                    + ": interrupted, so it was not written in full");
    }
}

void TeachingCommand::writeExercises() const
{
    allowOnly(*program_,
              {"--exercises", "--variants", "--seed", "--level", "--format", "--overwrite"},
              "--exercises makes its own instances and settings");
    ui::SheetOrder order{QString::fromStdString(exercises_), variants_, level_};
    if (program_->count("--seed") > 0) {
        order.seed = parseSeed(valueOf("--seed"));
    }
    if (program_->count("--format") > 0) {
        const std::string format = extensionToWrite({}, valueOf("--format"), {});
        order.onPaper = format == "pdf";
        order.asWebPages = format == "html";
    }
    if (!order.onPaper && !order.asWebPages) {
        throw CLI::ValidationError("--format", "sheets are pdf or html");
    }
    order.overwrites = overwrites_;
    ui::writeExerciseSheets(order, {stopOnInterrupt(), {}});
}

void TeachingCommand::writeLessons(const std::string& file) const
{
    if (!file.empty() && !isLesson(file)) {
        throw CLI::ValidationError(answers_ ? "--answers" : "--course", file + " is not a .lesson");
    }
    allowOnly(*program_, {"FILE", "--export", "--format", "--answers", "--course", "--overwrite"},
              "a lesson says for itself what it shows");
    if (!course_.empty()) {
        const QString first = file.empty() ? ui::firstLessonPath : lessonFile(file);
        printWarnings(course_, ui::exportCourse(first, QString::fromStdString(course_), overwrites_,
                                                {stopOnInterrupt(), {}}));
        return;
    }
    const std::string output = valueOf("--export");
    const std::string extension = extensionToWrite(output, valueOf("--format"), "html");
    const auto format =
        std::ranges::find_if(ui::allLessonFormats(), [&](const ui::LessonFormat& each) {
            return each.extension == extension && each.isKey == answers_;
        });
    if (format == ui::allLessonFormats().end()) {
        throw CLI::ValidationError("--export",
                                   output
                                       + (answers_ ? " must end in .pdf for an answer key"
                                                   : " must end in .html or .pdf for a lesson"));
    }
    keepInputs("--export", output, {lessonFile(file)});
    printWarnings(file, ui::exportLesson(ui::loadLesson(lessonFile(file)), *format,
                                         QString::fromStdString(output), {stopOnInterrupt(), {}}));
}

} // namespace gmst::cli
