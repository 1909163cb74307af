#include "core/io/project/gmst_runs.h"

#include "core/io/reading/membership.h"
#include "core/model/numbers.h"
#include "core/model/setting_list.h"

#include <cmath>

namespace gmst {
namespace {

/// An integer too large for a JSON number to hold exactly, as a seed can be, is written as a text.
constexpr std::uint64_t largestExactInteger = 9'000'000'000'000'000;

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
        const std::int64_t commodity = json["commodity"].integer();
        if (commodity < 0 || commodity >= sizeOf(draft_.clusterNames)) {
            json["commodity"].fail("is " + std::to_string(commodity)
                                   + ", which is no place in \"clusters\", counted from 0");
        }
        const double value = json["price"].number();
        if (value < 0 || value > highestPrice) {
            json["price"].fail("must be from 0 to 1e20");
        }
        return {node(json["node"]), static_cast<int>(commodity), value};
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

} // namespace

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

Json settingsJson(const Settings& settings)
{
    Json json;
    for (const SettingInfo& setting : allSettings()) {
        json[setting.key] = settingJson(setting.field, setting.field.text(settings));
    }
    return json;
}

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
                                pin["branches"].isNull() ? 0 : readCountFrom(0, pin["branches"])});
    }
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

Json pinsJson(const Project& project)
{
    return jsonList(project.pins, [&](const SavedRun& pin) -> Json {
        return {{"iterations", pin.iterations},
                {"branches", pin.branches},
                {"fork", forkJson(project.draft, pin.steering)},
                {"settings", settingsJson(pin.settings)}};
    });
}

} // namespace gmst
