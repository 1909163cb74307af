#include "core/replay/history.h"

#include <set>

namespace gmst {
namespace {

bool fitsShortNumbers(const Record& record)
{
    return record.states->size() <= std::numeric_limits<std::uint16_t>::max();
}

template <class Number> std::vector<Number> packedNodes(const Record& record)
{
    std::vector<Number> nodes;
    nodes.reserve(record.chosen.size() + 2 * record.edges.size());
    nodes.insert(nodes.end(), record.chosen.begin(), record.chosen.end());
    for (const Edge edge : record.edges) {
        nodes.insert(nodes.end(), {static_cast<Number>(edge.from), static_cast<Number>(edge.to)});
    }
    return nodes;
}

} // namespace

Record History::record(int index) const
{
    const PackedRecord& packed = *packed_[index];
    Record record{figures_[index], {}, {}, packed.best, packed.states};
    const auto unpack = [&](const auto& nodes) {
        record.chosen.assign(nodes.begin(), nodes.begin() + packed_[index]->chosenCount);
        for (int end = sizeOf(record.chosen); end < sizeOf(nodes); end += 2) {
            record.edges.push_back({nodes[end], nodes[end + 1]});
        }
    };
    while (index > 0 && figures_[index].patched) {
        --index;
    }
    std::visit(unpack, packed_[index]->nodes);
    return record;
}

int countIterations(std::span<const Figures> run)
{
    return static_cast<int>(std::ranges::partition_point(run, &Figures::isIteration) - run.begin());
}

int countClimb(std::span<const Figures> run)
{
    const auto isClimb = [](const Figures& each) { return each.branch.id == 0; };
    return static_cast<int>(std::ranges::partition_point(run, isClimb) - run.begin());
}

int History::indexOfBranch(std::int64_t id) const
{
    const auto found = std::ranges::lower_bound(figures_, id, {},
                                                [](const Figures& each) { return each.branch.id; });
    const bool isKept = id > 0 && found != figures_.end() && found->branch.id == id;
    return isKept ? static_cast<int>(found - figures_.begin()) : none;
}

std::optional<std::vector<Decision>> History::pathTo(int index) const
{
    std::vector<Decision> path;
    while (figures_[index].branch.parent > 0) {
        path.push_back(figures_[index].branch.decision);
        index = indexOfBranch(figures_[index].branch.parent);
        if (index == none) {
            return std::nullopt;
        }
    }
    std::ranges::reverse(path);
    return path;
}

void History::append(const Record& record)
{
    auto packed = std::make_shared<PackedRecord>(
        PackedRecord{{}, sizeOf(record.chosen), record.best, record.states});
    if (fitsShortNumbers(record)) {
        packed->nodes = packedNodes<std::uint16_t>(record);
    } else {
        packed->nodes = packedNodes<int>(record);
    }
    dropEnding();
    packed_.push_back(std::move(packed));
    figures_.push_back(record.figures);
}

void History::append(const History& other)
{
    if (other.size() > 0) {
        dropEnding();
    }
    packed_.insert(packed_.end(), other.packed_.begin(), other.packed_.end());
    figures_.insert(figures_.end(), other.figures_.begin(), other.figures_.end());
}

void History::dropEnding()
{
    if (hasEnding()) {
        figures_.pop_back();
    }
    packed_.resize(figures_.size()); // It is also longer after an append that ran out of memory.
}

Blend History::blendAt(int index, std::optional<double> share) const
{
    // Older records weigh ever less, so a bounded number of them is enough.
    constexpr int mostEdges = 20'000;
    Blend uses;
    double remaining = 1;
    for (index = std::min(index, climbCount() - 1);
         index >= 0 && remaining > 0.01 && sizeOf(uses) < mostEdges; --index) {
        if (figures_[index].ending || figures_[index].patched) {
            continue;
        }
        const double weight = remaining * share.value_or(figures_[index].blend);
        remaining -= weight;
        for (const Edge edge : record(index).edges) {
            uses.emplace_back(undirected(edge), weight);
        }
    }
    std::ranges::sort(uses, {}, &Blend::value_type::first);
    Blend blend;
    for (const auto& [edge, weight] : uses) {
        if (blend.empty() || blend.back().first != edge) {
            blend.emplace_back(edge, 0);
        }
        blend.back().second += weight / (1 - remaining);
    }
    return blend;
}

double History::turnoverAt(int index) const
{
    constexpr int window = 8;
    const int first = std::max(0, index - window);
    int newEdges = 0;
    std::set<Edge> before;
    for (int place = first; place <= index; ++place) {
        std::set<Edge> edges;
        for (const Edge edge : record(place).edges) {
            edges.insert(undirected(edge));
            newEdges += place > first && !before.contains(undirected(edge)) ? 1 : 0;
        }
        before = std::move(edges);
    }
    return 1.0 * newEdges / window;
}

std::size_t History::bytesOf(const Record& record)
{
    constexpr std::size_t overhead = 2 * sizeof(Figures) + sizeof(PackedRecord) + 80;
    const std::size_t bytesEach = fitsShortNumbers(record) ? sizeof(std::uint16_t) : sizeof(int);
    return overhead + bytesEach * (record.chosen.size() + 2 * record.edges.size())
           + (record.figures.searching && !record.figures.patched ? record.states->size() : 0)
           + (record.figures.betterTree ? (sizeof(int) + sizeof(Edge)) * record.best->nodes.size()
                                        : 0);
}

} // namespace gmst
