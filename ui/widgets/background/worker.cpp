#include "ui/widgets/background/worker.h"

#include <QSemaphore>

#include <utility>

namespace gmst::ui {

struct Worker::WorkFlags {
    std::atomic<bool> stopped = false;
    QSemaphore ended;
};

Worker::Worker()
{
    // New work must not queue behind abandoned work that has yet to see its Stop.
    constexpr int mostThreads = 4;
    pool_.setMaxThreadCount(mostThreads);
}

Worker::~Worker()
{
    abandon();
    pool_.waitForDone();
}

void Worker::launch(const std::function<void(const Stop&)>& work, std::function<void()> done)
{
    abandon();
    current_ = std::make_shared<WorkFlags>();
    done_ = std::move(done);
    pool_.start([this, work, flags = current_] {
        work(Stop(&flags->stopped));
        flags->ended.release();
        const auto deliverIfWanted = [this, flags] {
            if (flags == current_) {
                deliver();
            }
        };
        QMetaObject::invokeMethod(this, deliverIfWanted, Qt::QueuedConnection);
    });
}

void Worker::stop()
{
    if (current_) {
        current_->stopped = true;
    }
}

void Worker::abandon()
{
    stop();
    current_.reset();
    done_ = {};
}

void Worker::finishWithin(int milliseconds)
{
    if (current_ && current_->ended.tryAcquire(1, milliseconds)) {
        deliver();
    }
}

void Worker::deliver()
{
    current_.reset();
    const std::function<void()> done = std::exchange(done_, {});
    done();
}

} // namespace gmst::ui
