#pragma once

#include "ui/canvas/name_field.h"
#include "ui/window/edit_commands.h"
#include "ui/workspace/workspace.h"

#include <QAction>
#include <QMenu>
#include <QMenuBar>
#include <QOperatingSystemVersion>

namespace gmst::ui {

class MainWindow;

inline constexpr bool onMac =
    QOperatingSystemVersion::currentType() == QOperatingSystemVersion::MacOS;

/// Every action of the window, in its menus. Each keeps itself enabled and checked as it should be.
class Menus : public QObject {
public:
    explicit Menus(MainWindow& window);

    /// The actions and menus that the bars, the welcome and the line of keys refer to.
    struct Shared {
        QList<QAction*> files;
        QAction* startNew = nullptr;
        QAction* open = nullptr;
        QAction* generate = nullptr;
        QMenu* samples = nullptr;
        QMenu* lessons = nullptr;
        QList<QAction*> tools;
        QAction* undo = nullptr;
        QAction* redo = nullptr;
        QAction* fit = nullptr;
        QAction* exporting = nullptr;

        QAction* restart = nullptr;
        QAction* first = nullptr;
        QAction* previous = nullptr;
        QAction* play = nullptr;
        QAction* next = nullptr;
        QAction* last = nullptr;
        QAction* nextEvent = nullptr;
        QMenu* speeds = nullptr;
        QAction* pin = nullptr;

        QList<QAction*> panels;
        QAction* hideCharts = nullptr;
        QList<QAction*> choices;
        QAction* clickForward = nullptr;
        QAction* clickBack = nullptr;
        QAction* allKeys = nullptr;
        QAction* escape = nullptr;
    };
    const Shared& shared() const { return shared_; }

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
        Entry keptAs(QAction*& place) const;
        Entry keptIn(QList<QAction*>& list) const;
    };

    Entry add(QMenu* menu, const QString& text, const std::function<void()>& work);
    void refresh();

    void addFileMenu();
    void addEditMenu();
    QList<QAction*> addWhatIfActions(QMenu* menu);
    void addToolsMenu();
    void addRunMenu();
    void addViewMenu();
    void addCourse(QMenu* menu);
    void addLearnMenu();
    void addHelpMenu();
    void addWelcome();

    MainWindow& window_;
    Workspace& workspace_;
    EditCommands edits_;
    NameEditor names_;
    NodeFinder finder_;
    const Test hasNodes_ = [this] { return !workspace_.document.draft().nodes.empty(); };
    Shared shared_;
    std::vector<std::function<void()>> updates_;
};

} // namespace gmst::ui
