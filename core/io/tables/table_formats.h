#pragma once

#include "core/io/tables/table.h"

// The three things that a table may hold.
namespace gmst {

/// A row for each point. Costs are exact distances, on the globe for latitudes and longitudes.
Evidence evidenceOfPointTable(const Contents& content, const ReadOptions& options);
Loaded readPointTable(const Contents& content, const ReadOptions& options);
/// With ',' it is CSV; with a tab, what a spreadsheet pastes.
Written writePointTable(const Draft& draft, char separator = ',');
/// The first line of the tables that we write.
std::string ownHeader(char separator, bool onGlobe);

/// A row and a column for each node, and a column of clusters beside them.
Evidence evidenceOfCostMatrix(const Contents& content, const ReadOptions& options);
Loaded readCostMatrix(const Contents& content, const ReadOptions& options);

/// A row for each edge: its origin, its destination, their groups and its cost.
Evidence evidenceOfPairTable(const Contents& content, const ReadOptions& options);
Loaded readPairTable(const Contents& content, const ReadOptions& options);
/// Like "source, target" or "Site A, Site B".
bool headsEdges(const Row& header);

} // namespace gmst
