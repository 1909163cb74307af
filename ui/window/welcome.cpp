// The welcome: the problem in a sentence and a picture, and buttons that lead on from there.
#include "core/io/formats.h"
#include "core/solver/solve.h"
#include "ui/drawing/painting.h"
#include "ui/scene/scene.h"
#include "ui/widgets/widgets.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"
#include "ui/workspace/document/samples.h"

#include <QPainter>

namespace gmst::ui {
namespace {

/// A small instance with its answer, and nothing of the method.
class SolvedExample : public QWidget {
public:
    explicit SolvedExample(const Theme& theme) : theme_(theme)
    {
        setAccessibleName("Six clusters, and the cheapest tree with one node from each");
        setMinimumHeight(90);
        setMaximumHeight(170);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
        const Tree tree = solve(makeInstance(draft_)).tree;
        scene_.marks.best.insert(tree.edges.begin(), tree.edges.end());
        scene_.marks.chosen.insert(tree.nodes.begin(), tree.nodes.end());
        scene_.marks.proven = scene_.marks.best;
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        Drawing drawing(rect());
        drawScene(scene_, Viewport::fitting(mapLayout_.bounds, rect(), QMarginsF() + 16), theme_,
                  drawing);
        QPainter painter(this);
        paintDrawing(painter, drawing);
    }

private:
    const Theme& theme_;
    Draft draft_ = loadProject(samplePath("nearest-nodes-mislead")).project.draft;
    MapLayout mapLayout_{draft_, false};
    Scene scene_ = sceneOf(draft_, mapLayout_, {Layer::Clusters, Layer::Best});
};

QPushButton* wayButton(const QString& text, const char* role, const std::function<void()>& work)
{
    QPushButton* button = commandButton(text, {}, work, role);
    button->setAutoDefault(true); // Return presses it too.
    return button;
}

QWidget* makeWelcomePanel(MainWindow& window, const Menus::Shared& actions)
{
    QLabel* problem = plainLabel(
        "Pick one node from each cluster so that the tree joining them is cheapest.", "headline");
    problem->setAccessibleName("The problem");
    QBoxLayout* column =
        columnOf({problem,
                  {new SolvedExample(window.workspace().appearance.theme()), 1},
                  plainLabel("That is the Generalized Minimum Spanning Tree problem. Here you can "
                             "see a solver find such a tree, and prove that none is cheaper.")});
    column->setSpacing(4);
    const auto addWay = [column](std::initializer_list<LayoutItem> buttons, const QString& note) {
        column->addSpacing(12);
        addItems(column, {rowOf(buttons), plainLabel(note, "muted")});
    };
    const auto watch = [&window] {
        // The last session may have left the tool for picking, which hides the run.
        window.canvas().setTool(ToolKind::Explore);
        window.workspace().playback.play();
    };
    addWay({wayButton("Watch this run", "primary", watch)},
           "Or press Space. On the left, the gold tree is the best so far, and the thin one cheats "
           "until fines stop it.");
    addWay({wayButton("Start the course", "way", [&window] { window.open(firstLessonPath); })},
           "Short lessons, from spanning trees to the proof.");
    addWay({wayButton("Open your own…", "way", [&actions] { actions.open->trigger(); }),
            wayButton("Draw your own", "way", [&actions] { actions.startNew->trigger(); })},
           "A spreadsheet of places, a benchmark or a blank page.");
    column->addStretch();
    QWidget* panel = widgetOf(column, {18, 14, 18, 10});
    panel->setAccessibleName("Welcome");
    return scrolling(panel);
}

} // namespace

void Menus::addWelcome()
{
    SidePanel* side = &window_.sidePanel();
    Playback& playback = workspace_.playback;
    side->showWelcome(makeWelcomePanel(window_, shared_));

    // It gives way to anything that the figures or a panel would explain.
    const SignalsTo endOn{side, &SidePanel::endWelcome};
    endOn(workspace_.document, &Document::changed);
    endOn(playback, &Playback::playingChanged);
    endOn(workspace_.view, &ViewState::panelChanged, &ViewState::commodityChanged,
          &ViewState::chartsChanged);
    endOn(workspace_.picks, &Picks::changed);
    endOn(window_.canvas(), &Canvas::toolChanged);
    endOn(window_.lessonCommands(), &LessonCommands::changed);
    connect(&playback, &Playback::moved, side, [side, &playback] {
        // The first record arrives by itself.
        if (playback.index() > 0 || playback.step() != PaperStep::Whole) {
            side->endWelcome();
        }
    });
    // Asking for the panel that lies under the welcome changes nothing in the view.
    for (const QAction* action : shared_.panels) {
        endOn(*action, &QAction::triggered);
    }
}

} // namespace gmst::ui
