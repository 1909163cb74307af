#include "app/explorer/teaching_command.h"

#include "app/common/options.h"
#include "app/common/output.h"
#include "app/common/terminal.h"
#include "core/io/text/paths.h"
#include "ui/lessons/courseware/lesson_formats.h"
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
        .add_option(
            "--exercises", exercises_,
            "Write a sheet of exercises for each student, with one key; --seed chooses the sheets")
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
}

std::string TeachingCommand::valueOf(const std::string& option) const
{
    const CLI::Option* given = program_->get_option(option);
    return given->count() > 0 ? given->results().back() : std::string();
}

bool TeachingCommand::isAskedFor(const std::string& file) const
{
    return !exercises_.empty() || !course_.empty() || answers_
           || (isLesson(file) && !valueOf("--export").empty());
}

void TeachingCommand::run(const std::string& file) const
{
    try {
        if (exercises_.empty()) {
            writeLessons(file);
        } else {
            writeExercises();
        }
    } catch (const Stopped&) {
        throw Error(valueOf("--export") + course_ + exercises_
                    + ": interrupted, so it was not written in full");
    }
}

void TeachingCommand::writeExercises() const
{
    allowOnly(*program_, {"--exercises", "--variants", "--seed"},
              "--exercises makes its own instances and settings");
    const std::uint64_t seed = program_->count("--seed") > 0 ? parseSeed(valueOf("--seed")) : 1;
    ui::writeExerciseSheets(QString::fromStdString(exercises_), variants_, seed,
                            {stopOnInterrupt(), {}});
}

void TeachingCommand::writeLessons(const std::string& file) const
{
    if (!file.empty() && !isLesson(file)) {
        throw CLI::ValidationError(answers_ ? "--answers" : "--course", file + " is not a .lesson");
    }
    allowOnly(*program_, {"FILE", "--export", "--format", "--answers", "--course"},
              "a lesson says for itself what it shows");
    if (!course_.empty()) {
        const QString first = file.empty() ? ui::firstLessonPath : lessonFile(file);
        printWarnings(course_, ui::exportCourse(first, QString::fromStdString(course_),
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
