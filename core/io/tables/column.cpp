#include "core/io/tables/column.h"

#include "core/io/tables/places.h"
#include "core/io/tables/vocabulary.h"
#include "core/io/text/angles.h"
#include "core/io/text/number_style.h"
#include "core/model/numbers.h"

#include <set>
#include <unordered_map>

namespace gmst {
namespace {

/// Whether they are at least this share of the whole numbers from 0 or 1 up to their largest.
bool fillTheirRange(const std::set<std::string_view>& cells, double share)
{
    std::set<std::int64_t> numbers;
    for (const std::string_view cell : cells) {
        if (!cell.empty()) {
            numbers.insert(parseInteger(cell).value_or(-1));
        }
    }
    return !numbers.empty() && (*numbers.begin() == 0 || *numbers.begin() == 1)
           && sizeOf(numbers)
                  >= share * static_cast<double>(*numbers.rbegin() - *numbers.begin() + 1);
}

} // namespace

Column::Column(std::vector<std::string_view> texts) : cells(std::move(texts))
{
    std::unordered_map<std::string_view, int> sizes;
    for (std::string_view& cell : cells) {
        const auto angle = parseAngle(cell);
        if (looksNumeric(cell)) {
            const bool hasFraction = std::fmod(parseNumber(cell).value_or(0.5), 1) != 0;
            const bool isFine = cell.size() - std::min(cell.size(), cell.find_first_of(".,")) > 2;
            ++numbers;
            fractions += hasFraction ? 1 : 0;
            degrees += hasFraction && isFine && angle && std::abs(angle->degrees) <= 360 ? 1 : 0;
            negatives += cell.starts_with('-') ? 1 : 0;
        } else if (cell.empty() || means(cell, Word::Missing) || means(cell, Word::Fault)) {
            cell = {};
            continue;
        } else if (angle && angle->isMarked) {
            ++degrees;
        } else if (const auto place = parsePlace(cell)) {
            places += place->isMarked ? 1 : 0;
        }
        ++filled;
        ++sizes[cell];
    }
    distinct = sizeOf(sizes);
    for (const auto& [value, size] : sizes) {
        singles += size == 1 ? 1 : 0;
        chance += size * (size - 1.0) / std::max(1.0, filled * (filled - 1.0));
    }
}

bool Column::countsUp() const
{
    std::int64_t expected = cells.empty() ? 0 : parseInteger(cells.front()).value_or(0);
    return cells.size() >= 3 && std::ranges::all_of(cells, [&](std::string_view cell) {
               return parseInteger(cell) == expected++;
           });
}

bool Column::standsInBlocks() const
{
    std::vector<std::string_view> blocks;
    std::ranges::unique_copy(cells, std::back_inserter(blocks));
    return sizeOf(blocks) == distinct;
}

bool Column::mayBeClusters() const
{
    return distinct > 1 && distinct < filled && 2 * filled > sizeOf(cells)
           && 2 * (fractions + degrees + places) < filled && !nearlyAllAlone(singles, distinct);
}

bool Column::arePlainlyClusters() const
{
    return mayBeClusters() && (numbers < filled || fillTheirRange({cells.begin(), cells.end()}, 1));
}

bool nearlyAllAlone(int singles, int clusters)
{
    constexpr int fewestToTell = 4;
    constexpr double suspectShare = 0.75;
    return clusters >= fewestToTell && singles >= suspectShare * clusters;
}

bool nearlyAllAlone(const Draft& draft)
{
    const auto members = draft.members();
    return nearlyAllAlone(
        static_cast<int>(std::ranges::count(members, 1, sizeOf<std::vector<int>>)),
        sizeOf(members));
}

bool lookLikeEdges(const Column& from, const Column& to)
{
    constexpr int fewestEdges = 4;
    constexpr double leastShareOfNumbersUsed = 0.8;
    std::set<std::pair<std::string_view, std::string_view>> edges;
    for (std::size_t row = 0; row < std::min(from.cells.size(), to.cells.size()); ++row) {
        if (from.cells[row] != to.cells[row]) {
            edges.emplace(from.cells[row], to.cells[row]);
        }
    }
    // The ends of edges are drawn from one stock of nodes, which count from 0 or 1.
    std::set<std::string_view> nodes(from.cells.begin(), from.cells.end());
    nodes.insert(to.cells.begin(), to.cells.end());
    const int shared = from.distinct + to.distinct - sizeOf(nodes);
    return from.filled >= fewestEdges && edges.size() == from.cells.size() && !from.countsUp()
           && 4 * shared >= sizeOf(nodes) && from.fractions + to.fractions == 0
           && fillTheirRange(nodes, leastShareOfNumbersUsed);
}

} // namespace gmst
