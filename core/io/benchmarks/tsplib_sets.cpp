#include "core/io/benchmarks/tsplib_sets.h"

#include "core/io/reading/membership.h"
#include "core/io/text/text.h"
#include "core/model/edits.h"
#include "core/model/limits.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

constexpr const char* gtspSection = "GTSP_SET_SECTION";
constexpr const char* exclusiveSection = "MUTUALLY_EXCLUSIVE_GROUP_SECTION";
constexpr const char* treeSection = "CLUSTER_SECTION";

struct SetSection {
    const char* name;
    const char* countKeys; ///< The keys that may state how many clusters it lists.
};

/// If a file has several of these sections, the earliest in this list is read.
constexpr std::array<SetSection, 6> setSections{{
    {gtspSection, "GTSP_SETS"},
    {"GVRP_SET_SECTION", "GVRP_SETS"},
    {exclusiveSection, "NUM_OF_GROUPS"},
    {treeSection, "NUMBER_OF_CLUSTERS CLUSTERS"},
    {"CLUSTER_MEMBERSHIP_SECTION", "NUMBER_OF_CLUSTERS CLUSTERS"},
    {"SET_SECTION", "SETS"},
}};

/// At worst each node is a cluster, and takes three numbers: the cluster's, its own and an end
/// mark.
constexpr int mostSetNumbers = 3 * limits::nodes + 1;

} // namespace

TsplibSets::TsplibSets(TsplibOutline& file, int nodeCount, bool clustersAnew)
{
    const auto found = std::ranges::find_if(
        setSections, [&](const SetSection& each) { return file.has(each.name); });
    if (found == setSections.end()) {
        if (file.has("GTSP_SETS")) {
            file.required(gtspSection);
        }
        return;
    }
    if (clustersAnew && std::string_view(found->name) != gtspSection) {
        return;
    }
    section_ = found->name;
    const TsplibOutline::Part& part = file.required(section_);
    line_ = part.line;
    std::vector<Number> numbers;
    for (Scanner scanner = file.scan(part); !scanner.atEnd();) {
        const std::int64_t value = scanner.integer("a cluster's or a node's number");
        numbers.push_back({value, scanner.line()});
        if (sizeOf(numbers) > mostSetNumbers) {
            scanner.fail(section_ + " lists more nodes than an instance can have");
        }
    }
    // A lone -1 on the last line ends the section, and not a cluster.
    if (numbers.size() > 1 && numbers.back().value == -1
        && numbers.back().line != numbers[numbers.size() - 2].line) {
        numbers.pop_back();
    }
    if (section_ == gtspSection || std::ranges::count(numbers, -1, &Number::value) > 0) {
        readEndedSets(file.scan(part));
    } else {
        readLines(numbers, nodeCount);
    }
    checkStatedCount(file, found->countKeys);
    readDepots(file);
}

void TsplibSets::readEndedSets(Scanner scanner)
{
    while (!scanner.atEnd()) {
        const std::int64_t number = scanner.integer("a cluster's number");
        if (number == -1 && scanner.atEnd()) {
            break;
        }
        ListedSet set{{number, scanner.line()}, {}};
        const std::string what =
            "a node's number or the -1 that ends cluster " + std::to_string(number);
        for (std::int64_t id = scanner.integer(what); id != -1; id = scanner.integer(what)) {
            set.nodes.push_back({id, scanner.line()});
        }
        sets_.push_back(set);
    }
}

/// Reads a section without end marks. Each line holds a cluster's number and then its nodes. But if
/// there is a line for every node, it holds that node's cluster, perhaps after the node's number.
void TsplibSets::readLines(const std::vector<Number>& numbers, int nodeCount)
{
    for (const Number& number : numbers) {
        if (sets_.empty() || sets_.back().name.line != number.line) {
            sets_.push_back({number, {}});
        } else {
            sets_.back().nodes.push_back(number);
        }
    }
    const auto allHold = [&](std::size_t count) {
        return std::ranges::all_of(
            sets_, [&](const ListedSet& line) { return line.nodes.size() == count; });
    };
    const bool isMembership = section_.find("MEMBERSHIP") != std::string::npos;
    const bool namesNodes = allHold(1) && section_ != exclusiveSection
                            && (isMembership || sizeOf(sets_) >= nodeCount - 1);
    listsPlaces_ = !namesNodes && (isMembership || allHold(0)) && sizeOf(numbers) == nodeCount;
    if (!namesNodes && !listsPlaces_) {
        if (isMembership) {
            throw ParseError(line_, section_ + " must give a cluster for each of the "
                                        + counted(nodeCount, "node"));
        }
        return;
    }
    std::map<std::int64_t, std::vector<Number>> nodesByCluster;
    for (int place = 0; listsPlaces_ && place < nodeCount; ++place) {
        nodesByCluster[numbers[place].value].push_back({place + 1, numbers[place].line});
    }
    for (int line = 0; namesNodes && line < sizeOf(sets_); ++line) {
        nodesByCluster[sets_[line].nodes.front().value].push_back(sets_[line].name);
    }
    sets_.clear();
    for (const auto& [cluster, nodes] : nodesByCluster) {
        sets_.push_back({{cluster, nodes.front().line}, nodes});
    }
}

