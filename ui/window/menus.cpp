#include "ui/window/menus.h"

#include "ui/widgets/icons.h"
#include "ui/window/main_window.h"

namespace gmst::ui {

Menus::Menus(MainWindow& window)
    : QObject(&window), window_(window), workspace_(window.workspace()),
      edits_{workspace_.document, workspace_.appearance.theme(), window.canvas(), window.files()},
      names_(window.canvas(), workspace_.document, workspace_.view),
      finder_(window.canvas(), workspace_.document, workspace_.view)
{
    addFileMenu();
    addEditMenu();
    addToolsMenu();
    addRunMenu();
    addViewMenu();
    addLearnMenu();
    addHelpMenu();
    addWelcome();
    const SignalsTo refreshOn{this, &Menus::refresh};
    refreshOn(workspace_.document, &Document::changed, &Document::selectionChanged);
    refreshOn(workspace_.document.undoStack(), &QUndoStack::indexChanged);
    refreshOn(workspace_.run, &Run::progressed);
    refreshOn(workspace_.playback, &Playback::moved, &Playback::playingChanged);
    refreshOn(workspace_.view, &ViewState::layersChanged, &ViewState::mirrorChanged,
              &ViewState::measureChanged, &ViewState::panelChanged, &ViewState::chartsChanged);
    refreshOn(workspace_.pins, &Pins::changed);
    refreshOn(workspace_.appearance, &Appearance::themeChanged);
    refreshOn(window.canvas(), &Canvas::toolChanged);
    refreshOn(window.lessonCommands(), &LessonCommands::changed);
    refresh();
}

Menus::Entry Menus::add(QMenu* menu, const QString& text, const std::function<void()>& work)
{
    QAction* action = menu->addAction(text);
    // Or a Mac would move the panels About and Settings into its own menu, by their names.
    action->setMenuRole(QAction::NoRole);
    action->setIconText(QString(text).remove('&').remove(u'…'));
    window_.addAction(action); // So that its keys work while the menus are hidden.
    connect(action, &QAction::triggered, this, [this, action, work] {
        // Any command aborts a gesture, which could otherwise hold nodes that the command removes.
        // An Escape that has aborted one is used up, and does not also clear the selection.
        const bool aborted = window_.canvas().abortGesture();
        if (!aborted || action->shortcut() != Qt::Key_Escape) {
            work();
        }
        refresh();
    });
    return {*this, action};
}

void Menus::refresh()
{
    for (const auto& update : updates_) {
        update();
    }
}

Menus::Entry Menus::Entry::keys(const QList<QKeySequence>& shortcuts) const
{
    if (shortcuts.front().isEmpty()) {
        return *this;
    }
    action->setShortcuts(shortcuts);
    action->setToolTip(action->iconText() + " ("
                       + shortcuts.front().toString(QKeySequence::NativeText) + ')');
    return *this;
}

Menus::Entry Menus::Entry::icon(const QString& name) const
{
    action->setIcon(ui::icon(name));
    action->setIconVisibleInMenu(false);
    return *this;
}

Menus::Entry Menus::Entry::enabledIf(const Test& test) const
{
    menus.updates_.emplace_back([target = action, test] { target->setEnabled(test()); });
    return *this;
}

Menus::Entry Menus::Entry::keptAs(QAction*& place) const
{
    place = action;
    return *this;
}

Menus::Entry Menus::Entry::keptIn(QList<QAction*>& list) const
{
    list.append(action);
    return *this;
}

Menus::Entry Menus::Entry::checkedIf(const Test& test) const
{
    action->setCheckable(true);
    menus.updates_.emplace_back([target = action, test] { target->setChecked(test()); });
    return *this;
}

} // namespace gmst::ui
