#include "core/io/results/listed_tree.h"

#include "core/io/reading/membership.h"
#include "core/io/text/parse_error.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <QRegularExpression>

#include <boost/pending/disjoint_sets.hpp>

#include <set>

namespace gmst {
namespace {

struct ListedNode {
    int node;
    int line;
};

/// Blanks, commas, semicolons, brackets and quotes part the ids, and so does a dash between two. A
/// first line without digits is a heading.
std::vector<ListedNode> nodesListedIn(const Draft& draft, const QByteArray& text)
{
    static const QRegularExpression between(R"((?:[\s,;()\[\]"']|(?<=\d)-)+)",
                                            QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression digit(R"(\d)");
    const auto indexOf = nodesById(draft);
    std::vector<ListedNode> listed;
    int line = 0;
    for (const QString& whole : QString::fromUtf8(text).split('\n')) {
        ++line;
        const QString words = whole.section('#', 0, 0);
        if (listed.empty() && !words.contains(digit)) {
            continue;
        }
        for (const QString& word : words.split(between, Qt::SkipEmptyParts)) {
            const auto id = parseInteger(word.toStdString());
            if (!id) {
                throw ParseError(line, quote(word.toStdString()) + " is not a node's id");
            }
            if (!indexOf.contains(*id)) {
                throw ParseError(
                    line, "the instance has no node " + std::to_string(*id)
                              + (*id == 0 && indexOf.contains(1) ? "; its ids count from 1" : ""));
            }
            listed.push_back({indexOf.at(*id), line});
        }
    }
    return listed;
}

/// Edges stand one to a line, or else they repeat nodes and are as many as a tree has.
bool listsEdges(const std::vector<ListedNode>& listed, int clusters)
{
    std::set<int> nodes;
    std::set<int> lines;
    bool isInPairs = listed.size() % 2 == 0;
    for (std::size_t place = 0; place < listed.size(); ++place) {
        nodes.insert(listed[place].node);
        isInPairs = isInPairs && lines.insert(listed[place].line).second == (place % 2 == 0);
    }
    return (isInPairs && lines.size() > 1)
           || (nodes.size() < listed.size() && sizeOf(listed) == 2 * (clusters - 1));
}

} // namespace

Tree listedTree(const Instance& instance, const QByteArray& text)
{
    const Draft& draft = instance.draft();
    const auto idOf = [&](int node) { return std::to_string(draft.nodes[node].id); };
    const std::vector<ListedNode> listed = nodesListedIn(draft, text);
    const bool areEdges = listsEdges(listed, instance.clusterCount());
    Tree tree{std::vector<int>(instance.clusterCount(), none), {}};
    boost::disjoint_sets_with_storage<> parts(tree.nodes.size());
    for (std::size_t place = 0; place < listed.size(); ++place) {
        const auto [node, line] = listed[place];
        const int cluster = instance.clusterOf(node);
        const int before = std::exchange(tree.nodes[cluster], node);
        if (before != none && before != node) {
            throw ParseError(line, "nodes " + idOf(before) + " and " + idOf(node)
                                       + " are both in cluster " + draft.clusterNames[cluster]);
        }
        if (before == node && !areEdges) {
            throw ParseError(line, "node " + idOf(node) + " is listed twice");
        }
        if (areEdges && place % 2 == 1) {
            const int from = listed[place - 1].node;
            if (parts.find_set(instance.clusterOf(from)) == parts.find_set(cluster)) {
                throw ParseError(line,
                                 "the edge " + idOf(from) + "-" + idOf(node) + " closes a cycle");
            }
            parts.union_set(instance.clusterOf(from), cluster);
            tree.edges.push_back({from, node});
        }
    }
    if (const auto missing = std::ranges::find(tree.nodes, none); missing != tree.nodes.end()) {
        throw Error("no node is chosen in cluster "
                    + draft.clusterNames[missing - tree.nodes.begin()]);
    }
    if (areEdges) {
        tree.value = checkedValue(instance, tree.nodes, tree.edges);
    }
    return tree;
}

} // namespace gmst
