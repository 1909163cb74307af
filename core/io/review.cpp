#include "core/io/review.h"

#include "core/io/reading/doubts.h"
#include "core/io/tables/column.h"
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

/// A benchmark file's cost type says what it means, unless it leaves no costs at all.
void doubtRounding(Loaded& loaded)
{
    const Draft& draft = loaded.project.draft;
    if (!roundingWipesOutCosts(draft)) {
        return;
    }
    Doubt doubt{{},
                nameOf(draft.costKind)
                    + " rounds to whole numbers, which wipes out the costs between points this "
                      "close; exact costs keep them"};
    std::vector<Point> points;
    std::ranges::transform(draft.nodes, std::back_inserter(points), &Node::position);
    std::ranges::transform(surfacesThatFit(points), std::back_inserter(doubt.remedies),
                           measuringOn);
    doubt.remedies.push_back(setting(&ReadOptions::exactCosts, true));
    loaded.doubts.push_back(doubt);
}

} // namespace

void review(Loaded& loaded, const FileFormat& format, const ReadOptions& options)
{
    const Draft& draft = loaded.project.draft;
    checkDraft(draft);
    applyCostOptions(loaded, options);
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
    if (!format.keepsEverything) {
        doubtRounding(loaded);
    }
    if (!format.keepsEverything && !options.clustering && nearlyAllAlone(draft)) {
        description.notes.emplace_back(
            "nearly every cluster has just one node, so there is little to choose");
    }
}

void applyClustering(Loaded& loaded, const ReadOptions& options)
{
    Project& project = loaded.project;
    if (!options.clustering) {
        return;
    }
    if (const int count = sizeOf(project.draft.clusterNames); count > 0) {
        loaded.leaveOut("the file's " + counted(count, "cluster")
                        + ", because the nodes are clustered anew");
    }
    project.draft = clustered(project.draft, *options.clustering, options.monitor.stop);
    project.view.clear();
    if (hasRuns(project)) {
        project.steering = {};
        project.pins.clear();
        loaded.leaveOut("the fork and the pinned runs, which were for other clusters");
    }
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
    for (const std::string& note : notes) {
        all.push_back(upperCase(note.substr(0, 1)) + note.substr(1) + '.');
    }
    return all;
}

} // namespace gmst
