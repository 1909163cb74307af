#include "core/proof/encoding.h"

#include <array>
#include <bit>
#include <utility>

namespace gmst::proof {
namespace {

constexpr int mostBytesOfNumber = 8;

char* putNaturalAt(char* place, std::uint64_t value)
{
    for (; value >= 0x80; value >>= 7U) {
        *place++ = static_cast<char>(value | 0x80U);
    }
    *place++ = static_cast<char>(value);
    return place;
}

std::uint64_t asNatural(std::int64_t value)
{
    return static_cast<std::uint64_t>(value < 0 ? -2 * value - 1 : 2 * value);
}

void putReal(std::string& bytes, double value)
{
    for (int shift = 0; shift < 64; shift += 8) {
        bytes += static_cast<char>(std::bit_cast<std::uint64_t>(value) >> shift);
    }
}

float largestPriceOf(const Multipliers& multipliers)
{
    // Floats that are not negative are ordered as their bits are, and integers' maxima are
    // vectorised.
    std::int32_t largest = 0;
    const int width = multipliers.prices.width();
    for (const int node : multipliers.graph->liveNodes) {
        for (const float price : std::span(multipliers.prices[node], width)) {
            largest = std::max(largest, std::bit_cast<std::int32_t>(price));
        }
    }
    return std::bit_cast<float>(largest);
}

/// The exponent of the coarsest unit of which all prices are multiples, within the format's 50
/// bits. Those bits cut short only a price under a ten-millionth of the largest, and it loses under
/// 1e-15 of the largest.
int exponentOf(const Multipliers& multipliers, double largest)
{
    const PriceTable& prices = multipliers.prices;
    if (largest == 0) {
        return 0;
    }
    const int finest = std::ilogb(largest) - 49;
    const double scale = std::ldexp(1.0, -finest);
    std::int64_t bitsInUse = 0;
    for (const int node : multipliers.graph->liveNodes) {
        for (int column = 0; column < prices.width(); ++column) {
            bitsInUse |= static_cast<std::int64_t>(scale * prices[node][column]);
        }
    }
    return finest + std::countr_zero(static_cast<std::uint64_t>(bitsInUse));
}

/// The commodities that have a price at a live node of the cluster, in order, each with its column.
std::vector<std::pair<int, int>> commoditiesIn(int cluster, const std::vector<int>& live,
                                               const Multipliers& multipliers)
{
    std::vector<std::pair<int, int>> commodities;
    for (int column = 0; column < multipliers.prices.width(); ++column) {
        const int commodity = multipliers.layout->owners[cluster][column];
        const auto isPriced = [&](int node) { return multipliers.at(node)[column] > 0; };
        if (commodity != none && std::ranges::any_of(live, isPriced)) {
            commodities.emplace_back(commodity, column);
        }
    }
    std::ranges::sort(commodities);
    return commodities;
}

void putPrices(std::string& bytes, const std::vector<int>& members, int cluster,
               const Multipliers& multipliers, double scale)
{
    std::vector<int> live = members;
    std::erase_if(live, [&](int node) { return multipliers.graph->standIn(node) == none; });
    const auto commodities = commoditiesIn(cluster, live, multipliers);
    const std::size_t start = bytes.size();
    bytes.resize(start + mostBytesOfNumber * (2 + live.size()) * (1 + commodities.size()));
    char* place = putNaturalAt(&bytes[start], commodities.size());
    int next = 0;
    for (const auto& [commodity, column] : commodities) {
        place = putNaturalAt(place, commodity - next);
        next = commodity + 1;
    }
    place = putNaturalAt(place, live.size());
    std::vector<std::int64_t> before(commodities.size());
    int skipped = 0;
    for (const int node : members) {
        if (multipliers.graph->standIn(node) == none) {
            ++skipped;
            continue;
        }
        place = putNaturalAt(place, std::exchange(skipped, 0));
        const float* prices = multipliers.at(node);
        for (std::size_t index = 0; index < before.size(); ++index) {
            const auto amount =
                static_cast<std::int64_t>(scale * prices[commodities[index].second]);
            place = putNaturalAt(place, asNatural(amount - std::exchange(before[index], amount)));
        }
    }
    bytes.resize(place - bytes.data());
}

void putSets(std::string& bytes, const ClusterSets& sets, int clusters)
{
    putNatural(bytes, sets.parents.size() - clusters);
    for (int set = 0; set < sizeOf(sets.parents); ++set) {
        putNatural(bytes, sets.parents[set] == none ? 0 : sets.parents[set] - set);
        putReal(bytes, sets.payments[set]);
    }
}

} // namespace

void putNatural(std::string& bytes, std::uint64_t value)
{
    std::array<char, mostBytesOfNumber> digits{};
    bytes.append(digits.data(), putNaturalAt(digits.data(), value));
}

std::string headingOf(const Levelling& levelling, int root, double cutoff, double largest)
{
    const Instance& instance = *levelling.given();
    std::string bytes = levelling.changesNothing() ? "GMST proof 1\n" : "GMST proof 2\n";
    putNatural(bytes, instance.nodeCount());
    putNatural(bytes, instance.clusterCount());
    if (!levelling.changesNothing()) {
        for (const double base : instance.basePrizes()) {
            putNatural(bytes, asNatural(static_cast<std::int64_t>(base)));
        }
    }
    putNatural(bytes, root);
    // The checker's integers have 124 bits. Its largest sum is over the clusters, of a gap that is
    // a sum over the clusters and their commodities.
    const double clusters = instance.clusterCount();
    int bits = 0;
    std::frexp(clusters
                   * (std::abs(cutoff)
                      + clusters * (4 + std::min<double>(clusters, widestLayout)) * largest),
               &bits);
    putNatural(bytes, asNatural(bits - 123));
    putReal(bytes, cutoff);
    return bytes;
}

void Multipliers::take(const Ascent& ascent)
{
    graph = ascent.graph();
    layout = ascent.layout();
    prices = ascent.pricing().prices;
    sets = ascent.solved().sets();
}

EncodedTable tableOf(const Instance& instance, const Multipliers& multipliers)
{
    const double largest = largestPriceOf(multipliers);
    const int exponent = exponentOf(multipliers, largest);
    std::string bytes;
    putNatural(bytes, asNatural(exponent));
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        putPrices(bytes, instance.members(cluster), cluster, multipliers,
                  std::ldexp(1.0, -exponent));
    }
    putSets(bytes, multipliers.sets, instance.clusterCount());
    return {std::move(bytes), largest};
}

EncodedTable trivialTable(const Instance& instance)
{
    // The exponent, and for each cluster no commodities and no nodes.
    std::string bytes(1 + 2 * static_cast<std::size_t>(instance.clusterCount()), '\0');
    ClusterSets sets;
    for (int cluster = 0; cluster < instance.clusterCount(); ++cluster) {
        sets.parents.push_back(none);
        sets.payments.push_back(-instance.largestPrize(cluster));
    }
    putSets(bytes, sets, instance.clusterCount());
    return {bytes};
}

} // namespace gmst::proof
