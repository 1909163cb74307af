#pragma once

#include "core/io/reading/project.h"

// The formats in which benchmark instances are published.
namespace gmst {

/// GTSPLIB, and TSPLIB, which is the same without clusters. Their relatives for vehicle routing
/// and clustered trees are read too.
Loaded readTsplib(std::string_view text, const ReadOptions& options);
Evidence evidenceOfTsplib(std::string_view text, const ReadOptions& options);
Written writeGtsplib(const Draft& draft);

/// The plain texts of GTSP: "N:" and "M:", a line for each cluster, and a square matrix. GLNS
/// starts a cluster's line with its number, and the GTSP Instances Library with its size.
Loaded readGtspText(std::string_view text, const ReadOptions& options);
Evidence evidenceOfGtspText(std::string_view text, const ReadOptions& options);

/// The prize-collecting format: n; n points; m; each cluster's size and nodes; m centres; -999;
/// n prizes; -999. Costs are EUC_2D.
Loaded readGtp(std::string_view text, const ReadOptions& options);
Evidence evidenceOfGtp(std::string_view text, const ReadOptions& options);

/// A line with each node's cluster, then lines "u v cost" with nodes counted from 0, which stay
/// their ids. A pair that is not listed has no edge.
Loaded readEdgeList(std::string_view text, const ReadOptions& options);
Evidence evidenceOfEdgeList(std::string_view text, const ReadOptions& options);

} // namespace gmst