void TsplibSets::checkStatedCount(TsplibOutline& file, const std::string& keys)
{
    std::set<std::int64_t> seen;
    for (const auto& [name, nodes] : sets_) {
        if (!seen.insert(name.value).second || nodes.empty()) {
            throw ParseError(name.line,
                             "cluster " + std::to_string(name.value)
                                 + (nodes.empty() ? " has no nodes" : " is listed twice"));
        }
    }
    for (const auto& [key, part] : file.parts) {
        if (!isAmong(key, keys)) {
            continue;
        }
        countIsStated_ = true;
        if (const std::int64_t stated = file.scan(part).integer("the number of clusters");
            stated != sizeOf(sets_)) {
            throw ParseError(part.line, key + " is " + std::to_string(stated) + ", but "
                                            + std::to_string(sets_.size())
                                            + " clusters are listed");
        }
    }
}

void TsplibSets::readDepots(TsplibOutline& file)
{
    const TsplibOutline::Part* part = file.find("DEPOT_SECTION");
    if (part == nullptr) {
        return;
    }
    for (Scanner scanner = file.scan(*part); !scanner.atEnd() && sizeOf(depots_) < limits::nodes;) {
        if (const auto id = parseInteger(scanner.word({}))) {
            depots_.insert(*id);
        }
    }
}

bool TsplibSets::countFromZero() const
{
    return (section_ != gtspSection && depots_.contains(0))
           || std::ranges::any_of(sets_, [](const ListedSet& set) {
                  return std::ranges::count(set.nodes, 0, &Number::value) > 0;
              });
}

void TsplibSets::applyTo(Loaded& loaded) const
{
    if (section_.empty()) {
        return;
    }
    Draft& draft = loaded.project.draft;
    // Clustered-tree files number their points from 1 and list them from 0.
    const bool shifted = section_ == treeSection && countFromZero() && draft.nodes.front().id == 1;
    if (shifted) {
        loaded.warnings.push_back(
            section_ + " lists a node 0, so its numbers are read as one less than the nodes'");
    }
    Membership membership(draft);
    for (const ListedSet& set : sets_) {
        draft.clusterNames.push_back(std::to_string(set.name.value));
        for (const auto& [number, line] : set.nodes) {
            membership.add(
                listsPlaces_ ? draft.nodes.at(number - 1).id : number + (shifted ? 1 : 0), line);
        }
    }
    settleUnclustered(loaded);
    membership.requireComplete(line_);
    loaded.description.source =
        section_ == gtspSection ? "GTSPLIB" : "TSPLIB with the clusters of its " + section_;
}

void TsplibSets::settleUnclustered(Loaded& loaded) const
{
    Draft& draft = loaded.project.draft;
    const bool firstIsDepot = depots_.empty()
                              && (section_ == "GVRP_SET_SECTION" || section_ == exclusiveSection
                                  || section_ == "SET_SECTION");
    std::vector<int> dropped;
    std::vector<std::string> depots;
    std::vector<std::string> others;
    for (int index = 0; index < sizeOf(draft.nodes) && !sets_.empty(); ++index) {
        Node& node = draft.nodes[index];
        if (node.cluster != none) {
            continue;
        }
        if (depots_.contains(node.id) || (firstIsDepot && index == 0)) {
            dropped.push_back(index);
            depots.push_back(std::to_string(node.id));
        } else if (section_ == exclusiveSection) {
            node.cluster = sizeOf(draft.clusterNames);
            draft.clusterNames.push_back("node " + std::to_string(node.id));
            others.push_back(std::to_string(node.id));
        } else if (section_ == treeSection && countIsStated_) {
            dropped.push_back(index);
            others.push_back(std::to_string(node.id));
        }
    }
    if (!depots.empty()) {
        loaded.leaveOut("the depot, which is in no cluster (node " + firstFew(depots) + ')');
    }
    if (!others.empty() && section_ == exclusiveSection) {
        loaded.warnings.push_back(
            "a client in no group must be visited, so it is a cluster of its own (node "
            + firstFew(others) + ')');
    } else if (!others.empty()) {
        loaded.leaveOut(counted(sizeOf(others), "node") + " in no cluster (node " + firstFew(others)
                        + ')');
    }
    if (!dropped.empty()) {
        removeNodes(draft, dropped);
    }
}

} // namespace gmst
