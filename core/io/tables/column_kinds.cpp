#include "core/io/tables/column_kinds.h"

#include "core/io/text/angles.h"
#include "core/io/text/number_style.h"
#include "core/model/numbers.h"

#include <map>
#include <set>

namespace gmst {
namespace {

bool mostAreSingle(int singles, int clusters)
{
    constexpr int fewestToTell = 4;
    constexpr double suspectShare = 0.75;
    return clusters >= fewestToTell && singles >= suspectShare * clusters;
}

/// Whether they are at least this share of the whole numbers from 0 or 1 up to their largest.
bool fillTheirRange(const std::set<std::string_view>& cells, double share)
{
    std::set<std::int64_t> numbers;
    for (const std::string_view cell : cells) {
        numbers.insert(parseInteger(cell).value_or(-1));
    }
    return !numbers.empty() && (*numbers.begin() == 0 || *numbers.begin() == 1)
           && sizeOf(numbers)
                  >= share * static_cast<double>(*numbers.rbegin() - *numbers.begin() + 1);
}

} // namespace

bool nearlyAllAlone(const Draft& draft)
{
    const auto members = draft.members();
    return mostAreSingle(static_cast<int>(std::ranges::count(members, 1, sizeOf<std::vector<int>>)),
                         sizeOf(members));
}

bool nearlyAllAlone(const Column& cells)
{
    std::map<std::string_view, int> sizes;
    for (const std::string_view cell : cells) {
        ++sizes[cell];
    }
    const auto singles =
        std::ranges::count_if(sizes, [](const auto& each) { return each.second == 1; });
    return mostAreSingle(static_cast<int>(singles), sizeOf(sizes));
}

int distinctCount(const Column& cells)
{
    return sizeOf(std::set(cells.begin(), cells.end()));
}

bool holdsOnlyNumbers(const Column& cells)
{
    return std::ranges::all_of(cells, looksNumeric);
}

bool holdsFractions(const Column& cells)
{
    return std::ranges::any_of(
        cells, [](std::string_view cell) { return !parseInteger(cell) && looksNumeric(cell); });
}

bool holdsAngles(const Column& cells)
{
    return !cells.empty() && std::ranges::all_of(cells, [](std::string_view cell) {
        return parseAngle(cell).value_or(Angle{}).isMarked;
    });
}

bool mayBeDegrees(const Column& cells)
{
    constexpr std::size_t fewestDecimals = 2;
    double largest = 0;
    int fine = 0;
    for (const std::string_view cell : cells) {
        const auto angle = parseAngle(cell);
        if (!angle) {
            return false;
        }
        largest = std::max(largest, std::abs(angle->degrees));
        const std::size_t mark = std::min(cell.size(), cell.find_first_of(".,"));
        const bool hasDecimals =
            cell.size() > mark + fewestDecimals && angle->degrees != std::floor(angle->degrees);
        fine += angle->isMarked || hasDecimals ? 1 : 0;
    }
    return largest > 1 && largest <= 180 && 2 * fine > sizeOf(cells);
}

bool countsUp(const Column& cells)
{
    if (cells.size() < 3) {
        return false;
    }
    std::int64_t expected = parseInteger(cells.front()).value_or(0);
    return std::ranges::all_of(
        cells, [&](std::string_view cell) { return parseInteger(cell) == expected++; });
}

bool standsInBlocks(const Column& cells)
{
    Column blocks;
    std::ranges::unique_copy(cells, std::back_inserter(blocks));
    return sizeOf(blocks) == distinctCount(cells);
}

bool mayBeClusters(const Column& cells)
{
    const int distinct = distinctCount(cells);
    return distinct > 1 && distinct < sizeOf(cells) && std::ranges::count(cells, "") == 0
           && !holdsFractions(cells) && !nearlyAllAlone(cells);
}

bool arePlainlyClusters(const Column& cells)
{
    return mayBeClusters(cells)
           && (!holdsOnlyNumbers(cells) || fillTheirRange({cells.begin(), cells.end()}, 1));
}

bool lookLikeEdges(const Column& from, const Column& to, const Column& third)
{
    constexpr int fewestEdges = 4;
    if (sizeOf(from) < fewestEdges || holdsFractions(from) || holdsFractions(to)
        || !holdsOnlyNumbers(third)) {
        return false;
    }
    std::set<std::pair<std::string_view, std::string_view>> pairs;
    bool ascending = true;
    for (std::size_t row = 0; row < from.size(); ++row) {
        if (from[row] == to[row] || !pairs.emplace(from[row], to[row]).second) {
            return false;
        }
        ascending = ascending && parseInteger(from[row]) < parseInteger(to[row]);
    }
    // The ends of edges are drawn from one stock of nodes.
    std::set<std::string_view> nodes(from.begin(), from.end());
    nodes.insert(to.begin(), to.end());
    const int shared = distinctCount(from) + distinctCount(to) - sizeOf(nodes);
    constexpr int nodesPerShared = 4;
    if (shared * nodesPerShared < sizeOf(nodes)) {
        return false;
    }
    if (!third.empty() && (holdsFractions(third) || nearlyAllAlone(third))) {
        return true;
    }
    // They could be points too, so it takes the order in which programs list edges.
    constexpr double leastShareOfNumbersUsed = 0.8;
    constexpr int fewestToShowAnOrder = 6;
    const bool bothWays = std::ranges::all_of(
        pairs, [&](const auto& pair) { return pairs.contains({pair.second, pair.first}); });
    const bool ordered = ascending || bothWays
                         || (!third.empty() && !arePlainlyClusters(third) && standsInBlocks(from));
    return ordered && sizeOf(from) >= fewestToShowAnOrder
           && fillTheirRange(nodes, leastShareOfNumbersUsed);
}

} // namespace gmst
