#include "core/model/edits.h"

#include "core/model/clustering.h"
#include "core/model/naming.h"

#include <map>
#include <set>

namespace gmst {

void addNodes(Draft& draft, const std::vector<Point>& positions, const std::string& clusterName)
{
    Draft added;
    added.clusterNames = {clusterName};
    for (const Point position : positions) {
        added.nodes.push_back({0, {}, position, 0, 0});
    }
    append(draft, added);
}

void append(Draft& draft, const Draft& other)
{
    if (draft.table) {
        const int own = sizeOf(draft.nodes);
        draft.table = makeCostTable(own + sizeOf(other.nodes), [&](int a, int b) {
            if (a < own) {
                return draft.cost(a, b);
            }
            return b >= own && other.table ? other.cost(a - own, b - own) : infinity;
        });
    }
    std::int64_t lastId = draft.nodes.empty() ? 0 : std::ranges::max(draft.nodes, {}, &Node::id).id;
    for (Node node : other.nodes) {
        node.id = ++lastId;
        if (draft.costKind != other.costKind && isOnGlobe(draft.costKind)
            && isOnGlobe(other.costKind)) {
            node.position = positionOf(draft.costKind, placeOf(other.costKind, node.position));
        }
        if (node.cluster != none) {
            node.cluster = draft.clusterNamed(other.clusterNames[node.cluster]);
        }
        draft.nodes.push_back(node);
    }
}

Draft extract(const Draft& draft, const std::vector<int>& nodes)
{
    Draft part = draft;
    part.nodes.clear();
    for (const int node : nodes) {
        part.nodes.push_back(draft.nodes[node]);
    }
    if (draft.table) {
        part.table = makeCostTable(sizeOf(nodes),
                                   [&](int a, int b) { return draft.cost(nodes[a], nodes[b]); });
    }
    dropEmptyClusters(part);
    return part;
}

void removeNodes(Draft& draft, const std::vector<int>& nodes)
{
    const std::set<int> removed(nodes.begin(), nodes.end());
    std::vector<int> kept = indicesBelow(sizeOf(draft.nodes));
    std::erase_if(kept, [&](int node) { return removed.contains(node); });
    draft = extract(draft, kept);
}

void moveToCluster(Draft& draft, const std::vector<int>& nodes, const std::string& clusterName)
{
    const int cluster = draft.clusterNamed(clusterName);
    for (const int node : nodes) {
        draft.nodes[node].cluster = cluster;
    }
    dropEmptyClusters(draft);
}

void moveName(Draft& draft, const MovedName& move)
{
    const auto clusterOf = [&](const MovedName& name) {
        const auto node = std::ranges::find(draft.nodes, name.id, &Node::id);
        return node == draft.nodes.end() ? none : node->cluster;
    };
    std::erase_if(draft.movedNames, [&](const MovedName& old) {
        return old.ofCluster == move.ofCluster
               && (move.ofCluster ? clusterOf(old) == clusterOf(move) : old.id == move.id);
    });
    draft.movedNames.push_back(move);
}

void renameCluster(Draft& draft, int cluster, const std::string& name)
{
    if (name.empty()) {
        throw Error("a cluster needs a name");
    }
    if (name != draft.clusterNames[cluster] && draft.findCluster(name) != none) {
        throw Error("there is already a cluster named " + name);
    }
    draft.clusterNames[cluster] = name;
}

void mergeClusters(Draft& draft, const std::vector<int>& nodes)
{
    std::set<int> clusters;
    for (const int node : nodes) {
        clusters.insert(draft.nodes[node].cluster);
    }
    clusters.erase(none);
    for (Node& node : draft.nodes) {
        if (clusters.contains(node.cluster)) {
            node.cluster = *clusters.begin();
        }
    }
    dropEmptyClusters(draft);
}

void splitClusters(Draft& draft, const std::vector<int>& nodes)
{
    std::map<int, std::vector<int>> parts;
    for (const int node : nodes) {
        parts[draft.nodes[node].cluster].push_back(node);
    }
    parts.erase(none);
    const auto members = draft.members();
    for (auto& [cluster, part] : parts) {
        if (members[cluster].size() < 2) {
            continue;
        }
        if (part.size() == members[cluster].size()) {
            const Draft halves = clustered(extract(draft, part), {ClusterRule::KMeans, 2});
            std::vector<int> half = halves.members().back();
            std::ranges::transform(half, half.begin(),
                                   [&whole = part](int index) { return whole[index]; });
            part = half;
        }
        moveToCluster(draft, part, nextClusterName(draft));
    }
}

void setCost(Draft& draft, Edge edge, double cost)
{
    auto table = std::make_shared<CostTable>(*draft.table);
    table->set(edge.from, edge.to, cost);
    draft.table = table;
}

void dropEmptyClusters(Draft& draft)
{
    const auto members = draft.members();
    std::vector<std::string> names;
    for (int cluster = 0; cluster < sizeOf(members); ++cluster) {
        for (const int node : members[cluster]) {
            draft.nodes[node].cluster = sizeOf(names);
        }
        if (!members[cluster].empty()) {
            names.push_back(draft.clusterNames[cluster]);
        }
    }
    draft.clusterNames = names;
}

} // namespace gmst
