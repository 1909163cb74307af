#pragma once

#include <cstdint>

namespace gmst::limits {

/// The solver keeps up to 256 prices at each node, in about ten tables.
inline constexpr int nodes = 200'000;
/// For work that looks at every pair of nodes: listing all edges, and checking a proof.
inline constexpr int nodesInPairs = 20'000;
/// An instance given by costs stores one number for each pair.
inline constexpr int nodesWithCostTable = 5'000;
/// Arcs that the solver holds after the bottleneck test, or without it.
inline constexpr std::int64_t arcs = 12'000'000;
/// Arcs between cells. Each takes up to 90 bytes while the cells are being halved.
inline constexpr std::int64_t coarseArcs = 18'000'000;
/// Of a cost, a prize or a coordinate. The edges of a minimum spanning tree then cost under 1e15,
/// whether they are in a table or between points.
inline constexpr double magnitude = 1e11;
/// Of each cluster's largest prize or penalty, added up. With those edges that is under
/// `exactIntegers`.
inline constexpr double prizeTotal = 8e15;
/// Below this, a double holds every integer.
inline constexpr double exactIntegers = 0x1p53;
inline constexpr std::int64_t fileBytes = 256 << 20;
/// Of one row of a table of points.
inline constexpr int rowBytes = 1 << 20;

/// Of all the sheets of a workbook together. XML is slow to read, so these end a bomb early.
inline constexpr int workbookElements = 4'000'000;
inline constexpr std::int64_t workbookTextBytes = 64 << 20;

inline constexpr int jsonNesting = 32;

/// Throws an Error that names the limit, if the nodes are too many.
void checkNodeCount(std::int64_t count, bool withCostTable);

} // namespace gmst::limits
