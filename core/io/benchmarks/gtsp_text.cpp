#include "core/io/benchmarks/benchmarks.h"

#include "core/io/reading/cost_pairs.h"
#include "core/io/reading/membership.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

struct GtspTextHead {
    std::optional<std::int64_t> nodes;
    std::optional<std::int64_t> clusters;
    std::string_view body;
    int bodyLine = 1;
};

GtspTextHead readGtspTextHead(std::string_view text)
{
    constexpr int mostHeadLines = 200;
    GtspTextHead head{{}, {}, text};
    for (; head.bodyLine <= mostHeadLines && !text.empty(); ++head.bodyLine) {
        const std::string_view whole = takeLine(text);
        const std::string_view line = trimmed(whole.substr(0, whole.find('#')));
        const std::size_t mark = line.find_first_of(":=");
        if (!line.empty() && mark == std::string_view::npos) {
            break;
        }
        const std::string_view key = trimmed(line.substr(0, mark));
        if (key == "N" || key == "n") {
            head.nodes = parseInteger(trimmed(line.substr(mark + 1)));
        } else if (key == "M" || key == "m") {
            head.clusters = parseInteger(trimmed(line.substr(mark + 1)));
        }
        head.body = text;
    }
    return head;
}

struct ClusterLine {
    std::int64_t lead = 0; ///< The cluster's number or its size.
    std::vector<std::int64_t> nodes;
    int line = 0;
};

std::vector<ClusterLine> readClusterLines(Scanner& scanner, const GtspTextHead& head)
{
    std::vector<ClusterLine> lines(*head.clusters);
    std::int64_t listed = 0;
    for (ClusterLine& cluster : lines) {
        cluster.lead = scanner.integer("a cluster's number or size");
        cluster.line = scanner.line();
        while (!scanner.atLineEnd()) {
            const std::int64_t id = scanner.integer("a node's number");
            if (id == -1 && scanner.atLineEnd()) {
                break;
            }
            if (++listed > *head.nodes) {
                throw ParseError(cluster.line, "the clusters list more than the "
                                                   + counted(*head.nodes, "node")
                                                   + " that N states");
            }
            cluster.nodes.push_back(id);
        }
        if (cluster.nodes.empty()) {
            throw ParseError(cluster.line,
                             "a cluster's line holds its number or its size, and then its nodes");
        }
    }
    return lines;
}

} // namespace

Evidence evidenceOfGtspText(std::string_view text, const ReadOptions& options)
{
    const GtspTextHead head = readGtspTextHead(openingOf(text));
    if (!head.nodes || !head.clusters) {
        return Evidence::None;
    }
    Scanner(head.body, 1, options.monitor).integer({});
    return Evidence::Good;
}

Loaded readGtspText(std::string_view text, const ReadOptions& options)
{
    const GtspTextHead head = readGtspTextHead(text);
    if (!head.nodes || !head.clusters || *head.clusters < 1 || *head.clusters > *head.nodes) {
        throw ParseError(1, "it must start with N: and M:, the numbers of nodes and of clusters, "
                            "and M must be from 1 to N");
    }
    atLine(1, [&] { limits::checkNodeCount(*head.nodes, true); });
    Scanner scanner(head.body, head.bodyLine, options.monitor);
    const std::vector<ClusterLine> lines = readClusterLines(scanner, head);

    Loaded loaded;
    Draft& draft = loaded.project.draft;
    draft.hasPositions = false;
    const bool fromZero = std::ranges::any_of(
        lines, [](const ClusterLine& each) { return std::ranges::count(each.nodes, 0) > 0; });
    for (int node = 0; node < *head.nodes; ++node) {
        draft.nodes.push_back({node + (fromZero ? 0 : 1), {}, {}, none, 0});
    }
    // The number that starts a line never decides which nodes are in its cluster. The first only
    // shows whether the clusters are numbered from 0.
    const bool numberedFromZero = lines.front().lead == 0;
    Membership membership(draft);
    for (const ClusterLine& cluster : lines) {
        draft.clusterNames.push_back(
            std::to_string(sizeOf(draft.clusterNames) + (numberedFromZero ? 0 : 1)));
        for (const std::int64_t id : cluster.nodes) {
            membership.add(id, cluster.line);
        }
    }
    membership.requireComplete(scanner.line());

    CostPairs costs(sizeOf(draft.nodes));
    costs.addMatrix(scanner, fullMatrix);
    if (!scanner.atEnd() && (scanner.word({}) != "EOF" || !scanner.atEnd())) {
        scanner.fail("there are more costs than a matrix of " + counted(*head.nodes, "node")
                     + " holds");
    }
    costs.giveTo(loaded);
    return loaded;
}

} // namespace gmst
