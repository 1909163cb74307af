#include "ui/widgets/progress.h"

#include "ui/widgets/background/worker.h"
#include "ui/widgets/widgets.h"

#include <QCoreApplication>
#include <QDialog>
#include <QEventLoop>
#include <QProgressBar>
#include <QTimer>

namespace gmst::ui {

bool runWithProgress(QWidget* parent, const QString& label,
                     const std::function<void(const Monitor&)>& work)
{
    constexpr int resolution = 1000;
    std::atomic<int> progress = 0;
    const auto report = [&](double share) { progress = static_cast<int>(share * resolution); };
    QEventLoop loop;
    std::shared_future<void> result;
    Worker worker;
    worker.start([&](const Stop& stop) { work({stop, report}); },
                 [&](const std::shared_future<void>& done) {
                     result = done;
                     loop.quit();
                 });

    QDialog dialog(parent);
    dialog.setWindowTitle("GMST Explorer");
    dialog.setModal(true);
    dialog.setMinimumWidth(380);
    auto* bar = new QProgressBar;
    bar->setAccessibleName("Progress");
    QPushButton* cancel = commandButton("Cancel", {}, [&dialog] { dialog.reject(); });
    dialog.setLayout(columnOf({plainLabel(label), bar, {cancel, 0, Qt::AlignRight}}));

    QObject::connect(&dialog, &QDialog::rejected, &loop, &QEventLoop::quit);
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, &dialog, [&] {
        bar->setRange(0, progress > 0 ? resolution : 0);
        bar->setValue(progress);
    });
    ticker.start(30);

    // The loop runs throughout, because the work may need this thread to paint.
    const auto waitOnce = [&](QEventLoop::ProcessEventsFlags flags) {
        if (worker.isBusy()) {
            loop.exec(flags);
        }
    };
    constexpr int millisecondsUnseen = 300;
    QTimer::singleShot(millisecondsUnseen, &loop, &QEventLoop::quit);
    waitOnce(QEventLoop::ExcludeUserInputEvents);
    dialog.setVisible(worker.isBusy());
    waitOnce(QEventLoop::AllEvents);
    worker.stop();
    // Not by the loop, which returns at once while the program is quitting.
    while (worker.isBusy()) {
        QCoreApplication::processEvents(QEventLoop::ExcludeUserInputEvents);
        worker.finishWithin(5);
    }
    try {
        result.get();
    } catch (const Stopped&) {
        return false;
    }
    return true;
}

} // namespace gmst::ui
