#pragma once

#include "core/io/tables/cluster_names.h"
#include "core/io/tables/table.h"

namespace gmst {

/// Gathers the nodes of a table, be it of points, a matrix or pairs. In the end it takes out the
/// rows that are no nodes, and numbers the others.
class NodeList {
public:
    /// It keeps the references.
    NodeList(const Table& table, const ReadOptions& options, Loaded& loaded)
        : isOwn_(table.isOwn), options_(options), loaded_(loaded), clusters_(loaded, table.isOwn)
    {
    }

    int clusterIn(std::string_view cell) { return clusters_.clusterIn(cell); }
    /// From all the columns with that role. `none` if any of them is empty.
    int clusterIn(const Row& row, const Roles& roles);
    /// Its position is NaN if it lacks one. `id` may be a name, or empty.
    void add(Node node, std::string_view id, int line);
    /// Call it once the costs are known.
    void finish();

private:
    void keepOnly(const std::vector<bool>& isKept);
    void dropTotals();
    void fillDown();
    void dropIncomplete();
    void assignIds();

    bool isOwn_;
    const ReadOptions& options_;
    Loaded& loaded_;
    Draft& draft_ = loaded_.project.draft;
    ClusterNames clusters_;
    bool hasLongCodes_ = false;
    TextStore texts_;
    std::vector<std::string_view> ids_;
};

} // namespace gmst
