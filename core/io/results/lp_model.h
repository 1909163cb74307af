#pragma once

#include "core/io/reading/project.h"
#include "core/model/instance.h"

namespace gmst {

/// The paper's integer program over these edges, in CPLEX LP format.
///
/// It is the compact form: w_ij says that the edge is used from i to j, so x_ij = w_ij + w_ji and
/// the paper's constraint (1) becomes f_ij^k <= w_ij. The first cluster is the source.
/// Throws an Error if the model would be too large to be of use.
std::string lpModel(const Instance& instance, const std::vector<Edge>& edges);

/// The same over the edges that pass the bottleneck test, or without `reductions` over all.
Written writeLp(const Project& project);

} // namespace gmst
