#include "core/model/demands.h"

#include "core/model/numbers.h"

#include <boost/algorithm/string/trim.hpp>

namespace gmst {
namespace {

std::string labelsOf(const Draft& draft, const std::vector<int>& nodes)
{
    constexpr int mostNamed = 6;
    const int named = sizeOf(nodes) > mostNamed ? mostNamed - 1 : sizeOf(nodes);
    std::string text;
    for (int place = 0; place < named; ++place) {
        if (place > 0) {
            text += place + 1 == sizeOf(nodes) ? " and " : ", ";
        }
        const Node& node = draft.nodes[nodes[place]];
        text += node.name.empty() ? "node " + node.label() : node.name;
    }
    if (named < sizeOf(nodes)) {
        text += " and " + std::to_string(sizeOf(nodes) - named) + " more";
    }
    return text;
}

std::vector<int> nodesCalled(const Draft& draft, std::string_view word, std::string_view idMark)
{
    constexpr std::string_view nameMark = "name:";
    const auto id = parseInteger(word.starts_with(idMark) ? word.substr(idMark.size()) : word);
    const std::string_view name = word.starts_with(nameMark) ? word.substr(nameMark.size()) : word;
    std::vector<int> found;
    for (int index = 0; index < sizeOf(draft.nodes); ++index) {
        const Node& node = draft.nodes[index];
        if (id == node.id || (!node.name.empty() && (node.name == word || node.name == name))) {
            found.push_back(index);
        }
    }
    return found;
}

} // namespace

int nodeCalled(const Draft& draft, std::string_view word, std::string_view idMark)
{
    const std::vector<int> found = nodesCalled(draft, word, idMark);
    const auto byId = [&](int node) {
        return std::string(idMark) + std::to_string(draft.nodes[node].id);
    };
    const std::string quoted = '"' + std::string(word) + '"';
    if (found.empty()) {
        throw Error("no node has the id or the name " + quoted);
    }
    if (found.size() > 1) {
        throw Error(quoted + " fits " + std::to_string(found.size()) + " nodes; say which, like "
                    + byId(found[0]) + " or " + byId(found[1]));
    }
    return found.front();
}

std::vector<char> allowedNodes(const Draft& draft)
{
    std::vector<int> required(draft.clusterNames.size());
    for (const Node& node : draft.nodes) {
        if (node.cluster != none && node.demand == Demand::Required) {
            ++required[node.cluster];
        }
    }
    std::vector<char> allowed;
    for (const Node& node : draft.nodes) {
        const int own = node.demand == Demand::Required ? 1 : 0;
        const bool hasRequiredRival = node.cluster != none && required[node.cluster] > own;
        allowed.push_back(node.demand != Demand::Forbidden && !hasRequiredRival ? 1 : 0);
    }
    return allowed;
}

std::vector<int> nodesWith(const Draft& draft, Demand demand)
{
    std::vector<int> nodes;
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        if (draft.nodes[node].demand == demand) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

Draft withoutDemands(Draft draft)
{
    for (Node& node : draft.nodes) {
        node.demand = Demand::Free;
    }
    return draft;
}

void setDemand(Draft& draft, const std::vector<int>& nodes, Demand demand)
{
    if (demand == Demand::Required) {
        for (const int earlier : nodesWith(draft, Demand::Required)) {
            const auto isRival = [&](int node) {
                return draft.nodes[node].cluster == draft.nodes[earlier].cluster;
            };
            if (std::ranges::any_of(nodes, isRival)) {
                draft.nodes[earlier].demand = Demand::Free;
            }
        }
    }
    for (const int node : nodes) {
        draft.nodes[node].demand = demand;
    }
}

std::string describeDemands(const Draft& draft, const std::vector<int>& nodes)
{
    std::string text;
    for (const auto& [demand, verb] :
         {std::pair(Demand::Required, "requiring "), std::pair(Demand::Forbidden, "forbidding ")}) {
        std::vector<int> alike;
        for (const int node : nodes) {
            if (draft.nodes[node].demand == demand) {
                alike.push_back(node);
            }
        }
        if (!alike.empty()) {
            text += (text.empty() ? "" : " and ") + (verb + labelsOf(draft, alike));
        }
    }
    return text;
}

std::vector<int> nodesListed(const Draft& draft, std::string_view list)
{
    std::size_t longestWord = 0;
    for (const Node& node : draft.nodes) {
        longestWord = std::max(longestWord, node.name.size());
    }
    std::vector<int> nodes;
    for (std::size_t start = 0; start <= list.size();) {
        const auto wordUpTo = [&](std::size_t end) {
            return boost::trim_copy_if(std::string(list.substr(start, end - start)),
                                       boost::is_any_of(" \t"));
        };
        const auto endAfter = [&](std::size_t place) {
            return std::min(list.find(',', place), list.size());
        };
        // The longest run of pieces that is a name wins, and otherwise the first piece.
        std::size_t end = endAfter(start);
        for (std::size_t further = end;
             further < list.size() && wordUpTo(further).size() < longestWord;) {
            further = endAfter(further + 1);
            if (!nodesCalled(draft, wordUpTo(further), usualIdMark).empty()) {
                end = further;
            }
        }
        nodes.push_back(nodeCalled(draft, wordUpTo(end)));
        start = end + 1;
    }
    return nodes;
}

} // namespace gmst
