#pragma once

#include "core/model/tree.h"

#include <QByteArray>

namespace gmst {

/// A tree that another program found, from the ids of its nodes, or from pairs of ids for its
/// edges. Nodes alone give a tree with no edges, and no value. Throws a ParseError that says what
/// is wrong with the list, or an Error if a cluster or an edge is missing.
Tree listedTree(const Instance& instance, const QByteArray& text);

} // namespace gmst
