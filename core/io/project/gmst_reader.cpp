#include "core/io/project/gmst_format.h"

#include "core/io/reading/membership.h"
#include "core/io/reading/refused_formats.h"
#include "core/io/text/json.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"
#include "core/model/setting_list.h"

#include <set>

namespace gmst {
namespace {

int readCluster(const JsonValue& json, const Draft& draft)
{
    const std::int64_t cluster = json.integer();
    if (cluster < 0 || cluster >= sizeOf(draft.clusterNames)) {
        json.fail("is " + std::to_string(cluster)
                  + ", which is no place in \"clusters\", counted from 0");
    }
    return static_cast<int>(cluster);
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
        node.cluster = item["cluster"].isNull() ? none : readCluster(item["cluster"], draft);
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

/// The window could never hold this many records.
constexpr std::int64_t mostSavedRecords = 1'000'000'000;

std::int64_t readCountFrom(std::int64_t least, const JsonValue& json)
{
    if (json.integer() < least || json.integer() > mostSavedRecords) {
        json.fail("must be from " + std::to_string(least) + " to "
                  + std::to_string(mostSavedRecords));
    }
    return json.integer();
}

std::string settingText(const SettingField& field, const JsonValue& json)
{
    switch (field.kind) {
    case SettingField::Kind::Choice:
        return json.text();
    case SettingField::Kind::Integer:
        return json.isText() ? json.text() : std::to_string(json.integer());
    case SettingField::Kind::Switch:
        return json.boolean() ? "on" : "off";
    case SettingField::Kind::Number:
        break;
    }
    return toText(json.number());
}

Settings readSettings(const JsonValue& json)
{
    Settings settings;
    for (const SettingInfo& setting : allSettings()) {
        const JsonValue value = json[setting.key];
        if (value.isNull()) {
            continue;
        }
        const std::string text = settingText(setting.field, value);
        try {
            setting.set(settings, text);
        } catch (const Error& error) {
            value.fail(std::string("is out of range: ") + error.what());
        }
    }
    return settings;
}

class ForkReader {
public:
    explicit ForkReader(const Draft& draft) : draft_(draft), nodeOfId_(nodesById(draft)) {}

    Steering read(const JsonValue& list) const
    {
        Steering steering;
        for (const JsonValue& item : list.itemsIfAny()) {
            const std::string kind = item["do"].text();
            if (kind == "take-over") {
                const std::int64_t earliest =
                    steering.interventions.empty() ? 1 : steering.interventions.back().iteration;
                steering.interventions.push_back(intervention(item, earliest));
            } else if (kind == "offer") {
                steering.trees[readCountFrom(0, item["after"])] = tree(item["nodes"]);
            } else if (kind == "split") {
                steering.splits.push_back(split(item));
            } else {
                item["do"].fail("is " + quote(kind) + ", and must be take-over, offer or split");
            }
        }
        return steering;
    }

private:
    int node(const JsonValue& json) const
    {
        const auto found = nodeOfId_.find(json.integer());
        if (found == nodeOfId_.end()) {
            json.fail("is " + std::to_string(json.integer()) + ", which is no node's id");
        }
        return found->second;
    }

    PriceChange price(const JsonValue& json) const
    {
        const int commodity = readCluster(json["commodity"], draft_);
        const double value = json["price"].number();
        if (value < 0 || value > highestPrice) {
            json["price"].fail("must be from 0 to 1e20");
        }
        return {node(json["node"]), commodity, value};
    }

    Intervention intervention(const JsonValue& json, std::int64_t earliest) const
    {
        Intervention read{readCountFrom(earliest, json["iteration"])};
        for (const JsonValue& item : json["prices"].itemsIfAny()) {
            read.prices.push_back(price(item));
        }
        if (const JsonValue alpha = json["alpha"]; !alpha.isNull()) {
            if (!isValidAlpha(alpha.number())) {
                alpha.fail("must be above 0 and at most 2");
            }
            read.alpha = alpha.number();
        }
        if (const JsonValue rule = json["step_rule"]; !rule.isNull()) {
            read.rule = rule.choice<StepRuleKind>();
        }
        return read;
    }

    std::vector<int> tree(const JsonValue& json) const
    {
        std::vector<int> nodes;
        bool isInOrder = true;
        for (const JsonValue& item : json.items()) {
            nodes.push_back(node(item));
            isInOrder = isInOrder && draft_.nodes[nodes.back()].cluster == sizeOf(nodes) - 1;
        }
        if (!isInOrder || nodes.size() != draft_.clusterNames.size()) {
            json.fail("must hold one node of each cluster, in the order of \"clusters\"");
        }
        return nodes;
    }

    ChosenSplit split(const JsonValue& json) const
    {
        ChosenSplit read{{}, node(json["node"])};
        for (const JsonValue& item : json["path"].itemsIfAny()) {
            const bool fixed = !item["with"].isNull();
            if (fixed != item["without"].isNull()) {
                item.fail(R"(must have either "with" or "without")");
            }
            read.path.push_back({node(item[fixed ? "with" : "without"]), fixed});
        }
        return read;
    }

    const Draft& draft_;
    std::unordered_map<std::int64_t, int> nodeOfId_;
};

/// The members "fork", "pins" and "run_name", which came with version 2.
void readRuns(const JsonValue& file, Project& project)
{
    const ForkReader reader(project.draft);
    project.steering = reader.read(file["fork"]);
    for (const JsonValue& pin : file["pins"].itemsIfAny()) {
        if (sizeOf(project.pins) == mostSavedPins) {
            pin.fail("is one too many: a chart holds " + std::to_string(mostSavedPins) + " pins");
        }
        project.pins.push_back({readSettings(pin["settings"]), reader.read(pin["fork"]),
                                readCountFrom(1, pin["iterations"]),
                                pin["branches"].isNull() ? 0 : readCountFrom(0, pin["branches"]),
                                pin["name"].isNull() ? "" : pin["name"].text()});
    }
    project.runName = file["run_name"].isNull() ? "" : file["run_name"].text();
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
    if (!json["moved_names"].isNull()) {
        for (const JsonValue& name : json["moved_names"].items()) {
            draft.movedNames.push_back(
                {name["node"].integer(),
                 name["of_cluster"].boolean(),
                 {readMagnitude(name["right"]), readMagnitude(name["down"])}});
        }
    }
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

} // namespace gmst
