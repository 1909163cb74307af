#pragma once

#include "core/io/load.h"

namespace gmst::ui {

/// What a document was read as. It is empty for a sample or a drawing.
struct Reading {
    Description description;
    std::vector<std::string> warnings;
    CostKind costKind = CostKind::Exact; ///< Which the description's costs are about.
};

} // namespace gmst::ui
