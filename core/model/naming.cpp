#include "core/model/naming.h"

#include "core/model/edits.h"

#include <map>
#include <set>

namespace gmst {
namespace {

constexpr int alphabetSize = 26;
/// Three letters name 18,278 clusters. A longer word in capitals is a name of the user's.
constexpr std::size_t mostLetters = 3;
constexpr auto decimalDigits = "0123456789";

/// A for 0, Z for 25, AA for 26.
std::string lettersFor(int index)
{
    std::string letters;
    for (int rest = index; rest >= 0; rest = rest / alphabetSize - 1) {
        letters.insert(letters.begin(), static_cast<char>('A' + rest % alphabetSize));
    }
    return letters;
}

/// "ab" for the cluster AB. Empty for a cluster that is not named by letters.
std::string stemOfCluster(const std::string& name)
{
    std::string stem;
    for (const char letter : name) {
        if (letter < 'A' || letter > 'Z' || name.size() > mostLetters) {
            return {};
        }
        stem += static_cast<char>(letter - 'A' + 'a');
    }
    return stem;
}

std::string stemOfCluster(const Draft& draft, const Node& node)
{
    return node.cluster == none ? "" : stemOfCluster(draft.clusterNames[node.cluster]);
}

/// "ab" for the node ab12. Empty for a name that does not end in a number.
std::string stemOfNode(const std::string& name)
{
    const std::size_t length = name.find_last_not_of(decimalDigits) + 1;
    return length < name.size() ? name.substr(0, length) : "";
}

/// Gives each of these nodes its cluster's letters and the lowest number that is free.
void nameAfterClusters(Draft& draft, const std::vector<int>& nodes)
{
    for (const int node : nodes) {
        draft.nodes[node].name.clear();
    }
    std::set<std::string> taken;
    for (const Node& node : draft.nodes) {
        taken.insert(node.name);
    }
    std::map<std::string, int> lastNumber;
    for (const int index : nodes) {
        Node& node = draft.nodes[index];
        const std::string stem = stemOfCluster(draft, node);
        while (taken.contains(node.name)) {
            node.name = stem + std::to_string(++lastNumber[stem]);
        }
    }
}

} // namespace

std::string nextClusterName(const Draft& draft)
{
    const std::set<std::string> taken(draft.clusterNames.begin(), draft.clusterNames.end());
    const auto isNumber = [](const std::string& name) {
        return name.find_first_not_of(decimalDigits) == std::string::npos;
    };
    if (!draft.clusterNames.empty() && std::ranges::all_of(draft.clusterNames, isNumber)) {
        int number = 1;
        while (taken.contains(std::to_string(number))) {
            ++number;
        }
        return std::to_string(number);
    }
    std::set<std::string> stems;
    for (const Node& node : draft.nodes) {
        stems.insert(stemOfNode(node.name));
    }
    stems.erase("");
    int index = 0;
    while (taken.contains(lettersFor(index)) || stems.contains(stemOfCluster(lettersFor(index)))) {
        ++index;
    }
    return lettersFor(index);
}

void addNamedNodes(Draft& draft, const std::vector<Point>& positions,
                   const std::string& clusterName)
{
    std::vector<int> added;
    for (int count = 0; count < sizeOf(positions); ++count) {
        added.push_back(sizeOf(draft.nodes) + count);
    }
    addNodes(draft, positions, clusterName);
    if (!stemOfCluster(clusterName).empty()) {
        nameAfterClusters(draft, added);
    }
}

Draft lettered(Draft draft)
{
    for (int cluster = 0; cluster < sizeOf(draft.clusterNames); ++cluster) {
        draft.clusterNames[cluster] = lettersFor(cluster);
    }
    return draft;
}

void renameMovedNodes(const Draft& before, Draft& after)
{
    if (before.clusterNames == after.clusterNames
        && std::ranges::equal(before.nodes, after.nodes, {}, &Node::cluster, &Node::cluster)) {
        return;
    }
    // Of the nodes that were named after their clusters.
    std::map<std::string, std::int64_t> idByName;
    std::set<std::int64_t> oldIds;
    for (const Node& node : before.nodes) {
        oldIds.insert(node.id);
        if (const std::string stem = stemOfNode(node.name);
            !stem.empty() && stem == stemOfCluster(before, node)) {
            idByName[node.name] = node.id;
        }
    }
    std::vector<int> misnamed;
    for (int index = 0; index < sizeOf(after.nodes); ++index) {
        const Node& node = after.nodes[index];
        const auto known = idByName.find(node.name);
        const std::string stem = stemOfCluster(after, node);
        if (known == idByName.end() || stem.empty()) {
            continue;
        }
        const bool hasMoved = known->second == node.id && stem != stemOfNode(node.name);
        const bool isCopy = !oldIds.contains(node.id);
        if (hasMoved || isCopy) {
            misnamed.push_back(index);
        }
    }
    nameAfterClusters(after, misnamed);
}

} // namespace gmst
