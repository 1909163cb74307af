#pragma once

#include "ui/window/edit_commands.h"

#include <QAction>
#include <QMenu>

namespace gmst::ui {

class MainWindow;

/// Every action of the window, in its menus. Each keeps itself enabled and checked as it should be.
class Menus : public QObject {
public:
    explicit Menus(MainWindow& window);

    /// By its text without "&" and "…", such as "Save As". Toolbars show the same actions.
    QAction* action(const QString& name) const { return actions_.at(name); }
    QMenu* menu(const QString& name) const { return menus_.at(name); }

private:
    using Test = std::function<bool()>;

    /// For chaining further facts onto a new action.
    struct Entry {
        Menus& menus;
        QAction* action;

        Entry keys(const QList<QKeySequence>& shortcuts) const;
        Entry icon(const QString& name) const;
        Entry enabledIf(const Test& test) const;
        Entry checkedIf(const Test& test) const;
    };

    Entry add(QMenu* menu, const QString& text, const std::function<void()>& work);
    QMenu* addMenu(QMenu* parent, const QString& title);
    void refresh();

    void addFileMenu();
    void addEditMenu();
    void addToolsMenu();
    void addRunMenu();
    void addViewMenu();
    void addLearnMenu();

    MainWindow& window_;
    Workspace& workspace_;
    EditCommands edits_;
    std::map<QString, QAction*> actions_;
    std::map<QString, QMenu*> menus_;
    std::vector<std::function<void()>> updates_;
};

} // namespace gmst::ui
