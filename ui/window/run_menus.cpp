// The menus that leave the instance alone: Run and View.

#include "ui/diagrams/branches/branch_controls.h"
#include "ui/diagrams/branches/fork_dialog.h"
#include "ui/lessons/window/lesson_commands.h"
#include "ui/widgets/icons.h"
#include "ui/widgets/widgets.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <QDialog>

namespace gmst::ui {
namespace {

void askToRenameRuns(QWidget* parent, Workspace& workspace)
{
    constexpr int longestName = 40; // A longer one would not fit in a journal's column.
    const Project& project = workspace.document.project();
    QDialog dialog(parent);
    dialog.setWindowTitle("Rename Runs");
    auto* form = new QFormLayout(&dialog);
    for (int run = 0; const QString& name : workspace.pins.names()) {
        const QString label = run == 0 ? "This run" : "Pinned run " + QString::number(run);
        QLineEdit* field = addField(form, label, textField(label, name));
        field->setMaxLength(longestName);
        field->setText(qs(run == 0 ? project.runName : project.pins[run - 1].name));
        ++run;
    }
    form->addRow(plainLabel("Leave a field empty to name its run by what sets it apart.", "muted"));
    form->addRow(dialogButtons(&dialog, "Rename"));
    if (dialog.exec() == QDialog::Accepted) {
        QStringList names;
        for (const QLineEdit* field : dialog.findChildren<QLineEdit*>()) {
            names.append(field->text().simplified());
        }
        workspace.document.renameRuns(names);
    }
}

/// A clicker's buttons turn a lesson's page, or walk the steps or the iterations.
void clickForward(Workspace& workspace, LessonCommands& lessons, bool inHall)
{
    Playback& playback = workspace.playback;
    if (LessonPlayer& player = lessons.player(); player.isOpen()) {
        // A lecturer who tries their own lesson stays on its last page until they leave the hall.
        if (!(inHall && lessons.isTrying() && player.isFinished())) {
            player.forward();
        }
    } else if (workspace.view.get().panel == Panel::Steps) {
        playback.nextStep();
    } else if (playback.isAtEnd() && workspace.run.canProve()) {
        // A lecture walks the search from its first branch.
        const int firstBranch = workspace.run.history().iterationCount();
        playback.prove();
        playback.seek(firstBranch);
    } else {
        playback.next();
    }
}

void clickBack(Workspace& workspace, LessonPlayer& player)
{
    if (player.isOpen()) {
        player.back();
    } else if (workspace.view.get().panel == Panel::Steps) {
        workspace.playback.previousStep();
    } else {
        workspace.playback.previous();
    }
}

} // namespace

void Menus::addRunMenu()
{
    QMenu* menu = window_.menuBar()->addMenu("&Run");
    Playback& playback = workspace_.playback;
    Run& run = workspace_.run;
    const Test hasRecords = [&run] { return run.history().size() > 0; };
    const Test canGoBack = [&playback] { return playback.index() > 0; };
    const Test canGoOn = [&] { return run.history().size() > 0 && !playback.isAtEnd(); };
    const Test canStep = [canGoOn, &run] { return canGoOn() || run.canExtend(); };
    add(menu, "&Play",
        [&playback] {
            if (playback.isPlaying()) {
                playback.pause();
            } else {
                playback.play();
            }
        })
        .keys({Qt::Key_Space})
        .icon("play")
        .keptAs(shared_.play)
        .enabledIf([&run] { return run.history().size() > 0 || run.isWorking(); });
    const auto showPlaying = [play = shared_.play, &playback] {
        play->setText(playback.isPlaying() ? "Pause" : "Play");
        play->setIconText(play->text());
        play->setIcon(icon(playback.isPlaying() ? "pause" : "play", QPalette::HighlightedText));
    };
    connect(&playback, &Playback::playingChanged, this, showPlaying);
    showPlaying();
    add(menu, "&Next Iteration", [&playback] { playback.next(); })
        .keys({Qt::Key_Right})
        .icon("next")
        .keptAs(shared_.next)
        .enabledIf(canStep);
    add(menu, "Pre&vious Iteration", [&playback] { playback.previous(); })
        .keys({Qt::Key_Left})
        .icon("previous")
        .keptAs(shared_.previous)
        .enabledIf(canGoBack);
    add(menu, "Next Step", [&playback] { playback.nextStep(); })
        .keys({Qt::SHIFT | Qt::Key_Right})
        .enabledIf(hasRecords);
    add(menu, "Previous Step", [&playback] { playback.previousStep(); })
        .keys({Qt::SHIFT | Qt::Key_Left})
        .enabledIf(hasRecords);
    add(menu, "Next &Event", [&playback] { playback.seekEvent(1); })
        .keys({Qt::CTRL | Qt::Key_Right})
        .icon("event")
        .keptAs(shared_.nextEvent)
        .enabledIf(canGoOn);
    add(menu, "Previous Event", [&playback] { playback.seekEvent(-1); })
        .keys({Qt::CTRL | Qt::Key_Left})
        .enabledIf(canGoBack);
    add(menu, "&First Iteration", [&playback] { playback.seek(0); })
        .keys({Qt::Key_Home})
        .icon("first")
        .keptAs(shared_.first)
        .enabledIf(canGoBack);
    add(menu, "&Last Iteration", [&playback] { playback.seek(Playback::end); })
        .keys({Qt::Key_End})
        .icon("last")
        .keptAs(shared_.last)
        .enabledIf([&playback] { return !playback.isAtEnd(); });
    add(menu, "Clicker Forward",
        [this] { clickForward(workspace_, window_.lessonCommands(), window_.isPresenting()); })
        .keys({Qt::Key_PageDown})
        .keptAs(shared_.clickForward);
    add(menu, "Clicker Back", [this] { clickBack(workspace_, window_.lessons()); })
        .keys({Qt::Key_PageUp})
        .keptAs(shared_.clickBack);
    shared_.speeds = menu->addMenu("Spee&d");
    for (const double speed : {0.0, 1.0, 3.0, 10.0, 30.0, 100.0, 1000.0}) {
        add(shared_.speeds, speed == 0 ? "Gathering pace" : numberText(speed) + " a second",
            [&playback, speed] { playback.setSpeed(speed); })
            .checkedIf([&playback, speed] { return playback.speed() == speed; });
    }
    menu->addSeparator();
    QMenu* methods = menu->addMenu("&Method");
    Document& document = workspace_.document;
    for (const MethodInfo& info : allMethods) {
        const Method method = info.kind;
        add(methods, info.title, [&document, method] {
            document.setMethod(method);
        }).checkedIf([&document, method] { return document.settings().method == method; });
    }
    add(menu, "&Restart", [this] { workspace_.document.setSteering({}); })
        .keys({Qt::CTRL | Qt::Key_R})
        .icon("restart")
        .keptAs(shared_.restart);
    add(menu, "Prove &Optimal", [this] { workspace_.playback.prove(); })
        .keys({Qt::CTRL | Qt::Key_Return})
        .enabledIf([&run] { return run.canProve(); });
    add(menu, "&Go On from Here…", [this] { askToGoOn(&window_, window_.diagramContext()); })
        .keys({Qt::CTRL | Qt::Key_T})
        .enabledIf([this, &playback] { return workspace_.forks.canFork(playback.index() + 1); });
    add(menu, "Split a &Branch on a Node",
        [this] { offerToSplit(window_, window_.diagramContext()); })
        .keys({Qt::CTRL | Qt::Key_B})
        .enabledIf([this] { return recordToSplit(window_.diagramContext()) != none; });
    add(menu, "&Stop Solving", [&run] { run.interrupt(); })
        .keys({Qt::CTRL | Qt::Key_Period})
        .enabledIf([&run] { return run.isWorking(); });
    menu->addSeparator();
    add(menu, "P&in This Run", [this] { workspace_.pins.pin(); })
        .keys({Qt::Key_P})
        .icon("pin")
        .keptAs(shared_.pin)
        .enabledIf([this] { return workspace_.pins.canPin(); });
    add(menu, "&Unpin All", [this] { workspace_.document.setPins({}); })
        .keys({Qt::SHIFT | Qt::Key_P})
        .enabledIf([this] { return !workspace_.pins.runs().empty(); });
    add(menu, "Ren&ame Runs…", [this] {
        askToRenameRuns(&window_, workspace_);
    }).enabledIf(hasNodes_);
    add(menu, "E&xperiments…", [this] { window_.showExperiments(); });
}

void Menus::addViewMenu()
{
    QMenu* menu = window_.menuBar()->addMenu("&View");
    Canvas& canvas = window_.canvas();
    ViewState& view = workspace_.view;
    add(menu, "Zoom &In", [&canvas] {
        canvas.zoomBy(1.4);
    }).keys({Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn});
    add(menu, "Zoom &Out", [&canvas] {
        canvas.zoomBy(1 / 1.4);
    }).keys({Qt::Key_Minus, QKeySequence::ZoomOut});
    add(menu, "&Fit", [&canvas] { canvas.fit(); })
        .keys({Qt::Key_F, Qt::CTRL | Qt::Key_0})
        .icon("fit")
        .keptAs(shared_.fit);
    add(menu, "&Mirror East and West", [&view] {
        view.setMirrored(!view.get().mirrored);
    }).checkedIf([&view] { return view.get().mirrored; });
    menu->addSeparator();
    QMenu* layers = menu->addMenu("&Layers");
    for (const LayerInfo& layer : allLayers) {
        add(layers, layer.title, [&view, &layer] { view.toggleLayer(layer.kind); })
            .keys({QKeySequence(layer.shortcut)})
            .checkedIf([&view, &layer] { return view.get().layers.contains(layer.kind); });
    }
    QMenu* chart = menu->addMenu("&Chart");
    for (const MeasureInfo& measure : allMeasures) {
        add(chart, measure.title, [&view, &measure] {
            view.setMeasure(measure.kind);
            view.setDiagram({});
        }).checkedIf([&view, &measure] {
            return !view.get().diagram && view.get().measure == measure.kind;
        });
    }
    chart->addSeparator();
    for (const DiagramInfo& diagram : allDiagrams) {
        add(chart, diagram.title,
            [this, &view, &diagram] {
                view.setDiagram(diagram.kind);
                view.setCharts(view.get().showsSecond() ? view.get().charts : Charts::Both);
                window_.diagramView().setFocus(Qt::ShortcutFocusReason);
            })
            .keys({QKeySequence(diagram.shortcut)})
            .checkedIf([&view, &diagram] { return view.get().diagram == diagram.kind; });
    }
    add(chart, "&Enlarge the Diagram",
        [this, &view] {
            view.setEnlarged(!view.get().enlarged);
            window_.diagramView().setFocus(Qt::ShortcutFocusReason);
        })
        .keys({Qt::ALT | Qt::Key_0})
        .enabledIf([&view] { return view.get().diagram.has_value(); })
        .checkedIf([&view] { return view.get().enlarged; });
    chart->addSeparator();
    add(chart, "&Beside the Canvas",
        [this] { window_.setChartsBeside(!window_.areChartsBeside()); })
        .keys({Qt::CTRL | Qt::Key_Backslash})
        .checkedIf([this] { return window_.areChartsBeside(); });
    add(chart, "&Hide the Charts",
        [&view] {
            view.setCharts(view.get().charts == Charts::None ? Charts::Both : Charts::None);
        })
        .keys({Qt::CTRL | Qt::Key_7})
        .keptAs(shared_.hideCharts)
        .checkedIf([&view] { return view.get().charts == Charts::None; });
    add(chart, "Zoom In at the Cursor",
        [this] { window_.chart().zoomBy(2, window_.chart().cursorPosition()); });
    add(chart, "Reset the Zoom", [this] { window_.chart().resetZoom(); });
    QMenu* panels = menu->addMenu("&Panel");
    for (const PanelInfo& panel : allPanels) {
        add(panels, panel.title, [&view, &panel] { view.setPanel(panel.kind); })
            .keys({QKeySequence(panel.shortcut)})
            .keptIn(shared_.panels)
            .checkedIf([&view, &panel] { return view.get().panel == panel.kind; });
    }
    add(panels, "Go into the Panel", [this] {
        window_.sidePanel().takeFocus();
    }).keys({Qt::Key_F6});
    const Test hasCommodities = [this] {
        return workspace_.document.draft().clusterNames.size() > 1;
    };
    add(menu, "Next Cluster's Prices", [this] { workspace_.turnCommodity(1); })
        .keys({Qt::CTRL | Qt::Key_Down})
        .enabledIf(hasCommodities);
    add(menu, "Previous Cluster's Prices", [this] { workspace_.turnCommodity(-1); })
        .keys({Qt::CTRL | Qt::Key_Up})
        .enabledIf(hasCommodities);
    menu->addSeparator();
    add(menu, "&Dark Theme", [this] { window_.setDark(!window_.isDark()); })
        .keys({Qt::CTRL | Qt::Key_D})
        .checkedIf([this] { return window_.isDark(); });
    add(menu, "Lecture &Hall", [this] { window_.setPresenting(!window_.isPresenting()); })
        // On a Mac, F11 shows the desktop.
        .keys({onMac ? QKeySequence(QKeySequence::FullScreen) : QKeySequence(Qt::Key_F11),
               Qt::Key_F5})
        .checkedIf([this] { return window_.isPresenting(); });
}

} // namespace gmst::ui
