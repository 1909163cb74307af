#pragma once

#include "ui/drawing/theme.h"
#include "ui/experiments/results_plot.h"
#include "ui/widgets/background/worker.h"
#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QProgressBar>
#include <QStandardItemModel>

namespace gmst::ui {

/// Runs the paper's experiments, or the same on the user's files, in the background.
class ExperimentsWindow : public QDialog {
    Q_OBJECT
public:
    ExperimentsWindow(QWidget* parent, const Theme& theme);

    /// Makes these files and folders what is run.
    void setFiles(const QStringList& paths);
    const Measurements& results() const { return results_; }
    bool isRunning() const { return worker_.isBusy(); }

signals:
    /// A row was double-clicked. The settings repeat its run.
    void opened(const gmst::Project& project, const QStringList& sources);

protected:
    void hideEvent(QHideEvent* event) override;

private:
    QLayout* controls();
    void chooseSource(int index);
    void setUpTable();
    void showColumns();
    Plan plan() const;
    void start();
    void describePlan();
    void addRows(int trial, const std::vector<Measurement>& rows);
    void openRow(const QModelIndex& index);
    void save(const QString& name, const QStringList& filters,
              const std::function<void(const QString&)>& write);

    QComboBox* source_ = choiceBox({});
    QCheckBox* exact_ = new QCheckBox("Solve exactly");
    QPushButton* bestKnown_ = pushButton("Best known…");
    QString bestKnownPath_;
    std::map<Method, QCheckBox*> methods_;
    QSpinBox* seed_ = integerBox(0, 999'999'999, 1);
    QSpinBox* repeats_ = integerBox(1, 100, 1);
    QSpinBox* iterations_ = integerBox(1, 10'000'000, 1000);
    QSpinBox* seconds_ = integerBox(1, 1'000'000, 60);
    QPushButton* run_ = pushButton("Run", "primary");
    QProgressBar* progress_ = new QProgressBar;
    QStandardItemModel* model_ = new QStandardItemModel(this);
    QTableView* table_ = tableView(model_, "Results");
    QStandardItemModel* summary_ = new QStandardItemModel(this);
    ResultsPlot* plot_;
    QLabel* gapNote_ = plainLabel({}, "muted");
    QLabel* skipped_ = plainLabel({}, "warning");
    QStringList files_;

    Plan plan_;
    std::vector<std::string> keys_; ///< Of the trials, as they were when the run began.
    Measurements results_;
    Worker worker_; ///< Last, so that it ends before what it reads goes.
};

} // namespace gmst::ui
