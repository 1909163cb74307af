#include "core/io/project/gmst_format.h"

#include "core/io/text/json_writing.h"
#include "core/io/text/text.h"
#include "core/model/numbers.h"
#include "core/model/setting_list.h"

#include <cmath>

namespace gmst {
namespace {

/// An integer too large for a JSON number to hold exactly, as a seed can be, is written as a text.
constexpr std::uint64_t largestExactInteger = 9'000'000'000'000'000;

Json settingJson(const SettingField& field, const std::string& text)
{
    if (text.empty()) {
        return nullptr;
    }
    switch (field.kind) {
    case SettingField::Kind::Choice:
        return text;
    case SettingField::Kind::Integer:
        return parseUnsigned(text) > largestExactInteger ? Json(text) : Json::parse(text);
    case SettingField::Kind::Switch:
        return text == "on";
    case SettingField::Kind::Number:
        break;
    }
    return jsonNumber(parseNumber(text).value_or(infinity));
}

Json settingsJson(const Settings& settings)
{
    Json json;
    for (const SettingInfo& setting : allSettings()) {
        json[setting.key] = settingJson(setting.field, setting.field.text(settings));
    }
    return json;
}

/// Writes only what the solver obeys, with each price clamped to its range as the solver does.
Json interventionJson(const Draft& draft, const Intervention& intervention)
{
    Json json = {{"do", "take-over"}, {"iteration", intervention.iteration}};
    for (const auto& [node, commodity, price] : intervention.prices) {
        if (node >= 0 && node < sizeOf(draft.nodes) && commodity >= 0
            && commodity < sizeOf(draft.clusterNames) && !std::isnan(price)) {
            json["prices"].push_back(
                {{"node", draft.nodes[node].id},
                 {"commodity", commodity},
                 {"price", jsonNumber(std::clamp<double>(price, 0, highestPrice))}});
        }
    }
    if (intervention.alpha && isValidAlpha(*intervention.alpha)) {
        json["alpha"] = jsonNumber(*intervention.alpha);
    }
    if (intervention.rule) {
        json["step_rule"] = nameOf(*intervention.rule);
    }
    return json;
}

Json forkJson(const Draft& draft, const Steering& steering)
{
    const auto idOf = [&](int node) { return draft.nodes[node].id; };
    const auto decisionJson = [&](const auto& decision) {
        return Json::object({{decision.fixed ? "with" : "without", idOf(decision.node)}});
    };
    Json items = Json::array();
    for (const auto& [after, nodes] : steering.trees) {
        items.push_back({{"do", "offer"}, {"after", after}, {"nodes", jsonList(nodes, idOf)}});
    }
    for (const Intervention& intervention : steering.interventions) {
        items.push_back(interventionJson(draft, intervention));
    }
    for (const ChosenSplit& split : steering.splits) {
        items.push_back({{"do", "split"},
                         {"path", jsonList(split.path, decisionJson)},
                         {"node", idOf(split.node)}});
    }
    return items;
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
    if (!draft.movedNames.empty()) {
        add("moved_names", linePerItem(textsOf(draft.movedNames, [](const MovedName& name) {
                return jsonLine({{"node", name.id},
                                 {"of_cluster", name.ofCluster},
                                 {"right", jsonNumber(name.offset.x)},
                                 {"down", jsonNumber(name.offset.y)}});
            })));
    }
    if (draft.table) {
        add("has_positions", draft.hasPositions ? "true" : "false");
        add("costs", linePerItem(costRows));
    }
    if (!project.steering.empty()) {
        add("fork", linePerItem(textsOf(forkJson(draft, project.steering), jsonLine)));
    }
    if (!project.runName.empty()) {
        add("run_name", jsonLine(project.runName));
    }
    if (!project.pins.empty()) {
        const auto pinLine = [&](const SavedRun& pin) {
            Json line{{"iterations", pin.iterations},
                      {"branches", pin.branches},
                      {"fork", forkJson(draft, pin.steering)},
                      {"settings", settingsJson(pin.settings)}};
            if (!pin.name.empty()) {
                line["name"] = pin.name;
            }
            return jsonLine(line);
        };
        add("pins", linePerItem(textsOf(project.pins, pinLine)));
    }
    return text + "\n}\n";
}

} // namespace gmst
