#include "core/io/review.h"

#include "core/io/reading/doubts.h"
#include "core/io/tables/column_kinds.h"
#include "core/io/text/text.h"

namespace gmst {
namespace {

void moveToSurface(Draft& draft, Surface surface)
{
    if (draft.table) {
        throw Error("costs on the " + std::string(surface == Surface::Plane ? "plane" : "globe")
                    + " need points, and this file's costs are given pair by pair");
    }
    if (surface == Surface::Plane && !isOnGlobe(draft.costKind)) {
        return;
    }
    for (Node& node : draft.nodes) {
        if (surface == Surface::GlobeLatitudeFirst && !isOnGlobe(draft.costKind)) {
            std::swap(node.position.x, node.position.y);
        }
        node.position = positionOf(CostKind::Globe, placeOf(draft.costKind, node.position));
    }
    draft.costKind = surface == Surface::Plane ? CostKind::Exact : CostKind::Globe;
    checkDraft(draft);
}

/// An adjacency matrix has 0 where there is no edge, and here that is an edge for free. Benchmarks
/// have a few true zeros, but in a user's own table even one may be a route that was not found.
void warnOfFreeEdges(Loaded& loaded)
{
    constexpr int pairsPerSuspectZero = 10;
    const Draft& draft = loaded.project.draft;
    std::int64_t pairs = 0;
    std::int64_t zeros = 0;
    for (int a = 1; a < sizeOf(draft.nodes); ++a) {
        for (int b = 0; b < a; ++b) {
            if (draft.nodes[a].cluster != draft.nodes[b].cluster
                || draft.nodes[a].cluster == none) {
                ++pairs;
                zeros += draft.table->at(a, b) == 0 ? 1 : 0;
            }
        }
    }
    const bool isUsersOwn = isAmong(loaded.description.format, "matrix pairs");
    if (zeros * pairsPerSuspectZero > (isUsersOwn ? 0 : pairs)) {
        loaded.warnings.push_back("a cost of 0 is an edge for free, which holds for "
                                  + counted(zeros, "pair")
                                  + " of nodes; where there is no edge, write inf");
    }
}

} // namespace

void applyCostOptions(Loaded& loaded, const ReadOptions& options)
{
    Draft& draft = loaded.project.draft;
    if (options.costs) {
        moveToSurface(draft, *options.costs);
    }
    if (options.exactCosts && !loaded.isTabulated && draft.costKind != CostKind::Globe) {
        if (draft.table || hasLatitudeAsX(draft.costKind)) {
            throw Error("exact costs need points in a plane, and this file's costs are "
                        + nameOf(draft.costKind));
        }
        draft.costKind = CostKind::Exact;
    }
}

void describeReading(Loaded& loaded, const FileFormat& format, const ReadOptions& options)
{
    const Draft& draft = loaded.project.draft;
    Description& description = loaded.description;
    description.format = format.name;
    if (description.source.empty()) {
        description.source = format.phrase;
    }
    if (description.costs.empty()) {
        description.costs = describeCosts(draft.costKind);
    }
    if (draft.costKind == CostKind::Globe) {
        description.costs += ", taken as a sphere, which is up to 0.6% from the ellipsoid";
    }
    if (options.clustering && !draft.clusterNames.empty()) {
        loaded.leaveOut("the file's " + counted(sizeOf(draft.clusterNames), "cluster")
                        + ", because the nodes are clustered anew");
    }
    if (format.keepsEverything) {
        return; // A saved project cannot have been misread, so it gets no warnings.
    }
    if (!options.clustering && nearlyAllAlone(draft)) {
        loaded.warnings.emplace_back(
            "nearly every cluster has just one node, so there is little to "
            "choose; check that the clusters were read as you meant");
    }
    if (draft.table && !loaded.isTabulated) {
        warnOfFreeEdges(loaded);
    }
    const bool isRoundedOnPurpose =
        draft.costKind != CostKind::Exact && !roundingWipesOutCosts(draft);
    if (!options.costs && !isRoundedOnPurpose
        && (looksLikeDegrees(draft, Surface::Globe)
            || looksLikeDegrees(draft, Surface::GlobeLatitudeFirst))) {
        loaded.mayBeOnGlobe = true;
    }
    warnOfDoubtfulValues(loaded);
}

std::vector<std::string> Description::sentences() const
{
    std::vector<std::string> all{"Read as " + source + '.'};
    if (!columns.empty()) {
        all.push_back("Columns: " + columns + '.');
    }
    all.push_back("Costs are " + costs + '.');
    for (const std::string& part : leftOut) {
        all.push_back("Left out: " + part + '.');
    }
    return all;
}

} // namespace gmst
