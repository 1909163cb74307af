#pragma once

#include "core/model/draft.h"

// Names for what is drawn: clusters A to Z, AA, AB and so on, and their nodes a1, a2, aa1.
namespace gmst {

/// The first letters that neither a cluster nor a node's name uses. Where all the clusters are
/// numbered, as in a benchmark file, it is the lowest free number.
std::string nextClusterName(const Draft& draft);

/// Like `addNodes`. In a cluster that is named by letters, the nodes are named after it.
void addNamedNodes(Draft& draft, const std::vector<Point>& positions,
                   const std::string& clusterName);

/// The same, with its clusters named by letters in their order.
Draft lettered(Draft draft);

/// After an edit, renames each node that was named after its cluster and is now in another, or is
/// a copy of such a node. Every other name is the user's, and stays.
void renameMovedNodes(const Draft& before, Draft& after);

} // namespace gmst
