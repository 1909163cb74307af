#include "core/io/benchmarks/benchmarks.h"

#include "core/io/reading/membership.h"
#include "core/io/text/scanner.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"

namespace gmst {
namespace {

std::int64_t readCount(Scanner& scanner, const std::string& what)
{
    const std::int64_t count = scanner.integer(what);
    if (count < 1) {
        scanner.fail(what + " is " + std::to_string(count) + ", and must be at least 1");
    }
    return count;
}

void readEndMark(Scanner& scanner, const std::string& ended)
{
    constexpr int endMark = -999;
    const std::string what = "the -999 that ends the " + ended;
    if (const std::int64_t found = scanner.integer(what); found != endMark) {
        scanner.fail("found " + std::to_string(found) + " where " + what + " should be");
    }
}

} // namespace

Evidence evidenceOfGtp(std::string_view text, const ReadOptions& options)
{
    // Its counts lead to the first -999.
    Scanner scanner(openingOf(text), 1, options.monitor);
    const auto skip = [&](std::int64_t words) {
        for (; words > 0; --words) {
            scanner.word({});
        }
    };
    const std::int64_t nodeCount = readCount(scanner, {});
    skip(2 * nodeCount);
    const std::int64_t clusterCount = readCount(scanner, {});
    std::int64_t members = 0;
    for (std::int64_t cluster = 0; cluster < clusterCount; ++cluster) {
        const std::int64_t size = readCount(scanner, {});
        skip(size);
        members += size;
    }
    skip(clusterCount);
    readEndMark(scanner, {});
    return members == nodeCount ? Evidence::Certain : Evidence::Weak;
}

Loaded readGtp(std::string_view text, const ReadOptions& options)
{
    Scanner scanner(text, 1, options.monitor);
    Draft draft;
    draft.costKind = CostKind::Euc2d;
    const std::int64_t nodeCount = readCount(scanner, "the number of nodes");
    atLine(scanner.line(), [&] { limits::checkNodeCount(nodeCount, false); });
    for (std::int64_t id = 1; id <= nodeCount; ++id) {
        draft.nodes.push_back(
            {id, {}, {scanner.number("a coordinate"), scanner.number("a coordinate")}, none, 0});
    }

    Membership membership(draft);
    const std::int64_t clusterCount = readCount(scanner, "the number of clusters");
    for (std::int64_t cluster = 1; cluster <= clusterCount; ++cluster) {
        draft.clusterNames.push_back(std::to_string(cluster));
        for (auto left = readCount(scanner, "the size of cluster " + std::to_string(cluster));
             left > 0; --left) {
            const std::int64_t id = scanner.integer("a node's number");
            membership.add(id, scanner.line());
        }
    }
    membership.requireComplete(scanner.line());
    for (std::int64_t cluster = 1; cluster <= clusterCount; ++cluster) {
        scanner.integer("a cluster's centre");
    }
    readEndMark(scanner, "centres");
    for (Node& node : draft.nodes) {
        node.prize = scanner.number("a prize");
        if (node.prize == -999 && scanner.atEnd()) {
            scanner.fail("the prizes end before that of node " + std::to_string(node.id));
        }
    }
    if (!scanner.atEnd()) {
        readEndMark(scanner, "prizes");
    }
    Loaded loaded{{draft, {}}, {}};
    if (!scanner.atEnd()) {
        scanner.word({});
        loaded.description.leftOut.push_back("what follows the last -999, from line "
                                             + std::to_string(scanner.line()));
    }
    return loaded;
}

} // namespace gmst
