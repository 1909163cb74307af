#include "app/cli/commands.h"

// NOLINTNEXTLINE(bugprone-exception-escape): only a misbuilt option throws here
int main(int argc, char** argv)
{
    using namespace gmst::cli;
    CLI::App program("Solves the Generalized Minimum Spanning Tree problem.", "gmst");
    program.require_subcommand(1);
    addSolve(program);
    addGenerate(program);
    addConvert(program);
    addVerify(program);
    addExperiment(program);
    return parseAndRun(program, argc, argv).value_or(0);
}
