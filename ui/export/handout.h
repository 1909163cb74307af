#pragma once

#include "ui/export/figure.h"
#include "ui/export/pictures.h"

namespace gmst::ui {

/// A4 pages with these records in a grid, each with its figures and its sentence, and then the
/// chart. The pages refer to the snapshot.
std::vector<Sheet> handoutPages(const Snapshot& snapshot, const FigureStyle& style,
                                const std::vector<int>& indices);

} // namespace gmst::ui
