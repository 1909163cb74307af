#pragma once

#include "core/io/load.h"
#include "core/model/record.h"

// What `gmst solve` prints for people.
namespace gmst::cli {

std::string figure(double value);
std::string gapText(double gap);

/// For the line that shows a run's progress.
std::string progressText(const Figures& now);

void printResult(const Solvable& input, const Settings& settings, const Result& result);

} // namespace gmst::cli
