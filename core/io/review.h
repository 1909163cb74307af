#pragma once

#include "core/io/format_list.h"

// What is done with every reader's result.
namespace gmst {

/// Checks the draft, applies the options on costs, and completes the description. Throws an Error
/// if they do not fit the instance.
void review(Loaded& loaded, const FileFormat& format, const ReadOptions& options);

/// Clusters the nodes anew if the options say so.
void applyClustering(Loaded& loaded, const ReadOptions& options);

} // namespace gmst
