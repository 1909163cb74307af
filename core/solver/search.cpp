#include "core/solver/search.h"

#include "core/model/threads.h"
#include "core/solver/branch_worker.h"
#include "core/solver/heuristics/crossing.h"
#include "core/solver/heuristics/relative_gap.h"
#include "core/solver/patch_solver.h"
#include "core/solver/patching.h"

#include <condition_variable>
#include <mutex>
#include <set>
#include <utility>

namespace gmst {
namespace {

/// Checking the budget walks all open branches, so it skips one branch for each so many of them.
constexpr std::size_t openBranchesPerSkip = 100;

/// Thrown to end a thread's work at the iteration limit, or when another thread has ended.
struct Halted : std::exception {};

/// The open branches and the best tree, shared by the threads.
/// A thread dives until a branch closes, then takes the open branch with the least bound.
/// Under the smoothed climb it always takes that one.
class Search {
public:
    Search(const Solver& solver, const Stop& stop, const RecordSink& sink, Climb climb,
           std::size_t memoryBudget)
        : memoryBudget_(memoryBudget), solver_(solver), problem_(*solver.problem()), stop_(stop),
          sink_(sink), levelling_(solver.levelling()), start_(solver.levelledResult()),
          whole_{solver.ascent().graph(),
                 std::make_shared<WarmStart>(solver.ascent().warmStart()),
                 {},
                 start_.lowerBound,
                 0,
                 climb,
                 solver.ascent().witness()},
          best_(std::make_shared<Tree>(start_.tree)), upperBound_(best_->value),
          iterations_(start_.iterations)
    {
        open_.emplace(whole_.bound, whole_);
        lastRound_.figures = {.value = start_.dualValue, .lowerBound = start_.lowerBound};
        lastRound_.states = std::make_shared<std::vector<NodeState>>(whole_.graph->nodeStates());
        if (problem_.settings().heuristics
            && problem_.instance().clusterCount() >= clustersWorthPatching) {
            patcher_.emplace(problem_);
        }
    }

    Result run()
    {
        runOnThreads(problem_.settings().effectiveThreads(), [this](int thread) {
            try {
                runThread(thread);
            } catch (...) {
                halt({Status::Interrupted}); // Or the others would wait for this one's branch.
                throw;
            }
        });
        const Status settled = best_->exists() ? Status::Optimal : Status::Infeasible;
        return {.status = open_.empty() && active_.empty() ? settled : halt_.load().status,
                .lowerBound = lowerBound(),
                .dualValue = dualValue_,
                .tree = *best_,
                .iterations = std::min(iterations_.load(), iterationLimit()),
                .branches = branches_,
                .negligibleGap = start_.negligibleGap,
                .stall = halt_.load().stall,
                .smoothed = smoothed_};
    }

private:
    std::int64_t iterationLimit() const
    {
        return std::max(start_.iterations, problem_.settings().maxIterations.value_or(
                                               std::numeric_limits<std::int64_t>::max()));
    }

    SharedSearch shared()
    {
        return {stop_,
                solver_.steering(),
                [this] { return upperBound_.load(); },
                [this](const Tree& tree) { offer(tree); },
                [this] { return best(); },
                [this] {
                    if (isHalted()) {
                        throw Halted();
                    }
                    const std::int64_t before = iterations_.fetch_add(1);
                    if (before >= iterationLimit()) {
                        throw Halted();
                    }
                },
                [this] { patch(); },
                [this](const Branch& whole, const Ascent& ascent) {
                    reportRound(whole, ascent);
                    guidePatches(ascent);
                }};
    }

    /// Whether patches are worth the time of a thread that waits for a branch.
    bool hasPatchesToSpare() const
    {
        return patcher_ && hasManyClusters(problem_.instance()) && !patcher_->isSpent();
    }

