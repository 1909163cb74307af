#pragma once

#include "core/model/basics.h"

#include <QString>

namespace gmst::ui {

/// A node or an edge to which a lesson draws the eye, with a few words.
struct Pointer {
    int node = none;
    int otherEnd = none; ///< For an edge.
    QString note;
    bool operator==(const Pointer&) const = default;
};

} // namespace gmst::ui
