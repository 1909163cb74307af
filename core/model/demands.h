#pragma once

#include "core/model/draft.h"

#include <string_view>

// "What if": nodes that the tree must, or must not, hold.
namespace gmst {

/// By node: whether a tree may hold it. It may not if it is forbidden, or if another node of its
/// cluster is required. So two required nodes in one cluster rule each other out.
std::vector<char> allowedNodes(const Draft& draft);

/// The nodes with this demand, in rising order.
std::vector<int> nodesWith(const Draft& draft, Demand demand);

Draft withoutDemands(Draft draft);

/// A newly required node takes the place of the one that was required in its cluster.
void setDemand(Draft& draft, const std::vector<int>& nodes, Demand demand);

/// Like "requiring a1 and forbidding b1 and b2". Long lists are cut short.
std::string describeDemands(const Draft& draft, const std::vector<int>& nodes);

inline constexpr std::string_view usualIdMark = "id:";

/// The node with this id or name; "id:7" or "name:7" says which is meant. Throws an Error on a word
/// that fits no node, or two.
int nodeCalled(const Draft& draft, std::string_view word, std::string_view idMark = usualIdMark);
/// The same for a list with commas. A name may hold commas itself.
std::vector<int> nodesListed(const Draft& draft, std::string_view list);

} // namespace gmst
