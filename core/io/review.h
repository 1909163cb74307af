#pragma once

#include "core/io/format_list.h"

// What is done with every reader's result.
namespace gmst {

/// Applies `costs` and `exactCosts`. Throws an Error if they do not fit the instance.
void applyCostOptions(Loaded& loaded, const ReadOptions& options);

/// Completes the description, and warns of the signs of a misreading.
void describeReading(Loaded& loaded, const FileFormat& format, const ReadOptions& options);

} // namespace gmst
