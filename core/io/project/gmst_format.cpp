#include "core/io/project/gmst_format.h"

#include "core/io/project/gmst_runs.h"
#include "core/io/reading/refused_formats.h"
#include "core/io/text/text.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

#include <set>

namespace gmst {
namespace {

int readSmallInteger(const JsonValue& json)
{
    if (std::abs(json.integer()) > std::numeric_limits<int>::max()) {
        json.fail("is out of range");
    }
    return static_cast<int>(json.integer());
}

double readMagnitude(const JsonValue& json)
{
    if (std::abs(json.number()) > limits::magnitude) {
        json.fail("is beyond the limit of " + toText(limits::magnitude));
    }
    return json.number();
}

void readNodes(const JsonValue& json, Draft& draft)
{
    std::set<std::int64_t> ids;
    for (const JsonValue& item : json.items()) {
        Node node;
        node.id = item["id"].integer();
        if (!ids.insert(node.id).second) {
            item["id"].fail("repeats the id " + std::to_string(node.id));
        }
        node.name = item["name"].isNull() ? "" : item["name"].text();
        if (draft.hasPositions) {
            node.position = {readMagnitude(item["x"]), readMagnitude(item["y"])};
        }
        node.prize = item["prize"].isNull() ? 0 : readMagnitude(item["prize"]);
        node.demand = item["demand"].isNull() ? Demand::Free : item["demand"].choice<Demand>();
        if (draft.costKind == CostKind::Globe) {
            try {
                checkPlace(placeOf(draft.costKind, node.position));
            } catch (const Error& error) {
                item.fail(std::string("is no place on the globe: ") + error.what());
            }
        }
        if (const JsonValue cluster = item["cluster"]; !cluster.isNull()) {
            node.cluster = readSmallInteger(cluster);
            if (node.cluster < 0 || node.cluster >= sizeOf(draft.clusterNames)) {
                cluster.fail("is " + std::to_string(node.cluster)
                             + ", which is no place in \"clusters\", counted from 0");
            }
        }
        draft.nodes.push_back(node);
    }
}

std::shared_ptr<const CostTable> readCostRows(const JsonValue& json, int nodeCount,
                                              const Monitor& monitor)
{
    const std::vector<JsonValue> rows = json.items();
    if (sizeOf(rows) != nodeCount) {
        json.fail("must have a row for each of the " + std::to_string(nodeCount) + " nodes");
    }
    json.checkNodeCount(nodeCount, true);
    auto table = std::make_shared<CostTable>(nodeCount);
    for (int row = 0; row < nodeCount; ++row) {
        monitor.report(1.0 * row * row / nodeCount / nodeCount);
        const std::vector<double> costs = rows[row].numbers();
        if (sizeOf(costs) != row) {
            rows[row].fail("must hold " + std::to_string(row)
                           + " costs, one for each earlier node");
        }
        for (int column = 0; column < row; ++column) {
            if (costs[column] < 0
                || (costs[column] > limits::magnitude && costs[column] != infinity)) {
                rows[row].fail("holds " + toText(costs[column]) + ", which is not between 0 and "
                               + toText(limits::magnitude));
            }
            table->set(row, column, costs[column]);
        }
    }
    return table;
}

std::string nodeLine(const Draft& draft, const Node& node)
{
    Json json = {{"id", node.id}};
    if (!node.name.empty()) {
        json["name"] = node.name;
    }
    if (draft.hasPositions) {
        json["x"] = jsonNumber(node.position.x);
        json["y"] = jsonNumber(node.position.y);
    }
    json["cluster"] = node.cluster == none ? Json() : Json(node.cluster);
    if (node.prize != 0) {
        json["prize"] = jsonNumber(node.prize);
    }
    if (node.demand != Demand::Free) {
        json["demand"] = nameOf(node.demand);
    }
    return jsonLine(json);
}

std::string linePerItem(const std::vector<std::string>& items)
{
    return items.empty() ? "[]" : "[\n    " + joined(items, ",\n    ") + "\n  ]";
}

} // namespace

Evidence evidenceOfGmst(std::string_view text, const ReadOptions& /*options*/)
{
    if (!trimmed(text).starts_with('{')) {
        return Evidence::None;
    }
    return isOtherJson(text) ? Evidence::Good : Evidence::Certain;
}

Loaded readGmst(std::string_view text, const ReadOptions& options)
{
    const JsonValue json = JsonValue::parse(text, options.monitor.stop);
    if (!json["format"].isText() || json["format"].text() != "gmst") {
        throw ParseError(
            1, R"(this JSON is not an instance: it lacks "format": "gmst", )"
               "and it is no GeoJSON or list of records; save the points as GeoJSON or CSV");
    }
    if (const std::int64_t version = json["version"].integer();
        version < 1 || version > formatVersion) {
        json["version"].fail(
            "says that this is format version " + std::to_string(version)
            + ", and this program reads up to version " + std::to_string(formatVersion)
            + (version > formatVersion ? "; open it with a newer GMST Explorer" : ""));
    }
    Draft draft;
    draft.name = json["name"].isNull() ? "" : json["name"].text();
    draft.comment = json["comment"].isNull() ? "" : json["comment"].text();
    draft.projection = json["projection"].isNull() ? "" : json["projection"].text();
    draft.costKind = json["cost_type"].choice<CostKind>();
    draft.hasPositions = draft.costKind != CostKind::Table || json["has_positions"].boolean();
    for (const JsonValue& name : json["clusters"].items()) {
        draft.clusterNames.push_back(name.text());
    }
    readNodes(json["nodes"], draft);
    if (draft.costKind == CostKind::Table) {
        draft.table = readCostRows(json["costs"], sizeOf(draft.nodes), options.monitor);
    }
    Project project{draft, readSettings(json["settings"])};
    if (json["version"].integer() >= 2) {
        readRuns(json, project);
    }
    // Versions without the setting "long_run" always made the long run, so their forks and pins
    // need it in order to repeat.
    if (hasRuns(project) && json["settings"]["long_run"].isNull()
        && sizeOf(draft.nodes) > lectureSize) {
        project.settings.longRun = true;
        for (SavedRun& pin : project.pins) {
            pin.settings.longRun = true;
        }
    }
    const JsonValue view = json["view"];
    for (const std::string& key : view.keys()) {
        project.view[key] = view[key].isNumber() ? toText(view[key].number()) : view[key].text();
    }
    return {.project = project, .warnings = {}, .viewLine = project.view.empty() ? 0 : view.line()};
}

std::string writeGmst(const Project& project)
{
    const Draft& draft = project.draft;
    std::vector<std::string> nodes;
    std::vector<std::string> costRows;
    for (int row = 0; row < sizeOf(draft.nodes); ++row) {
        nodes.push_back(nodeLine(draft, draft.nodes[row]));
        Json costs = Json::array();
        for (int column = 0; draft.table && column < row; ++column) {
            costs.push_back(jsonNumber(draft.cost(row, column)));
        }
        costRows.push_back(jsonLine(costs));
    }
    std::string text = "{\n  \"format\": \"gmst\"";
    const auto add = [&](const char* key, const std::string& value) {
        text.append(",\n  \"").append(key).append("\": ").append(value);
    };
    add("version", std::to_string(formatVersion));
    add("name", jsonLine(draft.name));
    add("comment", jsonLine(draft.comment));
    add("settings", jsonLine(settingsJson(project.settings)));
    if (!project.view.empty()) {
        add("view", jsonLine(project.view));
    }
    add("cost_type", jsonLine(nameOf(draft.costKind)));
    if (!draft.projection.empty()) {
        add("projection", jsonLine(draft.projection));
    }
    add("clusters", jsonLine(draft.clusterNames));
    add("nodes", linePerItem(nodes));
    if (draft.table) {
        add("has_positions", draft.hasPositions ? "true" : "false");
        add("costs", linePerItem(costRows));
    }
    if (!project.steering.empty()) {
        add("fork", linePerItem(textsOf(forkJson(draft, project.steering), jsonLine)));
    }
    if (!project.pins.empty()) {
        add("pins", linePerItem(textsOf(pinsJson(project), jsonLine)));
    }
    return text + "\n}\n";
}

} // namespace gmst
