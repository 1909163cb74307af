#include "core/checker/checker.h"

#include "core/checker/bound.h"
#include "core/checker/cycles.h"
#include "core/checker/endings.h"
#include "core/model/numbers.h"

#include <map>
#include <numeric>
#include <optional>
#include <utility>

namespace gmst::checker {
namespace {

/// The most that putting the rival in a node's place adds to a tree of live arcs. `tails` are those
/// of the arcs into the node.
Exact costOfReplacing(LiveGraph& graph, int node, int rival, const std::vector<int>& tails)
{
    const Instance& instance = graph.instance;
    const auto rise = [&](int end) {
        if (instance.cost(rival, end) == infinity) {
            throw Refusal("a rival lacks an edge of the node that it replaces");
        }
        return graph.unit.up(instance.cost(rival, end)) - graph.unit.down(instance.cost(node, end));
    };
    // A tree enters a node by one arc, or the root by none, and leaves it at most once for each
    // cluster.
    Exact entry = tails.empty() ? Exact() : rise(tails.front());
    for (const int tail : tails) {
        entry = std::max(entry, rise(tail));
    }
    std::map<int, Exact> exits;
    for (const Arc& arc : graph.arcsFrom(node)) {
        if (graph.isLive(arc.head)) {
            Exact& worst = exits[instance.clusterOf(arc.head)];
            worst = std::max(worst, rise(arc.head));
        }
    }
    Exact extra =
        entry + graph.unit.up(instance.prize(node)) - graph.unit.down(instance.prize(rival));
    for (const auto& [cluster, worst] : exits) {
        extra += worst;
    }
    return std::max(Exact(), extra);
}

/// Takes the steps of a proof, one branch after another.
class StepChecker {
public:
    StepChecker(LiveGraph& graph, ProofReader& reader, FirstArcs firstArcs)
        : graph_(graph), reader_(reader), firstArcs_(std::move(firstArcs))
    {
    }

    /// Returns whether a branch is still open.
    bool takeStep()
    {
        const char kind = reader_.letter();
        const bool hasTable = kind == 'E' || kind == 'B';
        if (hasTable) {
            reader_.read(multipliers_, graph_);
        }
        if (firstArcs_) {
            addFirstArcs(hasTable);
        }
        switch (kind) {
        case 'E':
            eliminate();
            return true;
        case 'C':
            testCycles();
            return true;
        case 'D':
            replaceNodes();
            return true;
        case 'S':
            split();
            return true;
        case 'B':
            closeByBound();
            return nextBranch();
        case 'X':
            closeByInspection(graph_);
            return nextBranch();
        default:
            throw Refusal("it is of no known kind");
        }
    }

    /// The most that replacements have added to a tree, in any branch.
    Exact worstLoss() const { return worstLoss_; }

private:
    struct Fork {
        int node;
        std::size_t changeCount;
        Exact loss;
    };

    /// A first step with a table would drop most of them again, so those are never stored.
    void addFirstArcs(bool hasTable)
    {
        const FirstArcs firstArcs = std::exchange(firstArcs_, nullptr);
        if (hasTable) {
            addArcsWithinSlack(graph_, firstArcs, multipliers_);
            return;
        }
        for (int tail = 0; tail < graph_.instance.nodeCount(); ++tail) {
            if (graph_.isLive(tail)) {
                graph_.setArcs(tail, firstArcs(tail));
            }
        }
    }

    int readNode() { return reader_.below(graph_.instance.nodeCount(), "a node"); }

    void eliminate()
    {
        if (const auto bound = boundOf(graph_, multipliers_)) {
            dropCostlyParts(graph_, *bound);
            return;
        }
        for (int node = 0; node < graph_.instance.nodeCount(); ++node) {
            graph_.dropNode(node, Standing::RuledOut);
        }
    }

    /// The test is slow, and a proof can ask for it with one byte, so it is skipped if the graph
    /// has not changed since the last test.
    void testCycles()
    {
        if (testedAt_ != graph_.changeCount()) {
            dropCycleArcs(graph_);
            testedAt_ = graph_.changeCount();
        }
    }

    void closeByBound()
    {
        if (const auto bound = boundOf(graph_, multipliers_);
            bound && bound->value <= graph_.cutoff) {
            throw Refusal("its prices give a bound of " + toText(graph_.unit.amountOf(bound->value))
                          + ", which is not above " + toText(graph_.unit.amountOf(graph_.cutoff)));
        }
    }

    void replaceNodes()
    {
        const Instance& instance = graph_.instance;
        std::vector<std::vector<int>> tails(instance.nodeCount());
        for (int tail = 0; tail < instance.nodeCount(); ++tail) {
            for (const Arc& arc : graph_.arcsFrom(tail)) {
                tails[arc.head].push_back(tail);
            }
        }
        const std::size_t before = graph_.changeCount();
        for (int count = readNode(); count > 0; --count) {
            const int node = readNode();
            const int rival = readNode();
            if (rival == node || instance.clusterOf(rival) != instance.clusterOf(node)
                || graph_.standing(rival) == Standing::Excluded) {
                throw Refusal("a node is replaced by one that is not its rival");
            }
            std::erase_if(tails[node], [this](int tail) { return !graph_.isLive(tail); });
            const bool isEntered = !tails[node].empty() || instance.clusterOf(node) == graph_.root;
            if (graph_.isLive(node) && isEntered) {
                loss_ += costOfReplacing(graph_, node, rival, tails[node]);
            }
            graph_.dropNode(node, Standing::Excluded);
        }
        if (graph_.changeCount() == before) {
            throw Refusal("it replaces no node that is left");
        }
        graph_.dropLooseArcs();
        worstLoss_ = std::max(worstLoss_, loss_);
    }

