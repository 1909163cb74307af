#include "core/solver/reductions/grain.h"

#include "core/model/limits.h"
#include "core/solver/reductions/box_span.h"

namespace gmst {
namespace {

/// Without reductions every edge is listed, so it is known at once whether they fit.
void checkAllEdgesFit(const Instance& instance, const Settings& settings)
{
    std::int64_t nodes = 0;
    std::int64_t edges = 0;
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        edges += nodes * std::ssize(instance.members(cluster));
        nodes += std::ssize(instance.members(cluster));
    }
    if (2 * edges <= limits::arcs) {
        return;
    }
    const bool isTreeMethod = describe(settings.method).keepsTree;
    throw Error(
        (isTreeMethod ? "a run without reductions" : "the method " + nameOf(settings.method))
        + " needs all " + std::to_string(edges) + " edges of this instance, and the limit is "
        + std::to_string(limits::arcs / 2) + "; "
        + (isTreeMethod ? "switch reductions on" : "choose the method tree"));
}

} // namespace

std::optional<CoarseStart> coarseStartIfUseful(const Instance& instance, const Settings& settings,
                                               Grain grain, const Stop& stop)
{
    if (instance.draft().table) {
        return std::nullopt;
    }
    if (!settings.reduces()) {
        checkAllEdgesFit(instance, settings);
        return std::nullopt;
    }
    // Only the search cuts cells finer, so a run that never branches gains nothing from them.
    const std::int64_t nodes = instance.nodeCount();
    const bool isAutomatic = grain == Grain::Automatic;
    if (isAutomatic && settings.boundOnly) {
        if (nodes > limits::nodesInPairs) {
            throw Error("a run that never branches takes up to "
                        + std::to_string(limits::nodesInPairs) + " nodes; " + adviceOnBoundOnly);
        }
        return std::nullopt;
    }
    // Up to this many arcs a list is as fast, if its look at all pairs of nodes is brief. Those who
    // ask for the subgradient steps themselves get a list wherever one fits.
    constexpr std::int64_t arcsWorthListing = 1'000'000;
    const int nodesWorthPairing = isOnGlobe(instance.draft().costKind) ? 1500 : 6000;
    const bool wantsSteps = settings.longRun || settings.stepRule;
    const std::int64_t mostArcs = wantsSteps ? limits::arcs : arcsWorthListing;
    const bool mayList =
        isAutomatic && nodes <= (wantsSteps ? limits::nodesInPairs : nodesWorthPairing);
    if (mayList && nodes * nodes <= mostArcs) {
        return std::nullopt;
    }

    CoarseStart start{std::make_shared<Cells>(instance, stop),
                      std::vector<std::vector<LinkedCluster>>(instance.clusterCount())};
    const BoxTree& tree = start.cells->tree();
    std::vector<Box> boxes(instance.clusterCount());
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        boxes[cluster] = tree[cluster].box;
    }
    const BoxSpan span(instance.draft().costKind, boxes, stop);
    const auto pairs = span.closePairs(limits::arcs / 2, stop);
    if (!pairs) {
        throw OutOfReach();
    }
    std::int64_t arcs = 0;
    for (const auto [a, b] : *pairs) {
        arcs += std::int64_t{2} * tree[a].count() * tree[b].count();
        start.linked[a].push_back({b, span.bottleneck(a, b)});
        start.linked[b].push_back({a, span.bottleneck(a, b)});
    }
    // Small clusters gain little from cells, and the full bottleneck test thins their list well.
    constexpr std::int64_t arcsPerNodeWorthListing = 300;
    if (mayList && arcs <= std::clamp(arcsPerNodeWorthListing * nodes, mostArcs, limits::arcs)) {
        return std::nullopt;
    }
    for (std::vector<LinkedCluster>& linked : start.linked) {
        stop.check();
        std::ranges::sort(linked, {}, &LinkedCluster::cluster);
    }
    constexpr std::int64_t arcsPerNodeOfSmallClusters = 200;
    start.hasSmallClusters = arcs <= arcsPerNodeOfSmallClusters * nodes;
    constexpr std::int64_t laterArcsPerNode = 50;
    constexpr std::int64_t mostLaterArcs = 1'500'000;
    start.arcsWorthListing = isAutomatic ? std::min(mostLaterArcs, laterArcsPerNode * nodes) : 0;
    return start;
}

} // namespace gmst
