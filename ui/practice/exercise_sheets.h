#pragma once

#include "core/model/stop.h"

#include <QStringList>

#include <optional>

namespace gmst::ui {

inline constexpr int mostVariants = 1000;

struct SheetOrder {
    QString folder;
    int variants = 1;
    int level = 1;
    std::optional<std::uint64_t> seed{}; ///< Without one, it is drawn at random.
    QStringList partsLeftOut{};          ///< By their titles.
    bool onPaper = true;
    bool asWebPages = true;
    bool overwrites = false;
};

/// Writes 1.gmst, 1.pdf, 1.html and so on, with sheets.pdf, key.pdf and key.csv, in an
/// ExportFolder. No two variants have the same costs, and a seed's first variants are the same
/// whatever their count. It may be called on any thread, and throws an Error or Stopped.
void writeExerciseSheets(const SheetOrder& order, const Monitor& monitor);

} // namespace gmst::ui
