#pragma once

#include "ui/window/parts.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QTabWidget>

namespace gmst::ui {

class StatusPanel;

/// The column beside the canvas: the status, and under it the panel that the view names.
class SidePanel : public QWidget {
    Q_OBJECT
public:
    explicit SidePanel(Workspace& workspace);

    Panel current() const { return allPanels.at(tabs_->currentIndex()).kind; }
    /// As a caption, the status goes into `stage`, under the canvas.
    void showParts(const VisibleParts& shown, QBoxLayout& stage);
    /// Takes them in, where the panel would be.
    void addCharts(QWidget* charts);
    void showCosts();
    /// As if Tab had reached the first control of the open panel.
    void takeFocus();
    /// Lays the welcome over the whole column, until `endWelcome`.
    void showWelcome(QWidget* welcome);
    /// Does nothing before the window is shown, while it sets up its first sample and its panel.
    void endWelcome();

signals:
    /// For the selected nodes, at this place on the screen.
    void menuRequested(QPoint place);

private:
    QWidget* column_ = new QWidget;
    QWidget* welcome_ = nullptr;
    QTabWidget* tabs_ = new QTabWidget;
    QVBoxLayout* parts_ = new QVBoxLayout(column_);
    StatusPanel* status_;
};

} // namespace gmst::ui
