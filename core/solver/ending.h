#pragma once

#include "core/model/record.h"

#include <optional>

// How a run ends when it is cut short.
namespace gmst {

struct Halt {
    Status status = Status::Running;
    Stall stall = Stall::NoGain;
};

/// For a catch block: how the run ends for the exception in flight. It throws that again unless it
/// is a stop or a lack of room, after which the bounds so far still hold.
Halt haltOfException();

/// Follows a run's records, to give the run a last one that agrees with its result.
class Ending {
public:
    explicit Ending(const Instance& instance) : states_(firstStates(instance)) {}

    void note(const Record& record);
    /// Nothing if the last record agrees already.
    std::optional<Record> recordOf(const Result& result) const;

private:
    Figures last_;
    /// Of the whole instance. A branch's states hold only for that branch.
    std::shared_ptr<const std::vector<NodeState>> states_;
};

} // namespace gmst
