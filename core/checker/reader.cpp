#include "core/checker/reader.h"

namespace gmst::checker {

bool ProofReader::isAtEnd()
{
    if (rest_.empty()) {
        rest_ = source_();
    }
    return rest_.empty();
}

char ProofReader::letter()
{
    if (isAtEnd()) {
        throw Refusal("the file ends before the proof does");
    }
    const char first = rest_.front();
    rest_.remove_prefix(1);
    return first;
}

/// Seven bits a byte, the lowest first. The top bit says that more follow.
std::uint64_t ProofReader::natural()
{
    std::uint64_t value = 0;
    for (int shift = 0; shift < 56; shift += 7) {
        const std::uint64_t byte = static_cast<unsigned char>(letter());
        value |= (byte & 0x7FU) << shift;
        if (byte < 0x80) {
            return value;
        }
    }
    throw Refusal("a number has more than eight bytes");
}

/// 0, -1, 1, -2 and so on are written as 0, 1, 2, 3.
std::int64_t ProofReader::integer()
{
    const auto code = static_cast<std::int64_t>(natural());
    return (code >> 1) ^ -(code & 1);
}

int ProofReader::below(int count, const char* what)
{
    const std::uint64_t value = natural();
    if (value >= static_cast<std::uint64_t>(count)) {
        throw Refusal(std::string(what) + " is out of range: " + std::to_string(value));
    }
    return static_cast<int>(value);
}

/// The range is limited so that 2^125 units still fit in a double.
int ProofReader::exponent()
{
    const std::int64_t value = integer();
    if (value < -1200 || value > 200) {
        throw Refusal("an exponent is out of range");
    }
    return static_cast<int>(value);
}

double ProofReader::real()
{
    std::uint64_t bits = 0;
    for (int shift = 0; shift < 64; shift += 8) {
        bits |= std::uint64_t{static_cast<unsigned char>(letter())} << shift;
    }
    const auto value = std::bit_cast<double>(bits);
    if (!std::isfinite(value)) {
        throw Refusal("a number is not finite");
    }
    return value;
}

void ProofReader::read(Multipliers& multipliers, const LiveGraph& graph)
{
    // Prices finer than the unit are rounded down to it. That makes other prices, as valid as any.
    const int shift = exponent() - graph.unit.exponent;
    multipliers.shift = std::max(0, shift);
    multipliers.prices.resize(graph.instance.nodeCount());
    for (std::vector<Price>& prices : multipliers.prices) {
        prices.clear();
    }
    for (int cluster = 0; cluster < graph.instance.clusterCount(); ++cluster) {
        readPrices(multipliers, graph, cluster, std::clamp(-shift, 0, 63));
    }
    readSets(multipliers, graph);
}

void ProofReader::readPrices(Multipliers& multipliers, const LiveGraph& graph, int cluster,
                             int coarsening)
{
    const std::vector<int>& members = graph.instance.members(cluster);
    const int clusters = graph.instance.clusterCount();
    std::vector<Price> row(below(mostPricesAtNode + 1, "the number of parcels"));
    int commodity = -1;
    for (Price& price : row) {
        commodity += 1 + below(clusters - commodity - 1, "a parcel");
        price = {commodity, 0};
    }
    int member = -1;
    for (int count = below(sizeOf(members) + 1, "the number of nodes"); count > 0; --count) {
        member += 1 + below(sizeOf(members) - member - 1, "a node");
        for (Price& price : row) {
            price.amount += integer();
            if (price.amount < 0 || price.amount >> priceBits != 0) {
                throw Refusal("a price is out of range");
            }
            if (price.amount > 0 && price.commodity != cluster) {
                multipliers.prices[members[member]].push_back(
                    {price.commodity, price.amount >> coarsening});
            }
        }
    }
}

void ProofReader::readSets(Multipliers& multipliers, const LiveGraph& graph)
{
    const int clusters = graph.instance.clusterCount();
    const int count = clusters + below(clusters + 1, "the number of sets");
    multipliers.parents.clear();
    multipliers.payments.clear();
    std::vector<char> isFilled(count);
    for (int set = 0; set < count; ++set) {
        const int distance = below(count - set, "a set's parent");
        const double payment = real();
        if (distance > 0 && (set == graph.root || set + distance < clusters)) {
            throw Refusal("a set holds the root, or a cluster holds a set");
        }
        if (set >= clusters && (!isFilled[set] || payment < 0)) {
            throw Refusal("a set is empty, or its payment is below zero");
        }
        isFilled[set + distance] = 1;
        multipliers.parents.push_back(distance > 0 ? set + distance : none);
        multipliers.payments.push_back(graph.unit.down(payment));
    }
}

} // namespace gmst::checker