    /// After each round on the whole instance. A lone thread takes turns at the climb and the
    /// patches.
    void guidePatches(const Ascent& ascent)
    {
        constexpr int roundsBeforeGuiding = 6; // Until then the climb uses the wrong nodes.
        constexpr int clustersPerBatch = 4000;
        if (!patcher_ || ++climbRounds_ <= roundsBeforeGuiding) {
            return;
        }
        patcher_->guide(ascent);
        if (problem_.settings().effectiveThreads() == 1 && hasPatchesToSpare()) {
            for (int left = problem_.instance().clusterCount(); left > 0;
                 left -= clustersPerBatch) {
                patch();
            }
        }
    }

    /// Another thread may change the best tree meanwhile, so the patches' nodes go into that.
    void patch()
    {
        const auto before = best();
        if (!patcher_ || !before->exists()) {
            return;
        }
        const std::vector<int> better = patcher_->betterNodes(*before, stop_);
        std::vector<int> nodes = best()->nodes;
        for (const int node : better) {
            nodes[problem_.instance().clusterOf(node)] = node;
        }
        if (!better.empty()) {
            keepIfBetter(Heuristics{problem_, *whole_.graph, stop_}.span(std::move(nodes)));
        }
    }

    std::shared_ptr<const Tree> best()
    {
        const std::scoped_lock lock(mutex_);
        return best_;
    }

    void keepIfBetter(Tree tree)
    {
        const std::scoped_lock lock(mutex_);
        if (tree.value < best_->value) {
            upperBound_ = tree.value;
            best_ = std::make_shared<Tree>(std::move(tree));
        }
    }

    /// A tree that is worse as a whole may still be better in parts, which crossing keeps.
    void offer(const Tree& tree)
    {
        const auto before = best();
        keepIfBetter(tree);
        if (problem_.settings().heuristics) {
            keepIfBetter(crossed({problem_, *whole_.graph, stop_}, *before, tree));
        }
    }

    void runThread(int thread)
    {
        std::optional<Branch> branch;
        Branch raised;
        try {
            BranchWorker worker(solver_.problem(), solver_.ascent(), shared(),
                                problem_.settings().seed + thread + 1);
            branch = take();
            while (branch) {
                raised = *branch;
                BranchOutcome outcome = worker.work(raised);
                finish(branch, raised, std::move(outcome));
                if (!branch) {
                    branch = take();
                }
            }
        } catch (const Halted&) {
            halt({Status::IterationLimit});
        } catch (...) {
            halt(haltOfException());
        }
        // The branch stays active for good. If the work on it had begun, that has raised its bound.
        if (branch && raised.decisions == branch->decisions && raised.bound > branch->bound) {
            const std::scoped_lock lock(mutex_);
            auto entry = active_.extract(branch->bound);
            entry.value() = raised.bound;
            active_.insert(std::move(entry));
        }
    }

    /// Ends the other threads' work. The first reason counts.
    void halt(Halt why)
    {
        const std::scoped_lock lock(mutex_);
        if (!isHalted()) {
            halt_ = why;
        }
        changed_.notify_all();
    }

    bool isHalted() const { return halt_.load().status != Status::Running; }

    /// Waits for a branch. Returns nothing when the search is over.
    std::optional<Branch> take()
    {
        std::unique_lock lock(mutex_);
        const auto isReady = [this] { return !open_.empty() || active_.empty() || isHalted(); };
        while (!isReady() && best_->exists() && hasPatchesToSpare()) {
            lock.unlock();
            patch();
            lock.lock();
            reportPatches();
        }
        changed_.wait(lock, isReady);
        if (open_.empty() || isHalted()) {
            return std::nullopt;
        }
        active_.insert(open_.begin()->first);
        return std::move(open_.extract(open_.begin()).mapped());
    }

