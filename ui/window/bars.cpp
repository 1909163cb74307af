#include "ui/window/bars.h"

#include "core/model/edits.h"
#include "ui/panels/settings_panel.h"
#include "ui/panels/timeline.h"
#include "ui/widgets/icons.h"

#include <QToolButton>

namespace gmst::ui {
namespace {

QToolButton* buttonFor(QAction* action, bool withText)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->objectName());
    button->setToolButtonStyle(withText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    button->setIconSize({18, 18});
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QToolButton* buttonFor(QMenu* menu, const QString& text, const QString& iconName)
{
    auto* action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, menu);
    action->setObjectName(text);
    QToolButton* button = buttonFor(action, true);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

/// The clusters, and a new one.
QComboBox* clusterBox(Document& document)
{
    QComboBox* box = choiceBox({});
    box->setAccessibleName("Current cluster");
    box->setToolTip("The cluster that new nodes join");
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(9);
    const auto refresh = [box, &document] {
        QStringList items;
        for (const std::string& name : document.draft().clusterNames) {
            items.append(qs(name));
        }
        box->clear();
        box->addItems(items << "A new one");
        const int current = document.draft().findCluster(document.currentCluster());
        box->setCurrentIndex(current == none ? box->count() - 1 : current);
    };
    QObject::connect(&document, &Document::currentClusterChanged, box, refresh);
    QObject::connect(&document, &Document::changed, box, [refresh](Document::Change change) {
        if (change != Document::Change::Costs) {
            refresh();
        }
    });
    QObject::connect(box, &QComboBox::activated, &document, [&document](int index) {
        const auto& names = document.draft().clusterNames;
        document.setCurrentCluster(index < sizeOf(names) ? names[index]
                                                         : freshClusterName(document.draft()));
    });
    return box;
}

} // namespace

QToolBar* makeToolBar(const Menus& menus, Canvas& canvas)
{
    auto* bar = new QToolBar("Tools");
    bar->setObjectName("tools");
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->toggleViewAction()->setVisible(false);
    const auto addButtons = [&](std::initializer_list<const char*> names, bool withText) {
        for (const char* name : names) {
            bar->addWidget(buttonFor(menus.action(name), withText));
        }
    };
    addButtons({"New", "Open", "Save"}, false);
    addButtons({"Generate"}, true);
    bar->addWidget(buttonFor(menus.menu("Samples"), "Samples", "samples"));
    bar->addWidget(buttonFor(menus.menu("Learn"), "Lessons", "lessons"));
    bar->addSeparator();
    addButtons({"Explore", "Move", "Cluster", "Node", "Lasso", "Erase"}, true);
    bar->addSeparator();
    addButtons({"Undo", "Redo", "Fit"}, false);
    auto* spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(spacer);
    bar->addWidget(new QLabel("Method "));
    bar->addWidget(methodBox(canvas.workspace()));
    bar->addSeparator();
    addButtons({"Export"}, true);
    return bar;
}

QStatusBar* makeStatusBar(Canvas& canvas)
{
    auto* bar = new QStatusBar;
    bar->setSizeGripEnabled(false);
    bar->setContentsMargins(8, 0, 8, 0);
    QLabel* hint = plainLabel(describe(canvas.toolKind()).hint, "muted");
    hint->setWordWrap(false);
    hint->setAccessibleName("What the tool does");
    hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    bar->addWidget(hint, 1);
    auto* current = new QLabel("Current cluster");
    QComboBox* cluster = clusterBox(canvas.workspace().document());
    hint->setMinimumHeight(cluster->sizeHint().height());
    for (QWidget* widget : std::initializer_list<QWidget*>{current, cluster}) {
        bar->addPermanentWidget(widget);
        widget->hide();
    }
    QObject::connect(&canvas, &Canvas::toolChanged, bar, [=](ToolKind kind) {
        bar->clearMessage();
        hint->setText(describe(kind).hint);
        cluster->setVisible(kind == ToolKind::Node || kind == ToolKind::Lasso);
        current->setVisible(!cluster->isHidden());
    });
    return bar;
}

QWidget* makeTransportBar(const Menus& menus, Workspace& workspace)
{
    auto* bar = new QWidget;
    auto* row = new QHBoxLayout(bar);
    row->setContentsMargins(8, 4, 8, 4);
    row->setSpacing(2);
    for (const QString name : {"Restart", "First Iteration", "Previous Iteration", "Play",
                               "Next Iteration", "Last Iteration", "Next Event"}) {
        QToolButton* button = buttonFor(menus.action(name), name == "Play");
        if (name == "Play") {
            button->setProperty("role", "primary");
            const auto fixWidth = [button, &workspace] {
                button->setFixedWidth(qRound(38 + 56 * workspace.theme().scale));
            };
            QObject::connect(&workspace, &Workspace::themeChanged, button, fixWidth);
        }
        row->addWidget(button);
    }
    row->addWidget(new Timeline(workspace), 1);
    QLabel* place = plainLabel({}, "muted");
    place->setWordWrap(false);
    place->setAlignment(Qt::AlignCenter);
    place->setAccessibleName("Place in the run");
    QObject::connect(&workspace, &Workspace::changed, place, [place, &workspace] {
        const QString total = numberText(workspace.run().history().size());
        place->setText(numberText(workspace.playback().index() + 1) + " / " + total);
        place->setFixedWidth(place->fontMetrics().horizontalAdvance(
            QString(2 * std::max<qsizetype>(3, total.size()) + 3, '0')));
    });
    row->addWidget(place);
    row->addWidget(buttonFor(menus.menu("Speed"), "Speed ▾", {}));
    row->addWidget(buttonFor(menus.action("Pin This Run"), false));
    return bar;
}

} // namespace gmst::ui
