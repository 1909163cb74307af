#pragma once

#include "core/io/reading/project.h"

#include <unordered_map>

namespace gmst {

/// The index of each node, by its id.
inline std::unordered_map<std::int64_t, int> nodesById(const Draft& draft)
{
    std::unordered_map<std::int64_t, int> indexOf;
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        indexOf[draft.nodes[node].id] = node;
    }
    return indexOf;
}

/// Puts a draft's nodes into clusters by their ids, as a file lists them. Faults are ParseErrors.
class Membership {
public:
    explicit Membership(Draft& draft) : draft_(draft), indexOf_(nodesById(draft)) {}

    /// Adds a node to the draft's last cluster.
    void add(std::int64_t id, int line)
    {
        const auto found = indexOf_.find(id);
        if (found == indexOf_.end()) {
            throw ParseError(line, "cluster " + draft_.clusterNames.back() + " lists node "
                                       + std::to_string(id) + ", which does not exist");
        }
        int& cluster = draft_.nodes[found->second].cluster;
        if (cluster != none) {
            throw ParseError(line, "node " + std::to_string(id) + " is listed in cluster "
                                       + draft_.clusterNames[cluster] + " and again in cluster "
                                       + draft_.clusterNames.back());
        }
        cluster = sizeOf(draft_.clusterNames) - 1;
    }

    void requireComplete(int line) const
    {
        if (const auto left = std::ranges::find(draft_.nodes, none, &Node::cluster);
            left != draft_.nodes.end()) {
            throw ParseError(line, "node " + std::to_string(left->id) + " is in no cluster");
        }
    }

private:
    Draft& draft_;
    std::unordered_map<std::int64_t, int> indexOf_;
};

} // namespace gmst
