#include "core/io/tables/node_list.h"

#include "core/io/reading/doubts.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/text.h"
#include "core/model/edits.h"
#include "core/model/numbers.h"

namespace gmst {
namespace {

/// Like "North Total" or "Average of all".
bool mayNameTotal(std::string_view name)
{
    constexpr std::string_view gaps = " :-_()";
    const std::string_view first = name.substr(0, name.find_first_of(gaps));
    name = name.substr(0, name.find_last_not_of(gaps) + 1);
    const std::string_view last = name.substr(name.find_last_of(gaps) + 1);
    return means(first, Word::Total) || (last.data() != first.data() && means(last, Word::Total));
}

struct Sum {
    Point total;
    int count = 0;

    void add(Point position)
    {
        total = {total.x + position.x, total.y + position.y};
        ++count;
    }
    /// Whether it is the sum or the mean, to the digits that it has.
    bool gives(Point position) const
    {
        const auto agrees = [](double written, double value) {
            double unit = 1;
            while (unit > 1e-7 && std::abs(std::remainder(written, unit)) > 1e-9) {
                unit /= 10;
            }
            return std::abs(written - value) <= unit;
        };
        return count > 0 && std::ranges::any_of(std::array{1, count}, [&](int divisor) {
                   return agrees(position.x, total.x / divisor)
                          && agrees(position.y, total.y / divisor);
               });
    }
};

} // namespace

int NodeList::clusterIn(const Row& row, const Roles& roles)
{
    std::string name;
    for (int column = 0; column < sizeOf(roles); ++column) {
        if (roles[column] != Role::Cluster) {
            continue;
        }
        const std::string_view part = row.text(column);
        if (constexpr double largestExact = 9e15;
            std::abs(row.cell(column).number) > largestExact && !hasLongCodes_) {
            hasLongCodes_ = true;
            loaded_.doubt(row.line, "the cluster " + quote(part)
                                        + " is stored as a number, and most programs round one so "
                                          "long; several may have become one");
        }
        if (part.empty()) {
            return none;
        }
        name.append(name.empty() ? "" : clusterJoint).append(part);
    }
    return clusterIn(name);
}

void NodeList::add(Node node, std::string_view id, int line)
{
    draft_.nodes.push_back(std::move(node));
    loaded_.nodeLines.push_back(line);
    ids_.push_back(texts_.keep(id));
}

void NodeList::finish()
{
    if (!isOwn_ && draft_.hasPositions) {
        dropTotals();
    }
    fillDown();
    dropIncomplete();
    if (draft_.nodes.empty()) {
        throw ParseError(0, "the table has no complete row below its header");
    }
    assignIds();
    if (!options_.clustering) {
        clusters_.report();
    }
}

void NodeList::keepOnly(const std::vector<bool>& isKept)
{
    std::vector<int> kept = indicesBelow(sizeOf(isKept));
    std::erase_if(kept, [&](int node) { return !isKept[node]; });
    for (int place = 0; place < sizeOf(kept); ++place) {
        ids_[place] = ids_[kept[place]];
        loaded_.nodeLines[place] = loaded_.nodeLines[kept[place]];
    }
    ids_.resize(kept.size());
    loaded_.nodeLines.resize(kept.size());
    draft_ = extract(draft_, kept);
}

/// A row is a total if it is called so, and holds the sum or the mean of a cluster or of all.
void NodeList::dropTotals()
{
    std::vector<bool> isTotalCluster;
    for (const std::string& name : draft_.clusterNames) {
        isTotalCluster.push_back(mayNameTotal(name));
    }
    std::vector<int> suspects;
    std::vector<Sum> sums(draft_.clusterNames.size() + 1);
    std::vector<int> sizes(sums.size());
    for (int index = 0; index < sizeOf(draft_.nodes); ++index) {
        const Node& node = draft_.nodes[index];
        ++sizes[node.cluster + 1];
        if ((node.cluster != none && isTotalCluster[node.cluster]) || mayNameTotal(node.name)
            || mayNameTotal(ids_[index])) {
            suspects.push_back(index);
        } else if (!std::isnan(node.position.x)) {
            sums.front().add(node.position);
            if (node.cluster != none) {
                sums[node.cluster + 1].add(node.position);
            }
        }
    }
    std::vector<bool> isKept(draft_.nodes.size(), true);
    std::vector<int> dropped;
    Doubt doubt;
    for (const int index : suspects) {
        const Node& node = draft_.nodes[index];
        const bool isAlone = node.cluster == none || sizes[node.cluster + 1] == 1;
        // A cluster's total stands right above it or below it.
        const auto isSummed = [&](int row) {
            return row >= 0 && row < sizeOf(ids_)
                   && sums[draft_.nodes[row].cluster + 1].gives(node.position);
        };
        if ((isAlone && std::isnan(node.position.x)) || sums.front().gives(node.position)
            || std::ranges::any_of(std::array{index - 2, index - 1, index, index + 1}, isSummed)) {
            isKept[index] = false;
            dropped.push_back(loaded_.nodeLines[index]);
        } else if (node.cluster != none
                   && (isTotalCluster[node.cluster]
                           ? isAlone
                           : node.name.starts_with(draft_.clusterNames[node.cluster] + ' '))) {
            doubt.lines.push_back(loaded_.nodeLines[index]);
            doubt.places.push_back(node.position);
            doubt.cause = quote(isAlone ? draft_.clusterNames[node.cluster] : node.name)
                          + " may be a row of totals or averages, and not a site";
        }
    }
    if (!doubt.lines.empty()) {
        loaded_.doubts.push_back(doubt);
    }
    if (!dropped.empty()) {
        loaded_.description.leftOut.push_back("the totals or averages (" + linesAsText(dropped)
                                              + ')');
        keepOnly(isKept);
    }
}

/// A pivot table names each cluster once, in its first row.
void NodeList::fillDown()
{
    const int blanks = draft_.unclusteredCount();
    const int clusters = sizeOf(draft_.clusterNames);
    if (isOwn_ || options_.clustering || options_.skipIncomplete || clusters < 2
        || blanks < clusters || blanks + clusters != sizeOf(ids_)
        || draft_.nodes.front().cluster == none) {
        return;
    }
    loaded_.doubt(loaded_.nodeLines.front(), "each cluster is named in just one row; as written, "
                                             "the rows below it that have no cluster belong to it");
    for (int index = 1; index < sizeOf(ids_); ++index) {
        int& cluster = draft_.nodes[index].cluster;
        cluster = cluster == none ? draft_.nodes[index - 1].cluster : cluster;
    }
}

void NodeList::dropIncomplete()
{
    const std::vector<bool> isNowhere =
        isOwn_ ? std::vector<bool>(ids_.size()) : placeholdersIn(draft_);
    const std::vector<bool> isNoCluster = clusters_.placeholders();
    const bool needsClusters = !options_.clustering && !draft_.clusterNames.empty();
    Doubt doubt{{}, {}, {setting(&ReadOptions::skipIncomplete, true)}};
    const auto textOfPosition = [&](Point at) {
        const auto [first, second] = isOnGlobe(draft_.costKind) ? Point{at.y, at.x} : at;
        return toText(first) + ", " + toText(second);
    };
    std::vector<bool> isKept;
    std::map<std::string, std::string> examples; // The first subject of each fault.
    for (int index = 0; index < sizeOf(draft_.nodes); ++index) {
        const Node& node = draft_.nodes[index];
        const bool hasPosition = !std::isnan(node.position.x);
        std::string fault;
        if (!hasPosition || isNowhere[index]) {
            fault = hasPosition ? " is at " + textOfPosition(node.position)
                                      + ", which often stands for a missing position"
                                : " has no position";
            doubt.mayStand = doubt.mayStand && hasPosition;
        } else if (needsClusters && node.cluster == none && (!isOwn_ || options_.skipIncomplete)) {
            fault = " has no cluster";
        } else if (needsClusters && node.cluster != none && isNoCluster[node.cluster]) {
            fault = " has the cluster " + quote(draft_.clusterNames[node.cluster])
                    + ", which often stands for none";
            doubt.mayStand =
                doubt.mayStand && !means(draft_.clusterNames[node.cluster], Word::Fault);
        }
        isKept.push_back(fault.empty());
        if (!fault.empty()) {
            examples.try_emplace(fault, subjectFor(node));
            doubt.lines.push_back(loaded_.nodeLines[index]);
            doubt.places.insert(doubt.places.end(), hasPosition ? 1 : 0, node.position);
        }
    }
    if (doubt.lines.empty()) {
        return;
    }
    if (!options_.skipIncomplete) {
        doubt.cause =
            (doubt.lines.size() > 1 ? counted(sizeOf(doubt.lines), "row") + " are incomplete: "
                                    : "")
            + firstFew(
                textsOf(examples, [](const auto& each) { return each.second + each.first; }));
        loaded_.doubts.push_back(doubt);
        return;
    }
    std::vector<std::string> lost = draft_.clusterNames;
    keepOnly(isKept);
    const std::set<std::string> left(draft_.clusterNames.begin(), draft_.clusterNames.end());
    std::erase_if(lost, [&](const std::string& name) { return left.contains(name); });
    loaded_.skippedRows = sizeOf(doubt.lines);
    loaded_.leaveOut(counted(loaded_.skippedRows, "incomplete row") + " of "
                     + std::to_string(isKept.size()) + " (" + linesAsText(doubt.lines) + ')'
                     + (lost.empty()
                            ? ", and no whole cluster"
                            : (lost.size() == 1 ? ", and the cluster " : ", and the clusters ")
                                  + joined(textsOf(lost, quote), ", ")));
}

/// Ids that are not all distinct whole numbers are names. So is one like "007".
void NodeList::assignIds()
{
    std::vector<std::int64_t> numbers;
    for (const std::string_view cell : ids_) {
        if (const auto number = parseInteger(cell)) {
            numbers.push_back(*number);
        }
    }
    std::ranges::sort(numbers);
    const auto repeated = std::ranges::adjacent_find(numbers);
    if (repeated != numbers.end()) {
        loaded_.note("the id " + std::to_string(*repeated)
                     + " is repeated, so the nodes are numbered from 1 in their order");
    }
    const bool areUsable = numbers.size() == ids_.size() && repeated == numbers.end();
    const bool hasZeros = std::ranges::any_of(
        ids_, [](std::string_view id) { return id.size() > 1 && id[0] == '0' && id[1] != '.'; });
    for (int index = 0; index < sizeOf(ids_); ++index) {
        Node& node = draft_.nodes[index];
        node.id = areUsable ? parseInteger(ids_[index]).value_or(0) : index + 1;
        if (node.name.empty() && (!areUsable || hasZeros)) {
            node.name = nameIn(ids_[index]);
        }
    }
}

} // namespace gmst
