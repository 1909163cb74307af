#include "core/checker/checker.h"

#include "core/checker/bound.h"
#include "core/checker/cycles.h"
#include "core/checker/endings.h"
#include "core/model/numbers.h"

#include <map>
#include <optional>

namespace gmst::checker {
namespace {

/// The most that putting the rival in a node's place adds to a tree of live arcs. `tails` are those
/// of the arcs into the node.
Exact costOfReplacing(Field& field, int node, int rival, const std::vector<int>& tails)
{
    const Instance& instance = field.instance;
    const auto rise = [&](int end) {
        if (instance.cost(rival, end) == infinity) {
            throw Refusal("a rival lacks an edge of the node that it replaces");
        }
        return field.unit.up(instance.cost(rival, end)) - field.unit.down(instance.cost(node, end));
    };
    // A tree enters a node by one arc, or the root by none, and leaves it at most once for each
    // cluster.
    Exact entry = tails.empty() ? Exact() : rise(tails.front());
    for (const int tail : tails) {
        entry = std::max(entry, rise(tail));
    }
    std::map<int, Exact> exits;
    for (const Arc& arc : field.arcsFrom(node)) {
        if (field.isLive(arc.head)) {
            Exact& worst = exits[instance.clusterOf(arc.head)];
            worst = std::max(worst, rise(arc.head));
        }
    }
    Exact extra =
        entry + field.unit.up(instance.prize(node)) - field.unit.down(instance.prize(rival));
    for (const auto& [cluster, worst] : exits) {
        extra = extra + worst;
    }
    return std::max(Exact(), extra);
}

/// Takes the steps of a proof, one branch after another.
class Walk {
public:
    Walk(Field& field, Reader& reader) : field_(field), reader_(reader) {}

    /// Returns whether a branch is still open.
    bool takeStep()
    {
        switch (reader_.letter()) {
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
            closeByInspection(field_);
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
        std::size_t moment;
        Exact loss;
    };

    std::optional<Bound> readBound()
    {
        reader_.read(table_, field_);
        return boundOf(field_, table_);
    }

    int readNode() { return reader_.below(field_.instance.nodeCount(), "a node"); }

    void eliminate()
    {
        if (const auto bound = readBound()) {
            dropCostlyParts(field_, *bound);
            return;
        }
        for (int node = 0; node < field_.instance.nodeCount(); ++node) {
            field_.dropNode(node, Standing::RuledOut);
        }
    }

    /// The test is slow, and a letter asks for it, so it is not repeated on the same field.
    void testCycles()
    {
        if (testedAt_ != field_.moment()) {
            dropCycleArcs(field_);
            testedAt_ = field_.moment();
        }
    }

    void closeByBound()
    {
        if (const auto bound = readBound(); bound && bound->value <= field_.cutoff) {
            throw Refusal("its prices give a bound of " + toText(field_.unit.amountOf(bound->value))
                          + ", which is not above " + toText(field_.unit.amountOf(field_.cutoff)));
        }
    }

    void replaceNodes()
    {
        const Instance& instance = field_.instance;
        std::vector<std::vector<int>> tails(instance.nodeCount());
        for (int tail = 0; tail < instance.nodeCount(); ++tail) {
            for (const Arc& arc : field_.arcsFrom(tail)) {
                tails[arc.head].push_back(tail);
            }
        }
        const std::size_t before = field_.moment();
        for (int count = readNode(); count > 0; --count) {
            const int node = readNode();
            const int rival = readNode();
            if (rival == node || instance.clusterOf(rival) != instance.clusterOf(node)
                || field_.standing(rival) == Standing::Excluded) {
                throw Refusal("a node is replaced by one that is not its rival");
            }
            std::erase_if(tails[node], [this](int tail) { return !field_.isLive(tail); });
            const bool isEntered = !tails[node].empty() || instance.clusterOf(node) == field_.root;
            if (field_.isLive(node) && isEntered) {
                loss_ = loss_ + costOfReplacing(field_, node, rival, tails[node]);
            }
            field_.dropNode(node, Standing::Excluded);
        }
        if (field_.moment() == before) {
            throw Refusal("it replaces no node that is left");
        }
        field_.dropLooseArcs();
        worstLoss_ = std::max(worstLoss_, loss_);
    }

    /// Goes into the branch with the node, and leaves the one without it for later.
    void split()
    {
        const int node = readNode();
        forks_.push_back({node, field_.moment(), loss_});
        for (const int rival : field_.instance.members(field_.instance.clusterOf(node))) {
            if (rival != node) {
                field_.dropNode(rival, Standing::Excluded);
            }
        }
        // This bounds the depth, and so the memory.
        if (field_.moment() == forks_.back().moment) {
            throw Refusal("it splits on a node that has no rival left");
        }
        field_.dropLooseArcs();
    }

    bool nextBranch()
    {
        if (forks_.empty()) {
            return false;
        }
        field_.goBackTo(forks_.back().moment);
        field_.dropNode(forks_.back().node, Standing::Excluded);
        field_.dropLooseArcs();
        loss_ = forks_.back().loss;
        testedAt_.reset();
        forks_.pop_back();
        return true;
    }

    Field& field_;
    Reader& reader_;
    Table table_;
    std::vector<Fork> forks_;
    std::optional<std::size_t> testedAt_;
    Exact loss_;
    Exact worstLoss_;
};

Field readHeading(const Instance& instance, Reader& reader)
{
    for (const char expected : std::string_view("GMST proof 1\n")) {
        if (reader.isAtEnd() || reader.letter() != expected) {
            throw Refusal("this is no proof, or one of a later version");
        }
    }
    constexpr int any = std::numeric_limits<int>::max();
    const int nodes = reader.below(any, "the number of nodes");
    const int clusters = reader.below(any, "the number of clusters");
    if (nodes != instance.nodeCount() || clusters != instance.clusterCount()) {
        throw Refusal("it is for another instance, of " + std::to_string(nodes) + " nodes in "
                      + std::to_string(clusters) + " clusters");
    }
    const int root = reader.below(clusters, "the root");
    const Unit unit{reader.exponent()};
    return {instance, root, unit, reader.real()};
}

} // namespace

double provenBound(const Instance& instance, Source proof)
{
    std::int64_t step = 0;
    try {
        Reader reader(std::move(proof));
        Field field = readHeading(instance, reader);
        addUsefulArcs(field);
        Walk walk(field, reader);
        for (bool isOpen = true; isOpen;) {
            ++step;
            isOpen = walk.takeStep();
        }
        if (!reader.isAtEnd()) {
            throw Refusal("it closes the last branch, but the file goes on");
        }
        field.goBackTo(0);
        return leastValueAbove(field, field.cutoff - walk.worstLoss());
    } catch (const Refusal& refusal) {
        throw Refusal((step == 0 ? "the heading" : "step " + std::to_string(step)) + ": "
                      + refusal.what());
    }
}

} // namespace gmst::checker
