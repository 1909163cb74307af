// What explains: the Learn and Help menus.

#include "ui/help/help_window.h"
#include "ui/lessons/course_progress.h"
#include "ui/practice/window/sheets_dialog.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <QFileDialog>
#include <QMessageBox>

namespace gmst::ui {

void Menus::addCourse(QMenu* menu)
{
    int number = 0;
    for (const Lesson& lesson : loadCourse(firstLessonPath)) {
        ++number;
        const QString title =
            QString(number < 10 ? "&%1  %2" : "%1  %2").arg(number).arg(lesson.title);
        QAction* action = add(menu, title, [this, lesson] {
                              window_.lessonCommands().play(lesson.path, pageToResume(lesson));
                          }).action;
        // After a tab, a menu shows the rest in the column of the keys.
        connect(menu, &QMenu::aboutToShow, action, [action, lesson, title] {
            action->setText((title + '\t' + progressText(lesson)).trimmed());
        });
    }
}

void Menus::addLearnMenu()
{
    QMenu* menu = window_.menuBar()->addMenu("&Learn");
    shared_.lessons = menu;
    addCourse(menu);
    menu->addSeparator();
    add(menu, "&Practice", [this] {
        window_.showPractice();
    }).keys({Qt::CTRL | Qt::SHIFT | Qt::Key_P});
    add(menu, "E&xercise Sheets…", [this] {
        if (const QString folder = askForExerciseSheets(&window_); !folder.isEmpty()) {
            emit window_.files().message("The sheets and their key are in " + folder);
        }
    });
    add(menu, "Set Up for the &Blackboard", [this] {
        window_.lessons().close();
        if (edits_.setUpBlackboard()) {
            Layers layers = workspace_.view.get().layers;
            layers.insert(
                {Layer::NodeNames, Layer::Costs, Layer::Tree, Layer::Breaks, Layer::Root});
            workspace_.view.setLayers(layers);
            workspace_.document.setSteering({});
            window_.canvas().setTool(ToolKind::Explore);
            window_.sidePanel().showCosts();
        }
    }).enabledIf(hasNodes_);
    menu->addSeparator();
    LessonPlayer& lessons = window_.lessons();
    const Test inLesson = [&lessons] { return lessons.isOpen(); };
    QMenu* answers = menu->addMenu("&Answer");
    for (int choice = 0; choice < 4; ++choice) {
        add(answers, "Choice " + QString::number(choice + 1),
            [&lessons, choice] { lessons.predict(QString::number(choice)); })
            .keys({QKeySequence("Alt+" + QString::number(choice + 1))})
            .keptIn(shared_.choices)
            .enabledIf([&lessons, choice] {
                return lessons.isOpen() && !lessons.isRevealed()
                       && choice < lessons.page().choices().size();
            });
    }
    LessonCommands& commands = window_.lessonCommands();
    add(menu, "&Close the Lesson", [&lessons] { lessons.close(); }).enabledIf(inLesson);
    menu->addSeparator();
    add(menu, "&Open a Lesson…", [this] {
        if (const QString path =
                QFileDialog::getOpenFileName(&window_, "Open a Lesson", {}, "Lessons (*.lesson)");
            !path.isEmpty()) {
            window_.open(path);
        }
    });
    QMenu* writing = menu->addMenu("&Write a Lesson");
    add(writing, "&New Lesson", [&commands] {
        commands.startNew();
    }).keys({Qt::CTRL | Qt::SHIFT | Qt::Key_N});
    add(writing, "Add This &View as a Page", [&commands] {
        commands.addView();
    }).keys({Qt::CTRL | Qt::SHIFT | Qt::Key_A});
    add(writing, "&Edit This Lesson", [&commands] { commands.editPlayed(); }).enabledIf(inLesson);
    add(writing, "Save the Lesson As…", [&commands] { commands.saveAs(); }).enabledIf([&commands] {
        return commands.editor().isOpen();
    });
    writing->addSeparator();
    add(writing, "&Save a Copy of This Lesson…", [&commands] {
        commands.saveCopy();
    }).enabledIf(inLesson);
    add(writing, "&Reload the Lesson", [&commands] { commands.reload(); })
        .keys({Qt::CTRL | Qt::Key_L})
        .enabledIf(inLesson);
}

void Menus::addHelpMenu()
{
    QMenu* menu = window_.menuBar()->addMenu("&Help");
    const auto showPage = [this](const QString& page) {
        auto* help = window_.findChild<HelpWindow*>();
        if (help == nullptr) {
            help = new HelpWindow(&window_, *window_.menuBar());
            help->setAttribute(Qt::WA_DeleteOnClose);
        }
        help->showPage(page);
    };
    add(menu, "&Manual", [showPage] { showPage("explorer.md"); }).keys({Qt::Key_F1});
    add(menu, "&Keys", [showPage] { showPage("keys.md"); })
        .keys({Qt::Key_Question})
        .keptAs(shared_.allKeys);
    add(menu, "&Glossary", [showPage] { showPage("glossary.md"); }).keys({Qt::SHIFT | Qt::Key_F1});
    menu->addSeparator();
    add(menu, "&About GMST Explorer", [this] {
        QMessageBox::about(
            &window_, "About GMST Explorer",
            "<h3>GMST Explorer " GMST_VERSION
            "</h3><p>Lagrangian relaxation for the Generalized Minimum Spanning Tree problem, "
            "after P. C. Pop (2005).</p><p>It uses these works of others:</p><ul>"
            "<li>Qt: GNU LGPL, version 3</li>"
#ifndef GMST_WITHOUT_QT_CHARTS
            "<li>Qt Charts: GNU GPL, version 3</li>"
#endif
            "<li>Boost: Boost Software License 1.0</li><li>Highway: Apache License 2.0</li>"
            "<li>libarchive and CLI11: BSD licences</li><li>fast_float, nlohmann/json and giflib: "
            "MIT licence</li>"
            "<li>zlib: zlib licence</li><li>iconv: GNU LGPL, version 2.1, or on Windows public "
            "domain</li>"
            "<li>The font Inter: SIL Open Font License 1.1</li><li>Natural Earth's maps: public "
            "domain</li></ul>");
    }).action->setMenuRole(QAction::AboutRole);
}

} // namespace gmst::ui
