#include "core/replay/history.h"

namespace gmst {

Record History::record(int index) const
{
    const PackedRecord& packed = *packed_[index];
    Record record{figures_[index],
                  {},
                  {packed.nodes.begin(), packed.nodes.begin() + packed.chosenCount},
                  packed.best,
                  packed.states};
    for (int end = packed.chosenCount; end < sizeOf(packed.nodes); end += 2) {
        record.edges.push_back({packed.nodes[end], packed.nodes[end + 1]});
    }
    return record;
}

int countIterations(std::span<const Figures> run)
{
    const auto isIteration = [](const Figures& each) { return !each.searching; };
    return static_cast<int>(std::ranges::partition_point(run, isIteration) - run.begin());
}

int countClimb(std::span<const Figures> run)
{
    const auto isClimb = [](const Figures& each) { return !each.isBranch(); };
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
    packed->nodes.reserve(record.chosen.size() + 2 * record.edges.size());
    packed->nodes.insert(packed->nodes.end(), record.chosen.begin(), record.chosen.end());
    for (const Edge edge : record.edges) {
        packed->nodes.push_back(edge.from);
        packed->nodes.push_back(edge.to);
    }
    figures_.push_back(record.figures);
    packed_.push_back(std::move(packed));
}

void History::append(const History& other)
{
    figures_.insert(figures_.end(), other.figures_.begin(), other.figures_.end());
    packed_.insert(packed_.end(), other.packed_.begin(), other.packed_.end());
}

std::map<Edge, double> History::averageEdges(int index) const
{
    // Older records weigh ever less, so a bounded number of them is enough.
    constexpr int mostEdges = 40'000;
    std::map<Edge, double> shares;
    double remaining = 1;
    for (int edges = 0; index >= 0 && remaining > 0.01 && edges < mostEdges; --index) {
        if (figures_[index].isBranch()) {
            continue;
        }
        const double weight = remaining * figures_[index].blend;
        remaining -= weight;
        for (const Edge edge : record(index).edges) {
            shares[undirected(edge)] += weight;
            ++edges;
        }
    }
    for (auto& [edge, share] : shares) {
        share /= 1 - remaining;
    }
    return shares;
}

std::size_t History::bytesOf(const Record& record)
{
    constexpr std::size_t overhead = 2 * sizeof(Figures) + sizeof(PackedRecord) + 80;
    return overhead + sizeof(int) * (record.chosen.size() + 2 * record.edges.size())
           + (record.figures.searching ? record.states->size() : 0);
}

} // namespace gmst
