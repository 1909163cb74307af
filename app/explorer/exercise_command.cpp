#include "app/explorer/exercise_command.h"

#include "app/common/options.h"
#include "app/common/terminal.h"
#include "ui/practice/exercise_sheets.h"

namespace gmst::cli {

void ExerciseCommand::addTo(CLI::App& program)
{
    program_ = &program;
    program
        .add_option(
            "--exercises", folder_,
            "Write a sheet of exercises for each student, with one key; --seed chooses the sheets")
        ->type_name("FOLDER")
        ->group("Export")
        ->check([](const std::string& path) { return path.empty() ? "the name is empty" : ""; });
    program
        .add_option("--variants", variants_,
                    "With --exercises: how many different sheets (default 1)")
        ->type_name("N")
        ->needs("--exercises")
        ->check(CLI::Range(1, ui::mostVariants))
        ->group("Export");
}

void ExerciseCommand::run() const
{
    allowOnly(*program_, {"--exercises", "--variants", "--seed"},
              "--exercises makes its own instances and settings");
    const CLI::Option* seed = program_->get_option("--seed");
    try {
        ui::writeExerciseSheets(QString::fromStdString(folder_), variants_,
                                seed->count() > 0 ? parseSeed(seed->results().back()) : 1,
                                {stopOnInterrupt(), {}});
    } catch (const Stopped&) {
        throw Error(folder_ + ": interrupted, so it was not written in full");
    }
}

} // namespace gmst::cli