    /// Goes into the branch with the node, and leaves the one without it for later.
    void split()
    {
        const int node = readNode();
        forks_.push_back({node, graph_.changeCount(), loss_});
        for (const int rival : graph_.instance.members(graph_.instance.clusterOf(node))) {
            if (rival != node) {
                graph_.dropNode(rival, Standing::Excluded);
            }
        }
        // This bounds the depth, and so the memory.
        if (graph_.changeCount() == forks_.back().changeCount) {
            throw Refusal("it splits on a node that has no rival left");
        }
        graph_.dropLooseArcs();
    }

    bool nextBranch()
    {
        if (forks_.empty()) {
            return false;
        }
        graph_.goBackTo(forks_.back().changeCount);
        graph_.dropNode(forks_.back().node, Standing::Excluded);
        graph_.dropLooseArcs();
        loss_ = forks_.back().loss;
        testedAt_.reset();
        forks_.pop_back();
        return true;
    }

    LiveGraph& graph_;
    ProofReader& reader_;
    FirstArcs firstArcs_; ///< Until the first step.
    Multipliers multipliers_;
    std::vector<Fork> forks_;
    std::optional<std::size_t> testedAt_;
    Exact loss_;
    Exact worstLoss_;
};

/// Returns whether the heading lists base prizes.
bool readVersion(ProofReader& reader)
{
    std::string line;
    while (line.size() < std::string_view("GMST proof 1\n").size() && !reader.isAtEnd()) {
        line += reader.letter();
    }
    if (line != "GMST proof 1\n" && line != "GMST proof 2\n") {
        throw Refusal("this is no proof, or one of a later version");
    }
    return line == "GMST proof 2\n";
}

void readSizes(const Instance& instance, ProofReader& reader)
{
    constexpr int any = std::numeric_limits<int>::max();
    const int nodes = reader.below(any, "the number of nodes");
    const int clusters = reader.below(any, "the number of clusters");
    if (nodes != instance.nodeCount() || clusters != instance.clusterCount()) {
        throw Refusal("it is for another instance, of " + std::to_string(nodes) + " nodes in "
                      + std::to_string(clusters) + " clusters");
    }
}

/// The instance with each cluster's base taken off its prizes, and the sum of those bases.
struct Levelled {
    Instance instance;
    double baseTotal;
};

/// A base lies between zero and each prize of its cluster, and is whole. So taking it off is exact,
/// and so is the sum, by the limit on an instance's prizes.
Levelled readBases(const Instance& given, ProofReader& reader)
{
    std::vector<double> bases(given.clusterCount());
    std::ranges::generate(bases, [&] { return static_cast<double>(reader.integer()); });
    Draft draft = given.draft();
    for (Node& node : draft.nodes) {
        const double base = bases[node.cluster];
        if (base < std::min(0.0, node.prize) || base > std::max(0.0, node.prize)) {
            throw Refusal("a base is not between zero and the prizes of its cluster");
        }
        node.prize -= base;
    }
    return {Instance(std::move(draft)), std::accumulate(bases.begin(), bases.end(), 0.0)};
}

/// What a bound on the levelled instance says of the given one.
double boundWithBases(double bound, double baseTotal)
{
    if (baseTotal == 0 || bound == infinity) {
        return bound;
    }
    // The proof's own unit may be too fine to count the bases in.
    constexpr Unit unit{-64};
    return unit.amountOf(unit.down(bound) - unit.up(baseTotal));
}

LiveGraph readGraph(const Instance& instance, ProofReader& reader)
{
    const int root = reader.below(instance.clusterCount(), "the root");
    const Unit unit{reader.exponent()};
    return {instance, root, unit, reader.real()};
}

} // namespace

double provenBound(const Instance& given, ProofSource proof)
{
    std::int64_t step = 0;
    const auto refusalAtStep = [&](const char* cause) {
        return Refusal((step == 0 ? "the heading" : "step " + std::to_string(step)) + ": " + cause);
    };
    try {
        ProofReader reader(std::move(proof));
        const bool hasBases = readVersion(reader);
        readSizes(given, reader);
        const auto [instance, baseTotal] = hasBases ? readBases(given, reader) : Levelled{given, 0};
        LiveGraph graph = readGraph(instance, reader);
        ValueLimits limits(instance);
        StepChecker steps(graph, reader, firstArcsOf(graph, limits));
        for (bool isOpen = true; isOpen;) {
            ++step;
            isOpen = steps.takeStep();
        }
        if (!reader.isAtEnd()) {
            throw Refusal("it closes the last branch, but the file goes on");
        }
        const double bound = limits.leastValueAbove(graph.unit, graph.cutoff - steps.worstLoss());
        return boundWithBases(bound, baseTotal);
    } catch (const Refusal& refusal) {
        throw refusalAtStep(refusal.what());
    } catch (const std::overflow_error&) {
        throw refusalAtStep("a sum is too large");
    }
}

} // namespace gmst::checker
