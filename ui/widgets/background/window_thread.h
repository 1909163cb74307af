#pragma once

#include <QCoreApplication>
#include <QThread>

#include <future>

namespace gmst::ui {

/// Does the work on the window's thread, which owns the fonts and the workspaces, and waits for its
/// result.
template <class Work> auto onWindowThread(Work work)
{
    std::packaged_task<decltype(work())()> task(std::move(work));
    const bool there = QThread::currentThread() == qApp->thread();
    QMetaObject::invokeMethod(
        qApp, [&] { task(); }, there ? Qt::DirectConnection : Qt::BlockingQueuedConnection);
    return task.get_future().get();
}

} // namespace gmst::ui