    /// Replaces the thread's branch by its first child, if it has any, and opens the other. The
    /// children come first, so that the least bound holds even if there is no memory for them.
    void finish(std::optional<Branch>& branch, const Branch& raised, BranchOutcome outcome)
    {
        const std::scoped_lock lock(mutex_);
        ++branches_;
        smoothed_ = smoothed_ || outcome.facts.smoothed;
        if (outcome.facts.smoothed && raised.decisions.empty()) {
            dualValue_ = std::max(dualValue_, std::min(raised.bound, best_->value));
        }
        std::optional<Branch> next;
        for (Branch& child : outcome.children) {
            child.parent = branches_;
            if (raised.decisions.empty()) {
                fallback_ = child;
            }
            // Beside the smoothed climb trees are grown, so a dive would find none that is new.
            if (next || child.climb == Climb::Smoothed) {
                open_.emplace(child.bound, std::move(child));
            } else {
                active_.insert(child.bound);
                next = std::move(child);
            }
        }
        active_.erase(active_.find(branch.value().bound));
        branch = std::move(next);
        open_.erase(open_.upper_bound(problem_.searchCutoff(best_->value)), open_.end());
        if (branches_ % static_cast<std::int64_t>(1 + open_.size() / openBranchesPerSkip) == 0) {
            keepWithinBudget();
        }
        changed_.notify_all();
        if (sink_) {
            sink_(levelling_.toGiven(recordOf(raised, outcome)));
        }
    }

    /// Beyond the budget, the branches that will be taken last drop their own arcs and prices.
    /// They will start from those that the whole instance ended with. A node that has gone stays
    /// gone, as a proof needs.
    void keepWithinBudget()
    {
        std::size_t bytes = 0;
        const WarmStart* previous = nullptr; // Siblings share theirs, and stand together.
        for (auto& [bound, branch] : open_) {
            if (branch.start == fallback_.start) {
                continue;
            }
            if (std::exchange(previous, branch.start.get()) != branch.start.get()) {
                bytes += branch.graph->bytes() + branch.start->prices.bytes()
                         + branch.start->direction.bytes();
            }
            if (bytes > memoryBudget_) {
                branch.alive = branch.graph->alive;
                branch.graph = fallback_.graph;
                branch.start = fallback_.start;
            }
        }
    }

    /// What may be reported, if the least bound of any branch is this.
    double reportable(double least) const
    {
        return addDown(std::min(least, problem_.provenBound(best_->value)),
                       -solver_.ascent().forgiven());
    }

    double lowerBound() const
    {
        return reportable(std::min(open_.empty() ? infinity : open_.begin()->first,
                                   active_.empty() ? infinity : *active_.begin()));
    }

    /// The figures that the next record has, whether it is a round's or a branch's.
    Figures nextFigures(const ArcGraph& graph)
    {
        Figures figures;
        figures.iteration = start_.iterations + rounds_ + branches_;
        figures.upperBound = best_->value;
        figures.negligibleGap = start_.negligibleGap;
        figures.nodesLeft = graph.nodesInPlay();
        figures.arcsLeft = graph.arcCount();
        figures.openBranches = sizeOf(open_) + sizeOf(active_);
        figures.searching = true;
        figures.betterTree = best_->value < recordedUpperBound_;
        recordedUpperBound_ = best_->value;
        sinceRecord_ = {};
        return figures;
    }

    /// A lecture's instance gets no records of rounds, because saved lessons name records by
    /// number.
    void reportRound(const Branch& whole, const Ascent& ascent)
    {
        // With this share, the average of the solutions shows about the last ten rounds.
        constexpr double roundBlend = 0.2;
        if (!sink_ || problem_.instance().nodeCount() <= lectureSize) {
            return;
        }
        const std::scoped_lock lock(mutex_);
        ++rounds_;
        const Relaxed& solution = ascent.solution();
        Figures figures = nextFigures(*ascent.graph());
        figures.round = rounds_;
        figures.value = solution.value;
        figures.lowerBound = reportable(whole.bound);
        figures.betterBound = solution.value >= whole.bound;
        figures.blend = roundBlend;
        figures.nodesEliminated = figures.nodesLeft < roundGraph_->nodesInPlay();
        roundGraph_ = ascent.graph();
        lastRound_ = {figures,
                      {},
                      {},
                      {},
                      std::make_shared<std::vector<NodeState>>(roundGraph_->nodeStates())};
        sink_(levelling_.toGiven(
            Record{figures, solution.edges, solution.chosen, best_, lastRound_.states}));
    }

