#include "ui/window/panels/welcome_panel.h"

#include "core/io/formats.h"
#include "core/solver/solve.h"
#include "ui/drawing/painting.h"
#include "ui/scene/scene.h"
#include "ui/widgets/widgets.h"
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
    QPushButton* button = pushButton(text, role);
    button->setAutoDefault(true); // Return presses it, since Space plays wherever the focus is.
    QObject::connect(button, &QPushButton::clicked, button, work);
    return button;
}

} // namespace

QWidget* makeWelcomePanel(const WelcomeActions& actions, const Theme& theme)
{
    auto* panel = new QWidget;
    panel->setAccessibleName("Welcome");
    auto* column = new QVBoxLayout(panel);
    column->setContentsMargins(18, 14, 18, 10);
    column->setSpacing(4);
    QLabel* problem = plainLabel(
        "Pick one node from each cluster so that the tree joining them is cheapest.", "headline");
    problem->setAccessibleName("The problem");
    column->addWidget(problem);
    column->addWidget(new SolvedExample(theme), 1);
    column->addWidget(plainLabel("That is the Generalized Minimum Spanning Tree problem. Here you "
                                 "can see a solver find such a tree, and prove that none is "
                                 "cheaper."));
    const auto addWay = [column](const QList<QPushButton*>& buttons, const QString& note) {
        auto* row = new QHBoxLayout;
        for (QPushButton* button : buttons) {
            row->addWidget(button);
        }
        column->addSpacing(12);
        column->addLayout(row);
        column->addWidget(plainLabel(note, "muted"));
    };
    addWay({wayButton("Watch this run", "primary", actions.watch)},
           "Or press Space. On the left, the gold tree is the best so far, and the thin one cheats "
           "until fines stop it.");
    addWay({wayButton("Start the course", "way", actions.learn)},
           "Short lessons, from spanning trees to the proof.");
    addWay({wayButton("Open your own…", "way", actions.open),
            wayButton("Draw your own", "way", actions.draw)},
           "A spreadsheet of places, a benchmark or a blank page.");
    column->addStretch();
    return scrolling(panel);
}

} // namespace gmst::ui
