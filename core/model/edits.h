#pragma once

#include "core/model/draft.h"

// Changes to a draft. Each keeps it sound: ids are unique, and the cost table fits the nodes.
namespace gmst {

/// Adds nodes with fresh ids to the cluster of that name. On an instance given by costs they
/// have no edges yet.
void addNodes(Draft& draft, const std::vector<Point>& positions, const std::string& clusterName);

/// Adds the nodes of `other` with fresh ids. Clusters of the same name are joined.
void append(Draft& draft, const Draft& other);

/// Only these nodes, in this order.
Draft extract(const Draft& draft, const std::vector<int>& nodes);

void removeNodes(Draft& draft, const std::vector<int>& nodes);
void moveToCluster(Draft& draft, const std::vector<int>& nodes, const std::string& clusterName);

/// Throws an Error if the name is empty or taken.
void renameCluster(Draft& draft, int cluster, const std::string& name);

/// It replaces any earlier move of the same name.
void moveName(Draft& draft, const MovedName& move);

/// Joins the clusters of these nodes into the first one's.
void mergeClusters(Draft& draft, const std::vector<int>& nodes);

/// Each cluster among these nodes gives them to a new cluster. A cluster that is there whole is
/// cut in two by position.
void splitClusters(Draft& draft, const std::vector<int>& nodes);

/// On an instance given by costs. `infinity` removes the edge.
void setCost(Draft& draft, Edge edge, double cost);

void dropEmptyClusters(Draft& draft);

} // namespace gmst
