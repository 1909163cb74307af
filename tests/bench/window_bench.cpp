// The window's speed and memory, off screen at 1366x768. Arguments name the parts to measure.

#include "core/model/generators.h"
#include "core/model/random.h"
#include "tests/bench/memory.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QStandardPaths>
#include <QTest>

#include <cstdio>

using namespace gmst;
using namespace gmst::ui;

namespace {

void waitUntil(const std::function<bool()>& condition)
{
    while (!condition()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

void report(const char* name, int rounds, const std::function<void(int)>& work)
{
    std::vector<double> times;
    for (int round = 0; round < rounds; ++round) {
        const Stopwatch watch;
        work(round);
        times.push_back(1000 * watch.seconds());
    }
    std::ranges::sort(times);
    std::printf("%-52s median %6.1f ms, worst %6.1f ms\n", name, times[times.size() / 2],
                times.back());
}

void measureLiveSolve(MainWindow& window)
{
    Workspace& workspace = window.workspace();
    workspace.document.replace({generate({Family::Structured, 20, 5, 0, 1}), {}});
    waitUntil([&] { return !workspace.run.isWorking(); });
    report("100 nodes: from a move to its new tree", 100, [&](int round) {
        workspace.document.preview([round](Draft& draft) { draft.nodes[round].position.x += 25; });
        waitUntil([&] { return workspace.run.isCurrent(); });
        window.canvas().repaint();
    });
    workspace.document.abandonPreview();
}

/// A frame is a move of the mouse, the subproblem at the new price, and all that it changes
/// painted.
void measurePriceDrag(MainWindow& window)
{
    Workspace& workspace = window.workspace();
    workspace.document.replace({generate({Family::Structured, 20, 5, 0, 1}), {}});
    waitUntil([&] { return !workspace.run.isWorking(); });
    workspace.playback.seek(10);
    workspace.view.setEnlarged(true);
    for (const auto& [kind, name] :
         {std::pair(DiagramKind::Dual, "100 nodes: dragging a price"),
          {DiagramKind::Contours, "100 nodes: dragging the start of the walks"}}) {
        workspace.view.setDiagram(kind);
        DiagramView& picture = window.diagramView();
        const auto isIdle = [&] {
            return workspace.inspector.current() && !picture.isBusy()
                   && !workspace.manualPrices.isBusy();
        };
        waitUntil(isIdle);
        QTest::qWait(500); // Until the window is laid out and painted.
        const QPoint start = picture.mapTo(&window, QPoint(100, 150));
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, start);
        report(name, 100, [&](int round) {
            QTest::mouseMove(window.windowHandle(), start + QPoint(4 * (round + 1), 0));
            waitUntil(isIdle);
            QCoreApplication::processEvents();
        });
        QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, start);
    }
    workspace.view.set({});
}

void measureBranchTree(MainWindow& window)
{
    Workspace& workspace = window.workspace();
    const History& history = workspace.run.history();
    Random random(1);
    // Without these two, the search has thousands of branches.
    Settings weak;
    weak.reductions = false;
    weak.heuristics = false;
    workspace.document.replace({generate({Family::Unstructured, 40, 5, 0, 1}), weak});
    waitUntil([&] { return !workspace.run.isWorking(); });
    workspace.view.setDiagram(DiagramKind::Branches);
    workspace.view.setEnlarged(true);
    workspace.playback.prove();
    constexpr int wanted = 5000;
    waitUntil([&] {
        return !workspace.run.isWorking() || history.size() > history.iterationCount() + wanted;
    });
    workspace.run.interrupt();
    waitUntil([&] { return !workspace.run.isWorking(); });
    const int branches = history.size() - history.iterationCount();
    std::printf("%d branches recorded\n", branches);
    const auto jump = [&](int /*round*/) {
        workspace.playback.seek(history.iterationCount() + random.below(branches));
        window.diagramView().repaint();
    };
    report("the branch tree after a jump", 100, jump);
    window.diagramView().diagram()->zoom(100, window.diagramView().rect().center());
    report("the same, zoomed in", 100, jump);
    workspace.view.set({});
}

void measureLongRun(MainWindow& window)
{
    Workspace& workspace = window.workspace();
    Run& run = workspace.run;
    Random random(1);
    // With no proof to end it, the run can be made as long as wished.
    Settings endless;
    endless.longRun = true;
    endless.tolerance = 0;
    endless.integerProof = false;
    const double before = test::megabytesOf("VmRSS");
    workspace.document.replace({generate({Family::Structured, 200, 5, 0, 1}), endless});
    waitUntil([&] { return !run.isWorking(); });
    QTest::qWait(500); // Until the window is laid out and painted.
    report("1,000 nodes: a frame while panning", 100, [&](int round) {
        window.canvas().panBy({round % 2 == 0 ? 3.0 : -3.0, 0});
        window.canvas().repaint();
    });
    report("1,000 nodes: a frame of the canvas", 100,
           [&](int /*round*/) { window.canvas().repaint(); });
    report("1,000 nodes: the next iteration, whole window", 100, [&](int /*round*/) {
        workspace.playback.next();
        QCoreApplication::processEvents();
    });

    int shown = 200;
    report("1,000 nodes: a frame of play, with the blend", 100, [&](int /*round*/) {
        workspace.playback.playFrom(++shown);
        window.canvas().repaint();
    });
    workspace.playback.pause();

    run.extend(100'000 - run.history().size());
    waitUntil([&] { return !run.isWorking(); });
    std::printf("%d iterations recorded: %.0f MB more memory\n", run.history().size(),
                test::megabytesOf("VmRSS") - before);
    report("the chart drawn anew", 30, [&](int round) {
        workspace.playback.seek(run.history().size() - 30 + round);
        window.chart().catchUp();
        window.chart().repaint();
    });
    report("a jump to any iteration, whole window", 100, [&](int /*round*/) {
        workspace.playback.seek(random.below(run.history().size()));
        window.repaint();
    });
    report("the prices after a jump", 10, [&](int /*round*/) {
        workspace.playback.seek(random.below(run.history().size()));
        workspace.inspector.request();
        waitUntil([&] { return workspace.inspector.current() != nullptr; });
    });
}

/// 50,000 places over Europe, in 50 clusters, with the names of the best tree's.
void measureMap(MainWindow& window)
{
    Workspace& workspace = window.workspace();
    Draft draft = generate({Family::Structured, 50, 1000, 0, 1});
    const QRectF bounds = MapLayout(draft, false).bounds;
    draft.costKind = CostKind::Globe;
    for (Node& node : draft.nodes) {
        node.name = "Place " + std::to_string(node.id);
        node.position = {-10 + 50 * (node.position.x - bounds.left()) / bounds.width(),
                         36 + 30 * (node.position.y + bounds.bottom()) / bounds.height()};
    }
    workspace.document.replace({draft, {}});
    waitUntil([&] { return workspace.run.isCurrent() && workspace.run.history().size() > 0; });
    workspace.run.interrupt();
    waitUntil([&] { return !workspace.run.isWorking(); });
    workspace.playback.seek(0);
    workspace.view.showLayer(Layer::NodeNames);
    QTest::qWait(500); // Until the window is laid out and painted.
    report("50,000 places: panning, with land and names", 30, [&](int round) {
        window.canvas().panBy({round % 2 == 0 ? 3.0 : -3.0, 0});
        window.canvas().repaint();
    });
}

void measureManyPlaces(MainWindow& window)
{
    Workspace& workspace = window.workspace();
    Draft draft = generate({Family::Structured, 50, 1000, 0, 1});
    for (Node& node : draft.nodes) {
        node.name = "Place " + std::to_string(node.id);
    }
    report("50,000 places: opening, to the first tree", 1, [&](int /*round*/) {
        workspace.document.replace({draft, {}});
        waitUntil([&] { return workspace.run.isCurrent() && workspace.run.history().size() > 0; });
        window.repaint();
    });
    waitUntil([&] { return !workspace.run.isWorking() || workspace.run.history().size() > 40; });
    workspace.run.interrupt();
    waitUntil([&] { return !workspace.run.isWorking(); });
    workspace.playback.seek(0);
    QTest::qWait(500); // Until the window is laid out and painted.
    report("50,000 places: a frame while panning", 30, [&](int round) {
        window.canvas().panBy({round % 2 == 0 ? 3.0 : -3.0, 0});
        window.canvas().repaint();
    });
    int shown = 0;
    report("50,000 places: a frame of play, with the blend", 30, [&](int /*round*/) {
        workspace.playback.playFrom(++shown);
        window.canvas().repaint();
    });
    workspace.playback.seek(0);
    report("50,000 places: the next record, whole window", 30, [&](int /*round*/) {
        workspace.playback.next();
        QCoreApplication::processEvents();
    });
}

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    QStandardPaths::setTestModeEnabled(true);
    MainWindow window;
    window.resize(1366, 768);
    window.show();
    if (!QTest::qWaitForWindowExposed(&window)) {
        return 1;
    }
    std::setvbuf(stdout, nullptr, _IOLBF, BUFSIZ);
    const QStringList wanted = QCoreApplication::arguments().mid(1);
    for (const auto& [name, measure] : {std::pair("edits", &measureLiveSolve),
                                        {"prices", &measurePriceDrag},
                                        {"branches", &measureBranchTree},
                                        {"long-run", &measureLongRun},
                                        {"places", &measureManyPlaces},
                                        {"map", &measureMap}}) {
        if (wanted.isEmpty() || wanted.contains(name)) {
            measure(window);
        }
    }
    return 0;
}
