#include "ui/workspace/pins.h"

#include "ui/words/words.h"

namespace gmst::ui {

Pins::Pins(const Run& run) : run_(run)
{
    connect(&run, &Run::aboutToFork, this, [this] {
        if (sizeOf(runs_) == mostPinnedRuns) {
            runs_.erase(runs_.begin());
        }
        pin();
    });
}

bool Pins::canPin() const
{
    return run_.history().size() > 0 && sizeOf(runs_) < mostPinnedRuns;
}

void Pins::pin()
{
    if (canPin()) {
        runs_.push_back({"Pinned: " + settingsSummary(run_.project().settings),
                         std::make_shared<std::vector<Figures>>(run_.history().figures())});
        emit changed();
    }
}

void Pins::clear()
{
    if (!runs_.empty()) {
        runs_.clear();
        emit changed();
    }
}

} // namespace gmst::ui
