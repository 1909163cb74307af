#pragma once

#include "app/common/demand_options.h"
#include "app/common/options.h"
#include "app/common/output.h"
#include "app/common/setting_options.h"

// Each adds a subcommand, with a callback that does its work and throws an Error if that fails.
namespace gmst::cli {

void addSolve(CLI::App& program);
void addGenerate(CLI::App& program);
void addConvert(CLI::App& program);
void addVerify(CLI::App& program);
void addExperiment(CLI::App& program);

} // namespace gmst::cli
