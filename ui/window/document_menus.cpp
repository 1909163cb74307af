// The menus that change the document: File, Edit and Tools.

#include "core/model/edits.h"
#include "core/model/naming.h"
#include "ui/window/dialogs/draft_dialogs.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"
#include "ui/workspace/document/samples.h"

#include <QApplication>
#include <QClipboard>

namespace gmst::ui {

void Menus::addFileMenu()
{
    QMenu* file = window_.menuBar()->addMenu("&File");
    FileCommands& files = window_.files();
    add(file, "&New",
        [this, &files] {
            if (files.replaceWith({})) {
                window_.canvas().setTool(ToolKind::Cluster);
            }
        })
        .keys({QKeySequence::New})
        .icon("new")
        .keptAs(shared_.startNew)
        .keptIn(shared_.files);
    add(file, "&Open…",
        [this, &files] {
            if (const QString path = files.askOpenPath(); !path.isEmpty()) {
                window_.open(path);
            }
        })
        .keys({QKeySequence::Open})
        .icon("open")
        .keptAs(shared_.open)
        .keptIn(shared_.files);
    QMenu* recent = file->addMenu("Open &Recent");
    connect(file, &QMenu::aboutToShow, this, [this, recent] {
        recent->clear();
        for (const QString& path : FileCommands::recentFiles()) {
            recent->addAction(QString(path).replace('&', "&&"), this,
                              [this, path] { window_.open(path); });
        }
        recent->setEnabled(!recent->isEmpty());
    });
    shared_.samples = file->addMenu("Sa&mples");
    for (const QString& path : builtInSamples()) {
        add(shared_.samples, qs(loadProject(path).project.draft.name),
            [this, path] { window_.open(path); });
    }
    add(file, "&Generate…",
        [this, &files] {
            if (const auto draft = askToGenerate(&window_, workspace_.appearance.theme())) {
                files.replaceWith({*draft, {}});
            }
        })
        .keys({Qt::CTRL | Qt::Key_G})
        .icon("generate")
        .keptAs(shared_.generate);
    file->addSeparator();
    LessonCommands& lessons = window_.lessonCommands();
    add(file, "&Save",
        [&] {
            // A lesson holds its drawings, but one with a file of its own is saved there too.
            if (lessons.editor().isOpen() && !lessons.save()) {
                return;
            }
            const Document& document = workspace_.document;
            if (!lessons.editor().isOpen()
                || (document.isModified() && !document.path().isEmpty())) {
                files.save();
            }
        })
        .keys({QKeySequence::Save})
        .icon("save")
        .keptIn(shared_.files);
    add(file, "Save &As…", [&files] { files.saveAs(); }).keys({Qt::CTRL | Qt::SHIFT | Qt::Key_S});
    file->addSeparator();
    add(file, "&Export…",
        [this, &lessons] {
            if (lessons.hasLesson()) {
                lessons.offerExport();
            } else {
                window_.exportView();
            }
        })
        .keys({Qt::CTRL | Qt::Key_E})
        .icon("export")
        .keptAs(shared_.exporting)
        .enabledIf(hasNodes_);
    add(file, "Copy &Picture",
        [this, &files] {
            const Snapshot snapshot = window_.snapshot();
            IllustrationStyle style;
            style.layers = snapshot.view.layers;
            QApplication::clipboard()->setImage(
                Illustration(snapshot, style, snapshot.index).image());
            emit files.message("The picture is on the clipboard.");
        })
        .keys({Qt::CTRL | Qt::SHIFT | Qt::Key_C})
        .enabledIf(hasNodes_);
    file->addSeparator();
    add(file, "&Quit", [this] { window_.close(); })
        .keys({Qt::CTRL | Qt::Key_Q})
        .action->setMenuRole(QAction::QuitRole);
}

void Menus::addEditMenu()
{
    QMenu* edit = window_.menuBar()->addMenu("&Edit");
    Document& document = workspace_.document;
    QUndoStack& stack = document.undoStack();
    const Test hasSelection = [&document] { return !document.selection().empty(); };
    add(edit, "&Undo", [&stack] { stack.undo(); })
        .keys({QKeySequence::Undo})
        .icon("undo")
        .enabledIf([&stack] { return stack.canUndo(); })
        .keptAs(shared_.undo);
    add(edit, "&Redo", [&stack] { stack.redo(); })
        .keys({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y})
        .icon("redo")
        .enabledIf([&stack] { return stack.canRedo(); })
        .keptAs(shared_.redo);
    updates_.emplace_back([this, &stack] {
        shared_.undo->setText(("&Undo " + stack.undoText()).trimmed());
        shared_.redo->setText(("&Redo " + stack.redoText()).trimmed());
    });
    edit->addSeparator();
    add(edit, "Cu&t",
        [this] {
            edits_.copy();
            edits_.editSelection("Delete", removeNodes);
        })
        .keys({QKeySequence::Cut})
        .enabledIf(hasSelection);
    QList<QAction*> clipboard;
    add(edit, "&Copy", [this] { edits_.copy(); })
        .keys({QKeySequence::Copy})
        .keptIn(clipboard)
        .enabledIf(hasSelection);
    add(edit, "&Paste", [this] { edits_.paste(); }).keys({QKeySequence::Paste}).keptIn(clipboard);
    add(edit, "&Delete", [this] { edits_.editSelection("Delete", removeNodes); })
        .keys({Qt::Key_Delete, Qt::Key_Backspace})
        .keptIn(clipboard)
        .enabledIf(hasSelection);
    add(edit, "Select &All", [this] { edits_.selectAll(); })
        .keys({QKeySequence::SelectAll})
        .enabledIf(hasNodes_);
    add(edit, "&Find a Node", [this] { finder_.open(); })
        .keys({Qt::CTRL | Qt::Key_F})
        .enabledIf(hasNodes_);
    add(edit, "Cancel or Dese&lect", [this] { window_.escape(); })
        .keys({Qt::Key_Escape})
        .keptAs(shared_.escape);
    edit->addSeparator();
    const QList<QAction*> whatIf = addWhatIfActions(edit->addMenu("&What If"));
    QList<QAction*> onClusters;
    add(edit, "Re&name", [this] { names_.rename(false); })
        .keys({Qt::Key_F2})
        .keptIn(onClusters)
        .enabledIf(hasNodes_);
    add(edit, "Rename Cluster", [this] { names_.rename(true); })
        .keys({Qt::CTRL | Qt::SHIFT | Qt::Key_R})
        .keptIn(onClusters)
        .enabledIf(hasSelection);
    add(edit, "Put Names &Back", [&document] {
        document.edit("Put Names Back", [](Draft& draft) { draft.movedNames.clear(); });
    }).enabledIf([&document] { return !document.draft().movedNames.empty(); });
    add(edit, "&Merge Clusters", [this] { edits_.editSelection("Merge Clusters", mergeClusters); })
        .keys({Qt::CTRL | (onMac ? Qt::Key_J : Qt::Key_M)}) // There Command+M minimises.
        .keptIn(onClusters)
        .enabledIf([&document] {
            const auto clusterOf = [&](int node) { return document.draft().nodes[node].cluster; };
            return std::ranges::adjacent_find(document.selection(), std::not_equal_to<>(),
                                              clusterOf)
                   != document.selection().end();
        });
    add(edit, "&Split Cluster", [this] { edits_.editSelection("Split Cluster", splitClusters); })
        .keys({Qt::CTRL | Qt::SHIFT | Qt::Key_M})
        .keptIn(onClusters)
        .enabledIf(hasSelection);
    add(edit, "Cluster P&oints…", [this] { edits_.clusterPoints(); }).enabledIf(hasNodes_);
    edit->addSeparator();
    QMenu* costs = edit->addMenu("Costs");
    for (const auto& [kind, title] : {std::pair(CostKind::Exact, "Exact Distances"),
                                      {CostKind::Euc2d, "Rounded Distances (EUC_2D)"},
                                      {CostKind::Globe, "Kilometres on the Globe"},
                                      {CostKind::Table, "A Table to Edit"}}) {
        add(costs, title, [this, wanted = kind] {
            edits_.setCostKind(wanted);
        }).checkedIf([&document, wanted = kind] { return document.draft().costKind == wanted; });
    }
    add(edit, "Name and Comment…", [this] { edits_.editDescription(); });

    auto* context = new QMenu(&window_);
    context->addActions(whatIf);
    context->addSeparator();
    context->addActions(onClusters + clipboard);
    const SignalsTo popUpOn{context, [context](QPoint place) { context->popup(place); }};
    popUpOn(window_.canvas(), &Canvas::menuRequested);
    popUpOn(window_.sidePanel(), &SidePanel::menuRequested);
}

void Menus::addToolsMenu()
{
    QMenu* tools = window_.menuBar()->addMenu("&Tools");
    Canvas& canvas = window_.canvas();
    for (const ToolInfo& tool : allTools()) {
        const Entry entry =
            add(tools, tool.title, [&canvas, &tool] { canvas.setTool(tool.kind); })
                .keys({QKeySequence(tool.shortcut)})
                .icon(tool.icon)
                .checkedIf([&canvas, &tool] { return canvas.toolKind() == tool.kind; });
        if (*tool.icon != '\0') {
            entry.keptIn(shared_.tools);
        }
    }
    tools->addSeparator();
    add(tools, "Start a New Cluster", [&document = workspace_.document, &canvas] {
        document.setCurrentCluster(nextClusterName(document.draft()));
        canvas.setTool(ToolKind::Node);
    }).keys({Qt::SHIFT | Qt::Key_N});
    add(tools, "Snap to &Grid", [&canvas] { canvas.setSnapping(!canvas.map().isSnapping()); })
        .keys({Qt::Key_G})
        .checkedIf([&canvas] { return canvas.map().isSnapping(); });
    add(tools, "Live &Solve", [this] {
        workspace_.solvesLive = !workspace_.solvesLive;
    }).checkedIf([this] { return workspace_.solvesLive; });
}

} // namespace gmst::ui
