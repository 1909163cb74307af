#include "ui/window/bars.h"

#include "core/model/naming.h"
#include "ui/widgets/icons.h"
#include "ui/window/panels/settings_panel.h"
#include "ui/window/panels/timeline.h"

#include <QToolButton>

namespace gmst::ui {
namespace {

QToolButton* buttonFor(QAction* action, bool withText)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAccessibleName(action->iconText());
    button->setToolButtonStyle(withText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    button->setIconSize({18, 18});
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QToolButton* buttonFor(QMenu* menu, const QString& text, const QString& iconName)
{
    auto* action = new QAction(iconName.isEmpty() ? QIcon() : icon(iconName), text, menu);
    QToolButton* button = buttonFor(action, true);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    // While the menu is open, the button is not told that the mouse has left it.
    QObject::connect(menu, &QMenu::aboutToHide, button, [button] {
        button->setAttribute(Qt::WA_UnderMouse, false);
        button->update();
    });
    return button;
}

/// Where it is too narrow for all, its buttons give up their words, and none falls off its end.
class FittingToolBar : public QToolBar {
public:
    using QToolBar::QToolBar;

    /// In the order in which they lose their words.
    QList<QToolButton*> labelled;

protected:
    void resizeEvent(QResizeEvent* event) override
    {
        for (QToolButton* button : labelled) {
            button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        }
        for (QToolButton* button : labelled) {
            layout()->invalidate();
            if (sizeHint().width() > width()) {
                button->setToolButtonStyle(Qt::ToolButtonIconOnly);
            }
        }
        QToolBar::resizeEvent(event);
    }
};

/// The clusters, and a new one.
QComboBox* clusterBox(Document& document)
{
    QComboBox* box = narrowBox("Current cluster", 9);
    box->setToolTip("The cluster that new nodes join");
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
        if (change != Document::Change::Costs && change != Document::Change::Demands) {
            refresh();
        }
    });
    QObject::connect(box, &QComboBox::activated, &document, [&document](int index) {
        const auto& names = document.draft().clusterNames;
        document.setCurrentCluster(index < sizeOf(names) ? names[index]
                                                         : nextClusterName(document.draft()));
    });
    return box;
}

} // namespace

QToolBar* makeToolBar(const Menus::Shared& actions, Document& document)
{
    auto* bar = new FittingToolBar("Tools");
    bar->setObjectName("tools");
    bar->setMovable(false);
    bar->setIconSize({18, 18});
    bar->toggleViewAction()->setVisible(false);
    const auto add = [bar](QToolButton* button) {
        bar->addWidget(button);
        if (button->toolButtonStyle() != Qt::ToolButtonIconOnly) {
            bar->labelled.prepend(button);
        }
    };
    const auto addButtons = [&](const QList<QAction*>& group, bool withText) {
        for (QAction* action : group) {
            add(buttonFor(action, withText));
        }
    };
    addButtons(actions.files, false);
    addButtons({actions.generate}, true);
    add(buttonFor(actions.samples, "Samples", "samples"));
    add(buttonFor(actions.lessons, "Lessons", "lessons"));
    bar->addSeparator();
    addButtons(actions.tools, true);
    bar->addSeparator();
    addButtons({actions.undo, actions.redo, actions.fit}, false);
    auto* spacer = new QWidget;
    spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    bar->addWidget(spacer);
    // One item, so that the label never stays without its box.
    bar->addWidget(widgetOf(rowOf({new QLabel("Method"), methodBox(document)})));
    bar->addSeparator();
    bar->addWidget(buttonFor(actions.exporting, true));
    return bar;
}

QStatusBar* makeStatusBar(const Canvas& canvas, Document& document)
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
    QComboBox* cluster = clusterBox(document);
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

QWidget* makeTransportBar(const Menus::Shared& actions, Playback& playback,
                          const Appearance& appearance)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(2);
    for (QAction* action : {actions.restart, actions.first, actions.previous, actions.play,
                            actions.next, actions.last, actions.nextEvent}) {
        QToolButton* button = buttonFor(action, action == actions.play);
        if (action == actions.play) {
            button->setProperty("role", "primary");
            const auto fixWidth = [button, &appearance] {
                button->setFixedWidth(qRound(38 + 56 * appearance.theme().scale));
            };
            QObject::connect(&appearance, &Appearance::themeChanged, button, fixWidth);
        }
        row->addWidget(button);
    }
    row->addWidget(new Timeline(playback, appearance.theme()), 1);
    QLabel* place = plainLabel({}, "muted");
    place->setWordWrap(false);
    place->setAlignment(Qt::AlignCenter);
    place->setAccessibleName("Place in the run");
    const auto showPlace = [place, &playback] {
        const QString total = numberText(playback.run().history().size());
        place->setText(numberText(playback.index() + 1) + " / " + total);
        place->setMinimumWidth(place->fontMetrics().horizontalAdvance(
            QString(2 * std::max<qsizetype>(3, total.size()) + 3, '0')));
    };
    QObject::connect(&playback, &Playback::moved, place, showPlace);
    QObject::connect(&playback.run(), &Run::progressed, place, showPlace);
    addItems(row, {place, buttonFor(actions.speeds, "Speed ▾", {}), buttonFor(actions.pin, false)});
    return widgetOf(row, {8, 4, 8, 4});
}

QLabel* makeKeyHint(const Menus::Shared& actions, const LessonPlayer& lessons)
{
    const auto keyOf = [](const QAction* action) {
        return action->shortcut().toString(QKeySequence::NativeText);
    };
    const QString gap = "     ·     ";
    const QString clicker =
        keyOf(actions.clickForward) + ", " + keyOf(actions.clickBack) + ": on, back" + gap;
    const QString answers =
        keyOf(actions.choices.front()) + " to " + keyOf(actions.choices.back()) + ": answer" + gap;
    const QString rest = keyOf(actions.previous) + ", " + keyOf(actions.next) + ": iterations" + gap
                         + keyOf(actions.panels.front()) + " to " + keyOf(actions.panels.back())
                         + ": panels" + gap + keyOf(actions.hideCharts) + ": charts" + gap
                         + keyOf(actions.allKeys) + " for all keys" + gap + keyOf(actions.escape)
                         + ": leave";
    QLabel* hint = plainLabel(clicker + rest, "hint");
    QObject::connect(&lessons, &LessonPlayer::changed, hint, [=, &lessons] {
        hint->setText(clicker + (lessons.isOpen() ? answers : QString()) + rest);
    });
    return hint;
}

QWidget* withBarBelow(QWidget* content, QWidget* bar)
{
    QBoxLayout* column = columnOf({{content, 1}, bar});
    column->setSpacing(0);
    return widgetOf(column);
}

} // namespace gmst::ui
