#include "ui/window/menus.h"

#include "ui/widgets/icons.h"
#include "ui/window/main_window.h"

#include <QMenuBar>

namespace gmst::ui {
namespace {

QString nameFrom(QString text)
{
    return text.remove('&').remove(u'…');
}

} // namespace

Menus::Menus(MainWindow& window)
    : QObject(&window), window_(window), workspace_(window.workspace()),
      edits_{window.canvas(), window.files()}
{
    addFileMenu();
    addEditMenu();
    addToolsMenu();
    addRunMenu();
    addViewMenu();
    addLearnMenu();
    connect(&workspace_, &Workspace::changed, this, &Menus::refresh);
    connect(&workspace_.document(), &Document::selectionChanged, this, &Menus::refresh);
    connect(&window.canvas(), &Canvas::toolChanged, this, &Menus::refresh);
    connect(&window.sidePanel(), &SidePanel::opened, this, &Menus::refresh);
    connect(&window.lessons(), &LessonPlayer::changed, this, &Menus::refresh);
    refresh();
}

Menus::Entry Menus::add(QMenu* menu, const QString& text, const std::function<void()>& work)
{
    QAction* action = menu->addAction(text);
    action->setObjectName(nameFrom(text));
    actions_[action->objectName()] = action;
    window_.addAction(action); // So that its keys work while the menus are hidden.
    connect(action, &QAction::triggered, this, [this, action, work] {
        // Any command ends a gesture, which would otherwise hold nodes that may go. Escape does no
        // more.
        if (!window_.canvas().abortGesture() || action->shortcut() != Qt::Key_Escape) {
            work();
        }
        refresh();
    });
    return {*this, action};
}

QMenu* Menus::addMenu(QMenu* parent, const QString& title)
{
    return menus_[nameFrom(title)] =
               parent != nullptr ? parent->addMenu(title) : window_.menuBar()->addMenu(title);
}

void Menus::refresh()
{
    for (const auto& update : updates_) {
        update();
    }
}

Menus::Entry Menus::Entry::keys(const QList<QKeySequence>& shortcuts) const
{
    action->setShortcuts(shortcuts);
    action->setToolTip(action->objectName() + " ("
                       + shortcuts.front().toString(QKeySequence::NativeText) + ')');
    return *this;
}

Menus::Entry Menus::Entry::icon(const QString& name) const
{
    action->setIcon(ui::icon(name));
    action->setIconText(action->objectName());
    action->setIconVisibleInMenu(false);
    return *this;
}

Menus::Entry Menus::Entry::enabledIf(const Test& test) const
{
    menus.updates_.emplace_back([target = action, test] { target->setEnabled(test()); });
    return *this;
}

Menus::Entry Menus::Entry::checkedIf(const Test& test) const
{
    action->setCheckable(true);
    menus.updates_.emplace_back([target = action, test] { target->setChecked(test()); });
    return *this;
}

} // namespace gmst::ui