    /// Where the climb's rounds are long, what the patches gain in between gets records of its own.
    void reportPatches()
    {
        constexpr double secondsPerRecord = 0.2;
        if (!sink_ || branches_ > 0 || isHalted() || best_->value >= recordedUpperBound_
            || sinceRecord_.seconds() < secondsPerRecord) {
            return;
        }
        ++rounds_;
        Figures figures = nextFigures(*roundGraph_);
        figures.round = rounds_;
        figures.patched = true;
        figures.value = lastRound_.figures.value;
        figures.lowerBound = lastRound_.figures.lowerBound;
        sink_(levelling_.toGiven(Record{figures, {}, {}, best_, lastRound_.states}));
    }

    Record recordOf(const Branch& branch, const BranchOutcome& outcome)
    {
        const Instance& instance = problem_.instance();
        // Show the graph that the branch started from, since a closed branch may have no nodes
        // left. The whole instance shows that of its last round.
        const ArcGraph& graph = branch.decisions.empty() ? *roundGraph_ : *branch.graph;
        const auto states = std::make_shared<std::vector<NodeState>>(graph.nodeStates());
        for (const auto [node, fixed] : branch.decisions) {
            for (const int rival : instance.members(instance.clusterOf(node))) {
                if (fixed && (*states)[rival] == NodeState::Free) {
                    (*states)[rival] = NodeState::Eliminated;
                }
            }
            (*states)[node] = fixed ? NodeState::Fixed : NodeState::Excluded;
        }
        Figures figures = nextFigures(graph);
        figures.value = std::min(branch.bound, best_->value);
        figures.lowerBound = lowerBound();
        figures.branchClosed = outcome.facts.end != BranchEnd::Split;
        figures.branch = outcome.facts;
        figures.branch.id = branches_;
        figures.branch.parent = branch.parent;
        figures.branch.cutoff = problem_.searchCutoff(best_->value);
        figures.proven = figures.openBranches == 0 && best_->exists();
        return {figures, outcome.edges, outcome.chosen, best_, states};
    }

    const std::size_t memoryBudget_;
    const Solver& solver_;
    const Problem& problem_;
    const Stop& stop_;
    const RecordSink& sink_;
    Levelling levelling_;
    const Result start_;
    const Branch whole_;

    std::optional<Patcher> patcher_;
    std::mutex mutex_;
    std::condition_variable changed_;
    Branch fallback_;                    ///< A child of the whole instance.
    std::multimap<double, Branch> open_; ///< By bound.
    std::multiset<double> active_;       ///< The bounds of the branches that threads hold.
    std::shared_ptr<const Tree> best_;
    double recordedUpperBound_ = start_.tree.value;
    double dualValue_ = start_.dualValue;
    int rounds_ = 0;      ///< Those that were reported, of the climb or of patches.
    int climbRounds_ = 0; ///< Only for the thread that has the whole instance.
    Record lastRound_;    ///< Without its solution.
    Stopwatch sinceRecord_;
    GraphPtr roundGraph_ = whole_.graph; ///< That of the last round that was reported.
    std::int64_t branches_ = 0;
    bool smoothed_ = false;
    std::atomic<double> upperBound_;
    std::atomic<std::int64_t> iterations_;
    std::atomic<Halt> halt_;
};

} // namespace

Result search(const Solver& solver, const Stop& stop, const RecordSink& sink, Climb climb,
              std::size_t memoryBudget)
{
    try {
        return solver.levelling().toGiven(Search(solver, stop, sink, climb, memoryBudget).run());
    } catch (const std::bad_alloc&) { // There was no room to start it.
        Result result = solver.result();
        result.status = Status::Stalled;
        result.stall = Stall::OutOfMemory;
        return result;
    }
}

} // namespace gmst
