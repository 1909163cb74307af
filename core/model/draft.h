#pragma once

#include "core/model/costs.h"

#include <memory>

namespace gmst {

/// Whether the tree must, or must not, hold a node.
enum class Demand : std::uint8_t { Free, Required, Forbidden };

template <> struct Names<Demand> {
    static constexpr std::array words{"free", "required", "forbidden"};
};

struct Node {
    std::int64_t id = 0; ///< The number by which the user's file knows the node.
    std::string name;
    Point position;
    int cluster = none;
    double prize = 0;
    Demand demand = Demand::Free;
    bool operator==(const Node&) const = default;

    std::string label() const { return name.empty() ? std::to_string(id) : name; }
};

/// A name that the user has dragged: a node's own, or that of the node's cluster.
struct MovedName {
    std::int64_t id = 0; ///< Of the node.
    bool ofCluster = false;
    Point offset; ///< From the node to the name's centre, in pixels of the usual type, with y down.
    bool operator==(const MovedName&) const = default;
};

/// An instance as it is read, drawn or edited. It may still have nodes in no cluster.
/// Copies share the cost table, so they are cheap.
struct Draft {
    std::string name;
    std::string comment;
    std::vector<Node> nodes;
    std::vector<std::string> clusterNames;
    CostKind costKind = CostKind::Exact;
    std::shared_ptr<const CostTable> table; ///< Set exactly when `costKind` is Table.
    bool hasPositions = true;               ///< False when the positions mean nothing yet.
    std::string projection{}; ///< The map that x and y are on, like "EPSG:32630", if that is known.
    std::vector<MovedName> movedNames{};

    double cost(int a, int b) const
    {
        return table ? table->at(a, b)
                     : costBetween(costKind, nodes[a].position, nodes[b].position);
    }

    /// The nodes of each cluster.
    std::vector<std::vector<int>> members() const;
    int unclusteredCount() const;
    bool hasPrizes() const;
    bool hasDemands() const;
    /// Whether two nodes that a tree could join have no edge.
    bool hasMissingEdges() const;
    /// The cluster with this name, or `none`.
    int findCluster(const std::string& clusterName) const;
    /// The cluster with this name, which is added if there is none.
    int clusterNamed(const std::string& clusterName);

    bool operator==(const Draft& other) const;
};

/// Throws an Error if a number is out of range, an id repeats or an index points nowhere.
void checkDraft(const Draft& draft);

/// All the costs as a table. Throws an Error if the nodes are too many for one.
std::shared_ptr<const CostTable> tabulate(const Draft& draft);

} // namespace gmst
