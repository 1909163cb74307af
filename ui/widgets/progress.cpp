#include "ui/widgets/progress.h"

#include "ui/widgets/widgets.h"

#include <QCoreApplication>
#include <QDialog>
#include <QEventLoop>
#include <QProgressBar>
#include <QTimer>

#include <future>

namespace gmst::ui {

bool runWithProgress(QWidget* parent, const QString& label,
                     const std::function<void(const Monitor&)>& work)
{
    constexpr int resolution = 1000;
    std::atomic<bool> cancelled = false;
    std::atomic<int> progress = 0;
    const Monitor monitor{Stop(&cancelled),
                          [&](double share) { progress = static_cast<int>(share * resolution); }};
    std::future<void> done = std::async(std::launch::async, [&] { work(monitor); });
    const auto isDone = [&] {
        return done.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    };

    QDialog dialog(parent);
    dialog.setWindowTitle("GMST Explorer");
    dialog.setModal(true);
    dialog.setMinimumWidth(380);
    auto* bar = new QProgressBar;
    bar->setAccessibleName("Progress");
    QPushButton* cancel = pushButton("Cancel");
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel(label));
    layout->addWidget(bar);
    layout->addWidget(cancel, 0, Qt::AlignRight);
    QObject::connect(cancel, &QPushButton::clicked, &dialog, &QDialog::reject);

    QEventLoop loop;
    const auto waitUntil = [&](const std::function<bool()>& condition,
                               QEventLoop::ProcessEventsFlags flags) {
        QTimer timer;
        QObject::connect(&timer, &QTimer::timeout, &loop, [&] {
            bar->setRange(0, progress > 0 ? resolution : 0);
            bar->setValue(progress);
            if (isDone() || condition()) {
                loop.quit();
            }
        });
        timer.start(5);
        loop.exec(flags);
    };
    const Stopwatch age;
    waitUntil([&] { return age.seconds() > 0.3; }, QEventLoop::ExcludeUserInputEvents);
    if (!isDone()) {
        dialog.show();
        waitUntil([&] { return !dialog.isVisible(); }, QEventLoop::AllEvents);
        cancelled = !dialog.isVisible();
        // The work may still need this thread before it sees the flag.
        while (!isDone()) {
            QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
            done.wait_for(std::chrono::milliseconds(5));
        }
    }
    try {
        done.get();
    } catch (const Stopped&) {
        return false;
    }
    return true;
}

} // namespace gmst::ui
