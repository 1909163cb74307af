#include "ui/window/main_window.h"

#include "core/io/text/disk.h"
#include "ui/diagrams/dual/price_tags.h"
#include "ui/experiments/experiments_window.h"
#include "ui/help/term_tips.h"
#include "ui/practice/window/practice_window.h"
#include "ui/widgets/prompts.h"
#include "ui/window/application.h"
#include "ui/window/bars.h"
#include "ui/window/dialogs/export_dialog.h"
#include "ui/workspace/document/samples.h"

#include <QCloseEvent>
#include <QFileInfo>
#include <QMimeData>
#include <QPointer>
#include <QRandomGenerator>
#include <QScreen>
#include <QSettings>

namespace gmst::ui {
namespace {

/// On a screen of 1366x768 this makes the plots 150 pixels high, and the canvas 360.
constexpr int chartsHeight = 232;

/// The window may have been closed on a larger screen. Its frame is not known before it is shown.
void keepOnScreen(QWidget& window)
{
    const QRect room = window.screen()->availableGeometry() - QMargins(8, 32, 8, 8);
    const Qt::WindowStates state = window.windowState();
    QRect place(window.geometry().topLeft(), window.size().boundedTo(room.size()));
    place.moveTo(std::clamp(place.x(), room.x(), room.x() + room.width() - place.width()),
                 std::clamp(place.y(), room.y(), room.y() + room.height() - place.height()));
    window.resize(place.size());
    if (window.testAttribute(Qt::WA_Moved)) { // Otherwise the desktop chooses the place.
        window.setGeometry(place);
    }
    window.setWindowState(state);
}

} // namespace

MainWindow::MainWindow()
    : files_(workspace_, this), lessonCommands_(
                                    workspace_, [this] { return files_.mayReplace(); }, this),
      canvas_(new Canvas(workspace_.document, workspace_.cursor, workspace_.inspector,
                         workspace_.view, workspace_.picks, workspace_.appearance)),
      chart_(new ChartView(diagramContext(), *canvas_)), side_(new SidePanel(workspace_))
{
    const QSettings saved;
    dark_ = saved.value("dark").toBool();
    layOut();
    connectParts();
    applyTheme();
    resize(1340, 860);
    restoreGeometry(saved.value("geometry").toByteArray());
    keepOnScreen(*this);
    columns_->restoreState(saved.value("columns").toByteArray());
    rows_->restoreState(saved.value("charts").toByteArray());
    workspace_.view.setPanel(
        fromName<Panel>(saved.value("panel").toString().toStdString()).value_or(Panel::About));
    setAcceptDrops(true);
    qApp->installEventFilter(this);
    if (const auto* application = qobject_cast<Application*>(qApp)) {
        connect(application, &Application::ranOutOfMemory, this, &MainWindow::spareMemory);
    }
    workspace_.document.replace(loadProject(samplePath("breaks-and-fines")).project);
    canvas_->setFocus();
}

/// The widgets refer to the workspace, so they must go first.
MainWindow::~MainWindow()
{
    delete menus_;
    delete experiments_;
    delete practice_;
    statusBar()->disconnect(this);
    delete toolBar_;
    delete statusBar();
    delete takeCentralWidget();
}

DiagramContext MainWindow::diagramContext()
{
    return {workspace_.run,       workspace_.playback,     workspace_.view,
            workspace_.inspector, workspace_.manualPrices, workspace_.pins,
            workspace_.forks,     workspace_.cursor,       workspace_.appearance};
}

void MainWindow::layOut()
{
    menus_ = new Menus(*this);
    toolBar_ = makeToolBar(menus_->shared(), workspace_.document);
    addToolBar(toolBar_);
    setStatusBar(makeStatusBar(*canvas_, workspace_.document));
    rows_->addWidget(canvas_);
    rows_->addWidget(chart_);
    rows_->setStretchFactor(0, 1);
    rows_->setSizes({1, chartsHeight});
    transport_ = makeTransportBar(menus_->shared(), workspace_.playback, workspace_.appearance);
    lessonColumn_ = lessonCommands_.makeColumn();
    columns_->addWidget(lessonColumn_);
    stage_ = withBarBelow(rows_, transport_);
    columns_->addWidget(stage_);
    columns_->addWidget(side_);
    columns_->addWidget(largeDiagram_);
    columns_->setStretchFactor(1, 1);
    columns_->setSizes({320, 1, 376});
    for (QSplitter* splitter : {rows_, columns_}) {
        splitter->setHandleWidth(1);
        splitter->setChildrenCollapsible(false);
    }
    keyHint_ = makeKeyHint(menus_->shared(), lessons());
    setCentralWidget(withBarBelow(columns_, keyHint_));
    keyHint_->hide();
    explainTermsIn(*this);
}

void MainWindow::connectParts()
{
    const Document& document = workspace_.document;
    const auto tell = [this](const QString& text) { statusBar()->showMessage(text, 8000); };
    connect(&files_, &FileCommands::message, statusBar(), tell);
    connect(&document, &Document::refused, statusBar(), tell);
    connect(&document, &Document::fileStateChanged, this, &MainWindow::showTitle);
    connect(&document, &Document::changed, this, &MainWindow::showTitle);
    connect(&lessonCommands_.editor(), &LessonEditor::changed, this, &MainWindow::showTitle);

    connect(&workspace_.view, &ViewState::chartsChanged, this, &MainWindow::showParts);
    canvas_->setOverlay([this](const Scene& scene, const Viewport& viewport, Drawing& drawing) {
        if (const View& view = workspace_.view.get(); view.diagram && view.showsSecond()) {
            drawPriceTags(*view.diagram, workspace_.cursor.shown(), scene, viewport,
                          workspace_.appearance.theme(), drawing);
        }
    });
    connect(&workspace_.manualPrices, &ManualPrices::changed, canvas_,
            qOverload<>(&QWidget::update));
    connect(canvas_, &Canvas::toolChanged, this, &MainWindow::showParts);
    connect(statusBar(), &QStatusBar::messageChanged, this, &MainWindow::showParts);
    connect(&lessonCommands_, &LessonCommands::changed, this, &MainWindow::followLesson);
    connect(&lessonCommands_, &LessonCommands::message, statusBar(), tell);
    connect(&lessonCommands_, &LessonCommands::viewExportRequested, this, &MainWindow::exportView);
    connect(&workspace_.view, &ViewState::panelChanged, this, &MainWindow::showParts);
}

bool MainWindow::open(const QString& path, const ReadOptions& options)
{
    if (extensionOf(path) != "lesson") {
        return files_.open(path, options);
    }
    lessonCommands_.play(path);
    return false;
}

Snapshot MainWindow::snapshot()
{
    Snapshot shown = workspace_.snapshot();
    shown.zoom = chart_->zoom();
    shown.hiddenSeries = chart_->hiddenSeries();
    shown.visibleArea = canvas_->map().viewport().visibleArea();
    shown.projection = canvas_->map().mapLayout().projection;
    return shown;
}

DiagramView& MainWindow::diagramView()
{
    return workspace_.view.get().enlarged ? largeDiagram_->picture() : chart_->diagramView();
}

/// Called when columns may have come or gone. A splitter would hand out their room at random.
void MainWindow::shareRoom()
{
    const auto widthOf = [this](const QWidget* column, int usual) {
        return column->isHidden() ? 0 : qRound(usual * workspace_.appearance.theme().scale);
    };
    const int lesson =
        stage_->isHidden() ? columns_->width() : widthOf(lessonColumn_, presenting_ ? 260 : 350);
    const int side = widthOf(side_, presenting_ ? 335 : 376);
    const int diagram = largeDiagram_->isHidden() ? 0 : (columns_->width() - lesson) / 2;
    const std::array shares{lesson, side, diagram};
    if (const std::array before = std::exchange(shares_, shares); before != shares) {
        columns_->setSizes({lesson, columns_->width() - lesson - side - diagram, side, diagram});
        if (before.front() != lesson) {
            canvas_->fit();
        }
    }
}

void MainWindow::setChartsBeside(bool beside)
{
    rows_->setOrientation(beside ? Qt::Horizontal : Qt::Vertical);
    giveChartsRoom();
    canvas_->fit();
}

void MainWindow::giveChartsRoom()
{
    constexpr double shareBeside = 0.42;
    constexpr double heightInHall = 185; // At a scale of 1. The hall has no bars to share with.
    const int below =
        presenting_ ? qRound(heightInHall * workspace_.appearance.theme().scale) : chartsHeight;
    const int total = areChartsBeside() ? rows_->width() : rows_->height();
    const int charts = areChartsBeside() ? qRound(shareBeside * total) : below;
    rows_->setSizes({std::max(1, total - charts), charts});
}

void MainWindow::spareMemory()
{
    workspace_.run.interrupt();
    statusBar()->showMessage(
        "There is not enough memory, so the solver was stopped. Save your work.");
}

void MainWindow::exportView()
{
    ExportDialog dialog(this, snapshot());
    connect(&dialog, &ExportDialog::exported, &files_,
            [this](const QString& path) { emit files_.message("Exported " + path); });
    dialog.exec();
}

void MainWindow::showExperiments()
{
    if (experiments_ == nullptr) {
        experiments_ = new ExperimentsWindow(this, workspace_.appearance.theme());
        // A window of its own, so that the explorer can come in front of it.
        experiments_->setParent(nullptr, Qt::Window);
        connect(experiments_, &ExperimentsWindow::opened, this,
                [this](const Project& project, const QStringList& sources) {
                    if (files_.replaceWith(project, sources)) {
                        raise();
                        activateWindow();
                    }
                });
    }
    experiments_->show();
    experiments_->raise();
}

void MainWindow::showPractice()
{
    if (practice_ == nullptr) {
        practice_ =
            new PracticeWindow(workspace_.appearance, QRandomGenerator::global()->generate());
        connect(practice_, &PracticeWindow::opened, this, [this](const Project& project) {
            if (files_.replaceWith(project)) {
                workspace_.showNodeNames();
                side_->showCosts();
                raise();
                activateWindow();
            }
        });
    }
    practice_->show();
    practice_->raise();
}

void MainWindow::setDark(bool dark)
{
    dark_ = dark;
    applyTheme();
}

void MainWindow::applyTheme()
{
    Theme theme = dark_ ? Theme::dark() : Theme::light();
    theme.scale = presenting_ ? std::clamp(screen()->size().height() / 600.0, 1.25, 2.5) : 1;
    workspace_.appearance.setTheme(theme);
}

void MainWindow::setPresenting(bool presenting)
{
    if (std::exchange(presenting_, presenting) == presenting) {
        return;
    }
    if (presenting) {
        deskRows_ = rows_->saveState();
        deskColumns_ = std::pair(shares_, columns_->saveState());
    }
    if (presenting && lessonCommands_.isWriting()) {
        lessonCommands_.tryFrom(0);
    } else if (!presenting && lessonCommands_.isTrying()) {
        lessonCommands_.editPlayed();
    }
    showParts();
    side_->endWelcome();
    applyTheme();
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    if (presenting) {
        giveChartsRoom();
    } else {
        rows_->restoreState(deskRows_);
    }
    shareRoom();
    if (!presenting && deskColumns_.first == shares_) {
        columns_->restoreState(deskColumns_.second);
    }
    canvas_->fit();
}

void MainWindow::showParts()
{
    const LessonPlayer& player = lessons();
    const VisibleParts shown =
        partsFor({.inHall = presenting_,
                  .playsLesson = player.isOpen(),
                  .writesLesson = lessonCommands_.editor().isOpen(),
                  .parts = player.parts(),
                  .showsPicture = !player.isOpen() || player.pageState().showsPicture,
                  .tool = canvas_->toolKind(),
                  .hasMessage = !statusBar()->currentMessage().isEmpty()},
                 workspace_.view.get());
    menuBar()->setVisible(shown.menuBar);
    toolBar_->setVisible(shown.toolBar);
    statusBar()->setVisible(shown.statusBar);
    keyHint_->setVisible(shown.keyHint);
    lessonColumn_->setVisible(shown.lesson);
    stage_->setVisible(shown.stage);
    transport_->setVisible(shown.transport);
    canvas_->setListsHiddenLayers(shown.hiddenLayers);
    largeDiagram_->setVisible(shown.largeDiagram);
    largeDiagram_->showControls(shown.diagramControls);
    side_->showParts(shown, *qobject_cast<QBoxLayout*>(stage_->layout()));
    if (const bool areWithCanvas = rows_->isAncestorOf(chart_);
        shown.chartsAtSide && areWithCanvas) {
        side_->addCharts(chart_);
    } else if (!shown.chartsAtSide && !areWithCanvas) {
        rows_->addWidget(chart_);
        giveChartsRoom();
    }
    workspace_.view.clicksShowPrices = shown.clicksShowPrices;
    shareRoom();
}

void MainWindow::followLesson()
{
    const QPointer<QWidget> focused = focusWidget();
    showParts();
    if (!lessons().isOpen() || lessons().hasArrived()) {
        return;
    }
    if (!lessons().parts().contains(Part::Controls)) {
        canvas_->fit(); // A reader who has panned away would miss what the page is about.
    }
    if (!largeDiagram_->isHidden() && !lessons().page().asksNumber()) {
        largeDiagram_->picture().setFocus(); // For the keys that its hint names.
    } else if (focused && !focused->isVisible()) {
        lessonColumn_->setFocus(); // Qt would take the button that closes the lesson.
    }
}

void MainWindow::escape()
{
    Playback& playback = workspace_.playback;
    if (presenting_) {
        setPresenting(false);
    } else if (!workspace_.document.selection().empty()) {
        workspace_.document.select({});
    } else {
        workspace_.view.setCommodity(none);
        playback.seek(playback.index());
    }
}

void MainWindow::showTitle()
{
    const Document& document = workspace_.document;
    QString name =
        document.path().isEmpty() ? document.title() : QFileInfo(document.path()).fileName();
    const LessonEditor& editor = lessonCommands_.editor();
    if (editor.isOpen()) {
        name = editor.lesson().path.isEmpty() ? "New lesson"
                                              : QFileInfo(editor.lesson().path).fileName();
    }
    setWindowTitle(name.replace("[*]", "[*][*]") + "[*] – GMST Explorer");
    setWindowModified(editor.isOpen() ? editor.isModified() : document.isModified());
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/)
{
    shareRoom();
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    event->setAccepted(lessonCommands_.mayClose()
                       && (lessonCommands_.editor().holdsDocument() || files_.mayReplace()));
    if (event->isAccepted()) {
        setPresenting(false);
        lessons().close();
        lessonCommands_.editor().close();
        workspace_.view.setEnlarged(false);
        QSettings saved;
        saved.setValue("dark", dark_);
        saved.setValue("geometry", saveGeometry());
        saved.setValue("columns", columns_->saveState());
        saved.setValue("charts", rows_->saveState());
        saved.setValue("panel", qs(nameOf(side_->current())));
        delete std::exchange(experiments_, nullptr);
        delete std::exchange(practice_, nullptr);
    }
}

/// A Mac's Finder hands a file to the program that is running, and not on the command line.
bool MainWindow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::FileOpen) {
        return QMainWindow::eventFilter(watched, event);
    }
    openLater(static_cast<QFileOpenEvent*>(event)->file());
    return true;
}

/// So that a question about the file does not hold up the program that it came from.
void MainWindow::openLater(const QString& path)
{
    QTimer::singleShot(0, this, [this, path] { open(path); });
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    event->setAccepted(event->mimeData()->urls().value(0).isLocalFile());
}

void MainWindow::dropEvent(QDropEvent* event)
{
    openLater(event->mimeData()->urls().value(0).toLocalFile());
    event->setDropAction(Qt::CopyAction);
    event->accept();
}

} // namespace gmst::ui
