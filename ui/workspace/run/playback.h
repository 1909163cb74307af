#pragma once

#include "core/replay/paper_step.h"
#include "ui/workspace/run/run.h"

namespace gmst::ui {

/// A short run on a small instance is watched for its reasons, so it plays at one slow pace.
inline bool playsSteadily(const Outcome& outcome, int iterations)
{
    constexpr int mostIterations = 50;
    return iterations <= mostIterations && outcome.instance
           && outcome.instance->nodeCount() <= lectureSize;
}

/// The cursor over a run's records. Canvas, chart and panels all show the record under it.
class Playback : public QObject {
    Q_OBJECT
public:
    /// As a place to seek: the last record, also as more arrive.
    static constexpr int end = std::numeric_limits<int>::max();

    explicit Playback(Run& run);

    const Run& run() const { return run_; }
    /// The record under the cursor.
    std::optional<Record> record() const;
    /// Whether that is an iteration, and not a round, a branch or the run's ending.
    bool isOnIteration() const
    {
        return index() != none && run_.history().figures()[index()].isIteration();
    }
    /// `none` while there are no records.
    int index() const { return std::min(wanted_, run_.history().size() - 1); }
    PaperStep step() const { return step_; }
    /// The farthest record shown so far. The chart gives nothing away beyond it.
    int revealed() const { return std::min(revealed_, run_.history().size() - 1); }
    /// Whether the cursor stays on the last record as more arrive.
    bool followsEnd() const { return wanted_ == end; }
    bool isPlaying() const { return timer_.isActive(); }
    /// Whether it plays too fast for one record to be read.
    bool isFast() const;
    /// In records a second.
    double pace() const;
    /// The record that ends a proof shows the optimal tree. Single steps first stop to show it as
    /// the branch that it is.
    bool isOnLastBranch() const { return onLastBranch_; }
    /// Whether the cursor is on the last record of a run that has stopped.
    bool isAtEnd() const
    {
        return !run_.isWorking() && !onLastBranch_ && index() == run_.history().size() - 1;
    }

    /// The place may lie beyond the records so far; the cursor gets there when they do.
    void seek(int index, PaperStep step = PaperStep::Whole);
    /// Seeks a record of the search, and shows it as a branch even if it ends the proof.
    void seekBranch(int index);
    /// Seeks, and hides the records after that place again.
    void rewind(int index);
    void play();
    /// Rewinds, and plays as soon as the run has got to that place.
    void playFrom(int index);
    void pause();
    /// Iterations a second. Zero starts slowly and gathers pace.
    void setSpeed(double speed) { speed_ = speed; }
    double speed() const { return speed_; }

    /// Starts the search, and follows it to its end.
    void prove();
    void next();
    void previous();
    void nextStep();
    void previousStep();
    /// `direction` is 1 or -1.
    void seekEvent(int direction);

signals:
    /// The cursor is on another record or step, or the run under it is another.
    void moved();
    void stepChanged(gmst::PaperStep step);
    void revealedChanged();
    void playingChanged();

private:
    struct Announced {
        int index = none;
        PaperStep step = PaperStep::Whole;
        bool onLastBranch = false;
        bool onEnding = false; ///< If the run goes on, another record takes its index.
        int revealed = none;
        bool playing = false;
    };

    void moveTo(int index, PaperStep step);
    void startAt(int index);
    void announce();
    void stopOnLastBranch();
    void tick();

    Run& run_;
    int wanted_ = 0;
    PaperStep step_ = PaperStep::Whole;
    int revealed_ = 0;
    bool onLastBranch_ = false;
    double speed_ = 0;
    double owed_ = 0; ///< The part of an iteration that the ticks have not yet advanced.
    Stopwatch sinceTick_;
    QTimer timer_;
    Announced announced_;
    bool runReplaced_ = false;
};

} // namespace gmst::ui
