#pragma once

#include "ui/drawing/pictures.h"
#include "ui/export/illustration.h"

namespace gmst::ui {

/// A4 pages with these records in a grid, each with its figures and its sentence, and then the
/// chart. The pages refer to the snapshot. Make and paint them under `useFont`.
std::vector<Paintable> handoutPages(const Snapshot& snapshot, const IllustrationStyle& style,
                                    const std::vector<int>& indices);

} // namespace gmst::ui
