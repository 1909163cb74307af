#pragma once

#include "ui/run/run.h"

namespace gmst::ui {

/// The paper's steps within an iteration. `wholeIteration` shows none of them apart.
inline constexpr int wholeIteration = 0;
inline constexpr int firstStep = 2;
inline constexpr int lastStep = 7;

/// The cursor over a run's records. Canvas, chart and panels all show the record under it.
class Playback : public QObject {
    Q_OBJECT
public:
    /// As a place to seek: the last record, also as more arrive.
    static constexpr int end = std::numeric_limits<int>::max();

    explicit Playback(Run& run);

    /// `none` while there are no records.
    int index() const { return std::min(wanted_, run_.history().size() - 1); }
    int step() const { return step_; }
    /// The farthest record shown so far. The chart gives nothing away beyond it.
    int revealed() const { return std::min(revealed_, run_.history().size() - 1); }
    bool isPlaying() const { return timer_.isActive(); }
    /// The record that ends a proof shows the optimal tree. Single steps first stop to show it as
    /// the branch that it is.
    bool isOnLastBranch() const { return onLastBranch_; }
    /// Whether the cursor is on the last record of a run that has stopped.
    bool isAtEnd() const
    {
        return !run_.isWorking() && !onLastBranch_ && index() == run_.history().size() - 1;
    }

    /// The place may lie beyond the records so far; the cursor gets there when they do.
    void seek(int index, int step = wholeIteration);
    /// Seeks, and hides the records after that place again.
    void rewind(int index);
    void play();
    void pause();
    /// Iterations a second. Zero starts slowly and gathers pace.
    void setSpeed(double speed) { speed_ = speed; }
    double speed() const { return speed_; }

    void next();
    void previous();
    void nextStep();
    void previousStep();
    /// `direction` is 1 or -1.
    void seekEvent(int direction);

signals:
    /// The cursor, or what lies under it, has changed.
    void moved();

private:
    void moveTo(int index, int step);
    bool endsProof(int index) const;
    void stopOnLastBranch();
    void tick();

    Run& run_;
    int wanted_ = 0;
    int step_ = wholeIteration;
    int revealed_ = 0;
    bool onLastBranch_ = false;
    double speed_ = 0;
    double owed_ = 0; ///< The part of an iteration that the ticks have not yet advanced.
    Stopwatch sinceTick_;
    QTimer timer_;
};

} // namespace gmst::ui
