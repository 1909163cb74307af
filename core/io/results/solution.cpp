#include "core/io/results/solution.h"

#include "core/io/text/csv_text.h"
#include "core/io/text/json_writing.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <QLocale>

namespace gmst {
namespace {

std::vector<std::string> warningsAbout(const Result& result)
{
    if (!result.tree.exists()) {
        return {"there is no tree, so no node is marked as chosen"};
    }
    if (result.status != Status::Optimal) {
        return {"this is the best tree found, and it is not proven optimal"};
    }
    return {};
}

std::string linkCostHeading(const Draft& draft)
{
    const std::string unit = unitOf(draft.costKind);
    return unit.empty() ? "link_cost" : "link_cost_" + unit;
}

/// For computed degrees, whose last digits are noise.
double rounded(double degrees)
{
    return std::round(degrees * 1e12) / 1e12;
}

/// On the globe: the longitude from -180 to 180, and the latitude.
Point coordinatesOf(const Draft& draft, int node)
{
    const Point position = draft.nodes[node].position;
    if (!isOnGlobe(draft.costKind)) {
        return position;
    }
    const auto [latitude, longitude] = placeOf(draft.costKind, position);
    if (draft.costKind == CostKind::Geo || std::abs(longitude) > 180) {
        return {rounded(std::remainder(longitude, 360.0)), rounded(latitude)};
    }
    return {longitude, latitude};
}

Json pairJson(Point point)
{
    return Json::array({jsonNumber(point.x), jsonNumber(point.y)});
}

Json segmentJson(Point from, Point to)
{
    return Json::array({pairJson(from), pairJson(to)});
}

Json geometryJson(const char* type, const Json& coordinates)
{
    return {{"type", type}, {"coordinates", coordinates}};
}

/// RFC 7946 has a line over the date line cut in two, or a map would draw it round the world.
Json lineJson(const Draft& draft, Edge link)
{
    const Point from = coordinatesOf(draft, link.from);
    const Point to = coordinatesOf(draft, link.to);
    if (!isOnGlobe(draft.costKind) || std::abs(to.x - from.x) <= 180) {
        return geometryJson("LineString", segmentJson(from, to));
    }
    const double before = 180 - std::abs(from.x);
    const double whole = before + 180 - std::abs(to.x);
    const Point cut{std::copysign(180.0, from.x),
                    rounded(from.y + (to.y - from.y) * (whole > 0 ? before / whole : 0))};
    return geometryJson("MultiLineString",
                        Json::array({segmentJson(from, cut), segmentJson({-cut.x, cut.y}, to)}));
}

Json siteProperties(const Draft& draft, int index, const Site& site)
{
    const Node& node = draft.nodes[index];
    const bool isLinked = site.link != none;
    Json properties = {{"id", node.id},
                       {"name", node.label()},
                       {"cluster", draft.clusterNames[node.cluster]},
                       {"chosen", site.chosen},
                       {"link", isLinked ? Json(draft.nodes[site.link].label()) : Json()},
                       {linkCostHeading(draft), isLinked ? jsonNumber(site.cost) : Json()}};
    if (node.prize != 0) {
        properties["prize"] = jsonNumber(node.prize);
    }
    if (node.demand != Demand::Free) {
        properties["what_if"] = nameOf(node.demand);
    }
    return properties;
}

} // namespace

std::vector<Site> sitesOf(const Draft& draft, const Tree& tree)
{
    std::vector<Site> sites(draft.nodes.size());
    if (!tree.exists()) {
        return sites;
    }
    const std::vector<int> links = parentsIn(tree, tree.nodes.front(), sizeOf(sites));
    for (const int node : tree.nodes) {
        sites[node] = {true, links[node], links[node] == none ? 0 : draft.cost(node, links[node])};
    }
    return sites;
}

DecimalMark localDecimalMark()
{
    return QLocale().decimalPoint() == "," ? DecimalMark::Comma : DecimalMark::Point;
}

SolutionRows solutionRows(const Draft& draft, const Tree& tree, const std::vector<int>& nodes,
                          DecimalMark mark)
{
    const auto number = [mark](double value) {
        std::string text = toText(value);
        std::ranges::replace(text, '.', mark == DecimalMark::Comma ? ',' : '.');
        return SolutionCell{text, true};
    };
    const auto idOf = [&](int node) {
        return SolutionCell{std::to_string(draft.nodes[node].id), true};
    };
    const std::vector<Site> sites = sitesOf(draft, tree);
    SolutionRows rows(nodes.size() + 1);
    const auto addColumn = [&](const std::string& heading, const auto& cellOf) {
        rows.front().push_back({heading});
        for (int place = 0; place < sizeOf(nodes); ++place) {
            rows[place + 1].push_back(cellOf(nodes[place]));
        }
    };
    const auto addLinkColumn = [&](const std::string& heading, const auto& cellOf) {
        addColumn(heading, [&](int node) {
            return sites[node].link == none ? SolutionCell{} : cellOf(sites[node]);
        });
    };
    addColumn("id", idOf);
    addColumn("name", [&](int node) { return SolutionCell{draft.nodes[node].label()}; });
    addColumn("cluster", [&](int node) {
        const int cluster = draft.nodes[node].cluster;
        return SolutionCell{cluster == none ? "" : draft.clusterNames[cluster]};
    });
    addColumn("chosen", [&](int node) { return SolutionCell{sites[node].chosen ? "yes" : "no"}; });
    addLinkColumn("link",
                  [&](const Site& site) { return SolutionCell{draft.nodes[site.link].label()}; });
    addLinkColumn("link_id", [&](const Site& site) { return idOf(site.link); });
    addLinkColumn(linkCostHeading(draft), [&](const Site& site) { return number(site.cost); });
    if (draft.hasPrizes()) {
        addColumn("prize", [&](int node) { return number(draft.nodes[node].prize); });
    }
    if (draft.hasDemands()) {
        addColumn("what_if", [&](int node) {
            const Demand demand = draft.nodes[node].demand;
            return SolutionCell{demand == Demand::Free ? std::string() : nameOf(demand)};
        });
    }
    if (draft.hasPositions) {
        const bool onGlobe = isOnGlobe(draft.costKind);
        addColumn(onGlobe ? "longitude" : "x",
                  [&](int node) { return number(coordinatesOf(draft, node).x); });
        addColumn(onGlobe ? "latitude" : "y",
                  [&](int node) { return number(coordinatesOf(draft, node).y); });
    }
    return rows;
}

std::string separatedText(const SolutionRows& rows, char separator)
{
    std::string text;
    for (const auto& row : rows) {
        const auto cells = textsOf(row, [](const SolutionCell& cell) {
            return cell.isNumber ? cell.text : csvText(cell.text);
        });
        text += joined(cells, std::string(1, separator)) + "\r\n";
    }
    return text;
}

Written solutionCsv(const Draft& draft, const Result& result, DecimalMark mark)
{
    constexpr auto byteOrderMark = "\xEF\xBB\xBF";
    const std::vector<int> nodes = indicesBelow(sizeOf(draft.nodes));
    const char separator = mark == DecimalMark::Comma ? ';' : ',';
    return {byteOrderMark + separatedText(solutionRows(draft, result.tree, nodes, mark), separator),
            warningsAbout(result)};
}

Written solutionGeoJson(const Draft& draft, const Result& result)
{
    if (!draft.hasPositions) {
        throw Error("the nodes have no positions, which GeoJSON needs; a .csv holds the tree");
    }
    const std::vector<Site> sites = sitesOf(draft, result.tree);
    std::vector<std::string> features;
    const auto add = [&](const Json& geometry, const Json& properties) {
        features.push_back(jsonLine({{"type", "Feature"},
                                     {"id", features.size() + 1},
                                     {"geometry", geometry},
                                     {"properties", properties}}));
    };
    for (int node = 0; node < sizeOf(sites); ++node) {
        add(geometryJson("Point", pairJson(coordinatesOf(draft, node))),
            siteProperties(draft, node, sites[node]));
    }
    for (int node = 0; node < sizeOf(sites); ++node) {
        if (const int link = sites[node].link; link != none) {
            add(lineJson(draft, {node, link}),
                {{"name", draft.nodes[node].label()},
                 {"link", draft.nodes[link].label()},
                 {linkCostHeading(draft), jsonNumber(sites[node].cost)}});
        }
    }
    Json head = {{"type", "FeatureCollection"},
                 {"name", draft.name},
                 {"status", nameOf(result.status)},
                 {"lower_bound", jsonNumber(result.lowerBound)},
                 {"upper_bound", jsonNumber(result.tree.value)}};
    if (!isOnGlobe(draft.costKind)) {
        // Without a system, a map program takes x and y for degrees.
        const std::string system =
            draft.projection.empty() ? R"(LOCAL_CS["Plane",UNIT["unknown",1]])" : draft.projection;
        head["crs"] = {{"type", "name"}, {"properties", {{"name", system}}}};
    }
    std::string text = jsonLine(head);
    text.pop_back(); // The object goes on, with a line for each feature.
    return {text + ",\"features\":[\n" + joined(features, ",\n") + "\n]}\n", warningsAbout(result)};
}

const std::vector<SolutionFormat>& allSolutionFormats()
{
    static const std::vector<SolutionFormat> formats{
        {"csv", solutionCsv},
        {"geojson", [](const Draft& draft, const Result& result,
                       DecimalMark /*mark*/) { return solutionGeoJson(draft, result); }},
    };
    return formats;
}

} // namespace gmst
