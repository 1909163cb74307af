#pragma once

#include "core/model/stop.h"

#include <QObject>
#include <QThreadPool>

#include <future>

namespace gmst::ui {

/// The one way in which the window has work done on another thread.
class Worker : public QObject {
public:
    Worker();
    /// Abandons the work, and waits for it to notice.
    ~Worker() override;

    /// Abandons any earlier work, and calls `work(stop)` on another thread. When that ends,
    /// `done(future)` is called on this one; the future gives its result, or throws what it threw.
    template <class Work, class Done> void start(Work work, Done done)
    {
        using Task = std::packaged_task<std::invoke_result_t<Work, const Stop&>(const Stop&)>;
        const auto task = std::make_shared<Task>(std::move(work));
        const auto result = task->get_future().share();
        launch([task](const Stop& stop) { (*task)(stop); },
               [done = std::move(done), result] { done(result); });
    }

    /// From `start` until `done` is called.
    bool isBusy() const { return current_ != nullptr; }
    /// Raises the work's Stop. `done` is still called.
    void stop();
    /// Raises the Stop, and forgets the work without waiting for it: `done` is never called.
    void abandon();
    /// Calls `done` at once if the work ends within this time. A negative time has no limit.
    void finishWithin(int milliseconds);

private:
    struct WorkFlags;

    void launch(const std::function<void(const Stop&)>& work, std::function<void()> done);
    void deliver();

    std::shared_ptr<WorkFlags> current_;
    std::function<void()> done_;
    QThreadPool pool_;
};

} // namespace gmst::ui
