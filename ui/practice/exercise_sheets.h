#pragma once

#include "core/model/stop.h"

#include <QString>

namespace gmst::ui {

inline constexpr int mostVariants = 1000;

/// Writes 1.gmst, 1.pdf, 1.html and so on, with key.pdf and key.csv, in a folder that is made if
/// need be. No two variants have the same costs, and a seed's first variants are the same whatever
/// their count. It may be called on any thread, and throws an Error or Stopped.
void writeExerciseSheets(const QString& folder, int count, std::uint64_t seed,
                         const Monitor& monitor);

} // namespace gmst::ui
