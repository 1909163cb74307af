#pragma once

#include "core/solver/own_step_rule.h"
#include "core/solver/solve.h"

// The solver one iteration at a time, for research and teaching. Nodes and clusters go by their
// places in the instance, and a commodity by the cluster that it is bound for.
namespace gmst {

struct Inspection;
class Solver;

/// One iteration, with its inside. It stays valid when the solver moves on.
class Iteration {
public:
    /// The bounds, the step, the subproblem's solution and the best tree.
    const Record& record() const { return record_; }
    /// The cluster where all commodities start.
    int root() const;
    /// False once the node is eliminated.
    bool isAlive(int node) const;
    /// On a large instance a commodity has prices only near its own cluster. Elsewhere, and at an
    /// eliminated node, the next three are zero.
    bool isPriced(int node, int commodity) const;
    double price(int node, int commodity) const;
    double subgradient(int node, int commodity) const;
    /// After this iteration's step.
    double nextPrice(int node, int commodity) const;

    /// b_ij, of an edge between live nodes of two clusters. Under the tree method, the edge's
    /// direction counts.
    double reducedCost(Edge edge) const;
    /// What the chosen nodes add to the reduced costs of the record's edges, to make Z_D.
    double nodeValue() const;

private:
    friend class Stepper;
    Iteration(Record record, std::shared_ptr<const Inspection> inside);

    Record record_;
    std::shared_ptr<const Inspection> inside_;
};

/// A copy carries on exactly as the original would.
class Stepper {
public:
    /// A rule of your own replaces that of the settings until the search, which has climbs of its
    /// own. Throws an Error on settings out of range.
    explicit Stepper(InstancePtr instance, const Settings& settings = {}, OwnStepRule rule = {});
    Stepper(const Stepper& other);
    Stepper& operator=(const Stepper& other);
    ~Stepper();

    /// `Running` until there is a reason to stop.
    Status status() const;
    /// One more iteration, also after a stall or the iteration limit. Returns nothing if it was
    /// stopped, or if the run has ended as optimal or infeasible.
    std::optional<Iteration> step(const Stop& stop = {});
    /// The bounds and the best tree so far.
    Result result() const;
    /// The rest of the run as `solve` makes it, on a copy. The time limit counts from this call.
    Result finish(const Stop& stop = {}, const RecordSink& sink = {}) const;

private:
    std::unique_ptr<Solver> solver_;
};

} // namespace gmst
