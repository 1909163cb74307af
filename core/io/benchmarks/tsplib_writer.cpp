#include "core/io/benchmarks/benchmarks.h"

#include "core/io/reading/doubts.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

std::vector<std::string> gtsplibWarnings(const Draft& draft)
{
    bool named = false;
    bool renumbered = false;
    for (int node = 0; node < sizeOf(draft.nodes); ++node) {
        named = named || !draft.nodes[node].name.empty();
        renumbered = renumbered || draft.nodes[node].id != node + 1;
    }
    for (int cluster = 0; cluster < sizeOf(draft.clusterNames); ++cluster) {
        named = named || draft.clusterNames[cluster] != std::to_string(cluster + 1);
    }
    std::vector<std::string> warnings;
    if (draft.costKind == CostKind::Exact) {
        Draft rounded = draft;
        rounded.costKind = CostKind::Euc2d;
        warnings.emplace_back(
            roundingWipesOutCosts(rounded)
                ? "GTSPLIB rounds the exact costs to whole numbers (EUC_2D), which "
                  "wipes most of them out"
                : "GTSPLIB rounds the exact costs to whole numbers (EUC_2D)");
    }
    if (draft.costKind == CostKind::Globe) {
        warnings.emplace_back(
            "GTSPLIB has no kilometres on our globe, so costs become whole metres "
            "on its slightly larger one (GEOM)");
    }
    if (named) {
        warnings.emplace_back("GTSPLIB drops the names of nodes and clusters");
    }
    if (renumbered) {
        warnings.emplace_back("GTSPLIB numbers the nodes anew, from 1");
    }
    return warnings;
}

/// The nearest kind that TSPLIB has.
CostKind tsplibKind(CostKind kind)
{
    if (kind == CostKind::Globe) {
        return CostKind::Geom;
    }
    return kind == CostKind::Exact ? CostKind::Euc2d : kind;
}

void writeMatrix(const Draft& draft, Written& file)
{
    const int count = sizeOf(draft.nodes);
    double dearest = 0;
    for (const double cost : draft.table->pairs()) {
        dearest = cost < infinity ? std::max(dearest, cost) : dearest;
    }
    const double forbidding = std::min(limits::magnitude, std::ceil(dearest + 1) * count);
    file.text += "EDGE_WEIGHT_FORMAT : UPPER_ROW\n";
    file.text += draft.hasPositions ? "DISPLAY_DATA_TYPE : TWOD_DISPLAY\nEDGE_WEIGHT_SECTION\n"
                                    : "EDGE_WEIGHT_SECTION\n";
    for (int a = 0; a < count; ++a) {
        for (int b = a + 1; b < count; ++b) {
            const double cost = draft.cost(a, b);
            file.text += toText(cost < infinity ? cost : forbidding) + (b + 1 < count ? ' ' : '\n');
        }
    }
    if (draft.hasMissingEdges()) {
        file.losses.push_back("GTSPLIB has no missing edges, so they get the cost "
                              + toText(forbidding));
    }
    if (std::ranges::any_of(draft.table->pairs(), [](double c) { return c != std::floor(c); })) {
        file.warnings.emplace_back("some costs have fractions, and other programs expect whole "
                                   "numbers in GTSPLIB");
    }
}

} // namespace

Written writeGtsplib(const Draft& draft)
{
    const bool clustered = !draft.clusterNames.empty();
    if (draft.nodes.empty() || (clustered && draft.unclusteredCount() > 0)) {
        throw Error("GTSPLIB needs at least one node, and every node in a cluster");
    }
    Written file{"NAME : " + oneLine(draft.name) + "\nTYPE : " + (clustered ? "GTSP\n" : "TSP\n"),
                 gtsplibWarnings(draft)};
    if (draft.hasPrizes()) {
        file.losses.emplace_back("GTSPLIB drops the prizes");
    }
    std::string& text = file.text;
    for (std::string_view comment = draft.comment; !comment.empty();) {
        text += "COMMENT : " + oneLine(std::string(takeLine(comment))) + '\n';
    }
    text += "DIMENSION : " + std::to_string(draft.nodes.size()) + '\n';
    text += clustered ? "GTSP_SETS : " + std::to_string(draft.clusterNames.size()) + '\n' : "";
    text += "EDGE_WEIGHT_TYPE : " + nameOf(tsplibKind(draft.costKind)) + '\n';
    if (draft.table) {
        writeMatrix(draft, file);
    }
    if (draft.hasPositions) {
        text += draft.table ? "DISPLAY_DATA_SECTION\n" : "NODE_COORD_SECTION\n";
        for (int node = 0; node < sizeOf(draft.nodes); ++node) {
            const Point position = draft.nodes[node].position;
            const auto [x, y] = draft.costKind == CostKind::Globe
                                    ? positionOf(CostKind::Geom, placeOf(CostKind::Globe, position))
                                    : position;
            text += std::to_string(node + 1) + ' ' + toText(x) + ' ' + toText(y) + '\n';
        }
    }
    text += clustered ? "GTSP_SET_SECTION\n" : "";
    int number = 0;
    for (const auto& members : draft.members()) {
        text += std::to_string(++number);
        for (const int node : members) {
            text += ' ' + std::to_string(node + 1);
        }
        text += " -1\n";
    }
    text += "EOF\n";
    return file;
}

} // namespace gmst
