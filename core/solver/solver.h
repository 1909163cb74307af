#pragma once

#include "core/model/random.h"
#include "core/solver/ending.h"
#include "core/solver/inspection.h"

namespace gmst {

/// The subgradient loop, one iteration at a time. A copy carries on exactly as the original would.
class Solver {
public:
    /// Does no work yet. Throws an Error on settings out of range.
    Solver(InstancePtr instance, const Settings& settings, OwnStepRule ownRule = {},
           Grain grain = Grain::Automatic);

    /// The paper's Steps 2 to 7; the first call also sets up. Returns nothing if it was stopped, if
    /// it lacks room, or if the run is settled. It may be called again after a stall
    /// or the iteration limit. Throws an Error if the instance is too large for the settings.
    std::optional<Record> step(const Stop& stop = {}, Inspection* inspection = nullptr);

    /// Takes a tree from elsewhere if it is better than the best so far.
    void offer(Tree tree);
    /// Obeys each part of this when its time comes, as does a copy. Call it before the first step.
    void steer(Steering steering) { steering_ = std::make_shared<Steering>(std::move(steering)); }
    /// For the `tree` method. The witness must outlive the run. Call it before the first step.
    void reportTo(Witness& witness) { witness_ = &witness; }
    const Steering& steering() const { return *steering_; }
    /// Whether a tree or an intervention is still to come.
    bool awaitsUser() const;

    /// `Running` until there is a reason to stop.
    Status status() const { return status_; }
    bool isSettled() const { return gmst::isSettled(status_); }
    /// Ends the run from outside, unless it is settled.
    void halt(Halt why);
    std::int64_t iterations() const { return iterations_; }
    /// Without the time, which is the caller's to measure.
    Result result() const { return levelling_.toGiven(levelledResult()); }
    /// `problem` and `ascent` are of the levelled instance, and so is this.
    Result levelledResult() const;
    const Levelling& levelling() const { return levelling_; }

    /// Whether a search can take over from here.
    bool canBranch() const
    {
        return describe(settings_.method).branches && !isSettled() && dualValue_ > -infinity;
    }
    const Instance& instance() const { return *levelling_.given(); }
    const Settings& settings() const { return settings_; }
    const ProblemPtr& problem() const { return problem_; }
    const Ascent& ascent() const { return ascent_.value(); }
    /// Roughly what a copy takes.
    std::size_t bytes() const;

private:
    /// Whether the step rule is one that takes on more prices in mid-climb.
    bool ruleAdapts() const { return !ownRule_ && describe(settings_.effectiveStepRule()).adapts; }
    StepRule freshRule(double alpha) const;
    StallTest freshStallTest() const;
    void takeOfferedTree();
    void setUp(const Stop& stop);
    bool takeInterventions(Ascent& ascent);
    std::optional<Record> iterate(Ascent& ascent, const Stop& stop, Inspection* inspection);
    bool handsOver() const;
    void noteValue(double value);
    void findTrees(const Ascent& ascent, const Stop& stop);
    bool isTimeToReduce(double slack) const;
    void reduce(Ascent& ascent, const Survivors& survivors, const Stop& stop);
    void refineLayout(Ascent& ascent);
    void settle();
    double target() const;
    double lowerBound() const;

    Levelling levelling_;
    InstancePtr instance_ = levelling_.levelled();
    Settings settings_; ///< With the rule and the alpha of the interventions so far.
    OwnStepRule ownRule_;
    Grain grain_;
    Witness* witness_ = nullptr;
    std::shared_ptr<const Steering> steering_ = std::make_shared<Steering>();
    ProblemPtr problem_;
    std::optional<Ascent> ascent_;
    Random random_;
    StallTest stallTest_;
    LinkSurvey survey_;
    std::shared_ptr<const Tree> best_;
    std::shared_ptr<const std::vector<NodeState>> states_;
    Status status_ = Status::Running;
    Stall stall_ = Stall::NoGain;
    std::int64_t iterations_ = 0;
    double dualValue_ = -infinity;
    double climbValue_ = -infinity; ///< The best Z_D since the last intervention.
    double recordedUpperBound_ = infinity;
    double slackAtLastReduction_ = infinity;
    std::int64_t lastReduction_ = 0;
};

} // namespace gmst
