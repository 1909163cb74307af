#pragma once

#include "ui/canvas/canvas.h"
#include "ui/diagrams/diagram_pane.h"
#include "ui/export/illustration.h"
#include "ui/lessons/window/lesson_commands.h"
#include "ui/widgets/widgets.h"
#include "ui/window/access.h"
#include "ui/window/file_commands.h"
#include "ui/window/panels/chart_view.h"
#include "ui/window/side_panel.h"

#include <QMainWindow>
#include <QSplitter>

namespace gmst::ui {

class ExperimentsWindow;
class Menus;
class PracticeWindow;

/// Puts the parts together. It starts with a sample, ready to play.
class MainWindow : public QMainWindow {
public:
    MainWindow();
    ~MainWindow() override;

    Workspace& workspace() { return workspace_; }
    FileCommands& files() { return files_; }
    LessonCommands& lessonCommands() { return lessonCommands_; }
    LessonPlayer& lessons() { return lessonCommands_.player(); }
    Canvas& canvas() { return *canvas_; }
    ChartView& chart() { return *chart_; }
    /// The one that is on show, if a diagram is.
    DiagramView& diagramView();
    SidePanel& sidePanel() { return *side_; }

    /// An instance or a lesson. Returns whether an instance was opened.
    bool open(const QString& path, const ReadOptions& options = {});
    Snapshot snapshot();
    void exportView();
    void showExperiments();
    void showPractice();

    /// Otherwise they are below the canvas.
    bool areChartsBeside() const { return rows_->orientation() == Qt::Horizontal; }
    void setChartsBeside(bool beside);
    bool isDark() const { return dark_; }
    void setDark(bool dark);
    bool isPresenting() const { return presenting_; }
    void setPresenting(bool presenting);
    /// Leaves the lecture hall, or else drops the selection, or else the prices and the step.
    void escape();
    DiagramContext diagramContext();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void openLater(const QString& path);
    /// Stops the solver, which is what takes memory, and says why.
    void spareMemory();
    void layOut();
    void connectParts();
    void applyTheme();
    void showTitle();
    void shareRoom();
    void giveChartsRoom();
    void showParts();
    void followLesson();

    Access access_; ///< Before any widget, since Qt keeps the first reader that it makes for one.
    Workspace workspace_;
    FileCommands files_;
    LessonCommands lessonCommands_;
    Canvas* canvas_;
    ChartView* chart_;
    SidePanel* side_;
    DiagramPane* largeDiagram_ = new DiagramPane(diagramContext());
    QSplitter* columns_ = new QSplitter(Qt::Horizontal);
    QSplitter* rows_ = new QSplitter(Qt::Vertical);
    QWidget* transport_ = nullptr;
    QWidget* stage_ = nullptr; ///< The canvas, the charts and the transport bar.
    QWidget* lessonColumn_ = nullptr;
    QLabel* keyHint_ = nullptr;
    Menus* menus_ = nullptr;
    QToolBar* toolBar_ = nullptr;
    ExperimentsWindow* experiments_ = nullptr;
    PracticeWindow* practice_ = nullptr;
    bool dark_ = false;
    bool presenting_ = false;
    /// The widths last given to the lesson, the side panel and the diagram. The user may drag them.
    std::array<int, 3> shares_{0, 376, 0};
    /// The splitters before the lecture hall.
    QByteArray deskRows_;
    std::pair<std::array<int, 3>, QByteArray> deskColumns_;
};

} // namespace gmst::ui
