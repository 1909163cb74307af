#include "ui/experiments/experiments_window.h"

#include "core/experiment/report.h"
#include "core/io/text/disk.h"
#include "core/model/numbers.h"
#include "ui/experiments/summary.h"
#include "ui/help/term_tips.h"
#include "ui/widgets/prompts.h"

#include <QFileDialog>
#include <QHeaderView>
#include <QHideEvent>

namespace gmst::ui {
namespace {

// Each entry of the list of sources holds one of these, or else the name of one of the paper's
// tables.
constexpr auto allTables = "all";
constexpr auto chosenFiles = "files";
constexpr auto chosenFolder = "folder";

constexpr int sortRole = Qt::UserRole;
constexpr int placeRole = Qt::UserRole + 1; ///< The trial and the row within it, as a QPoint.

} // namespace

ExperimentsWindow::ExperimentsWindow(QWidget* parent, const Theme& theme)
    : QDialog(parent), plot_(new ResultsPlot(plan_, results_, theme))
{
    setWindowTitle("Experiments");
    resize(1180, 700);
    explainTermsIn(*this);
    setUpTable();
    summarize(results_, plan_, *summary_);
    QTableView* summary = tableView(summary_, "Summary");
    summary->setFixedHeight(summary->horizontalHeader()->sizeHint().height() + 4
                            + sizeOf(allMethods) * summary->verticalHeader()->defaultSectionSize());
    progress_->setAccessibleName("Progress");
    progress_->setTextVisible(false);
    progress_->setFixedWidth(220);

    QPushButton* saveTable = pushButton("Export table…");
    QPushButton* savePlot = pushButton("Export plot…");
    QBoxLayout* footer = rowOf({{plainLabel("Double-click a row to watch its run.", "muted"), 1},
                                progress_,
                                saveTable,
                                savePlot});
    setLayout(columnOf({controls(), summary, {table_, 3}, skipped_, gapNote_, {plot_, 2}, footer}));
    skipped_->setAccessibleName("Skipped files");
    gapNote_->setAccessibleName("What the gap means");
    skipped_->hide();
    gapNote_->hide();

    connect(source_, &QComboBox::activated, this, &ExperimentsWindow::chooseSource);
    connect(run_, &QPushButton::clicked, this, [this] {
        if (isRunning()) {
            worker_.stop();
        } else {
            start();
        }
    });
    connect(table_, &QTableView::doubleClicked, this, &ExperimentsWindow::openRow);
    connect(saveTable, &QPushButton::clicked, this, [this] {
        save("results.csv",
             {"CSV (*.csv)", "Markdown (*.md)", "LaTeX (*.tex)", "Aligned text (*.txt)"},
             [this](const QString& path) {
                 const Report report(plan_, reportFormatOf(path));
                 writeAtomically(path, report.whole(results_));
                 for (const std::string& warning : report.warnings(results_)) {
                     showError(this, "The table was exported.", "Note: " + qs(warning) + '.');
                 }
             });
    });
    connect(savePlot, &QPushButton::clicked, this, [this] {
        save("results.pdf", {"PDF (*.pdf)", "SVG (*.svg)", "PNG (*.png)"},
             [this](const QString& path) { plot_->exportTo(path); });
    });
}

void ExperimentsWindow::setUpTable()
{
    QStringList headings;
    std::ranges::transform(reportColumns, std::back_inserter(headings), &ReportColumn::plainTitle);
    model_->setHorizontalHeaderLabels(headings);
    model_->setSortRole(sortRole);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->horizontalHeader()->setSortIndicator(none, Qt::AscendingOrder);
    table_->setSortingEnabled(true);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Interactive);
    table_->horizontalHeader()->setStretchLastSection(true);
    table_->resizeColumnsToContents();
    table_->setColumnWidth(column::Instance, 170);
    showColumns();
}

void ExperimentsWindow::showColumns()
{
    for (int place = 0; place < sizeOf(reportColumns); ++place) {
        table_->setColumnHidden(place, std::ranges::count(columnsOf(plan_), place) == 0
                                           || (place == column::Table && !plan_.isPaper()));
    }
}

QLayout* ExperimentsWindow::controls()
{
    auto* row = new QHBoxLayout;
    source_->addItem("The paper's three tables", allTables);
    source_->addItem("Table 1: unstructured", "1");
    source_->addItem("Table 2: structured", "2");
    source_->addItem("Table 3: non-Euclidean", "3");
    source_->addItem("Remark 1: upper bounds", "remark");
    source_->addItem("My files…", chosenFiles);
    source_->addItem("A folder…", chosenFolder);
    source_->setAccessibleName("What to run");
    addItems(row, {source_, exact_, bestKnown_});
    bestKnown_->hide();
    bestKnown_->setToolTip("A table with the columns instance and best_known, to compare with");
    connect(bestKnown_, &QPushButton::clicked, this, [this] {
        bestKnownPath_ = QFileDialog::getOpenFileName(this, "Best Known Values", {},
                                                      "Tables (*.csv *.tsv *.txt);;All files (*)");
        bestKnown_->setText(
            "Best known"
            + (bestKnownPath_.isEmpty()
                   ? "…"
                   : ": " + QFileInfo(bestKnownPath_).fileName().replace('&', "&&")));
    });
    for (const Method method : Plan().methods) {
        row->addWidget(methods_[method] = new QCheckBox(describe(method).title));
        methods_[method]->setChecked(true);
        connect(exact_, &QCheckBox::toggled, methods_[method], &QWidget::setHidden);
    }
    for (const auto& [name, box] : {std::pair("Seed", seed_),
                                    {"Repeats", repeats_},
                                    {"Iterations", iterations_},
                                    {"Seconds", seconds_}}) {
        box->setAccessibleName(name);
        row->addSpacing(8);
        addItems(row, {new QLabel(name), box});
    }
    connect(exact_, &QCheckBox::toggled, bestKnown_, &QWidget::setVisible);
    connect(exact_, &QCheckBox::toggled, iterations_, &QWidget::setDisabled);
    run_->setDefault(true);
    return addItems(row, {spareRoom, run_});
}

void ExperimentsWindow::chooseSource(int index)
{
    const QString source = source_->itemData(index).toString();
    if (source == chosenFiles) {
        setFiles(QFileDialog::getOpenFileNames(this, "Instances", {},
                                               "Instances (" + readablePatterns().join(' ')
                                                   + ");;All files (*)"));
    } else if (source == chosenFolder) {
        const QString folder = QFileDialog::getExistingDirectory(this, "A Folder of Instances");
        setFiles(folder.isEmpty() ? QStringList() : QStringList{folder});
    }
}

void ExperimentsWindow::setFiles(const QStringList& paths)
{
    files_ = paths;
    const char* ofPaths = QFileInfo(paths.value(0)).isDir() ? chosenFolder : chosenFiles;
    source_->setCurrentIndex(source_->findData(paths.isEmpty() ? allTables : ofPaths));
}

Plan ExperimentsWindow::plan() const
{
    Plan wanted;
    wanted.settings.seed = seed_->value();
    wanted.settings.maxIterations = iterations_->value();
    std::erase_if(wanted.methods,
                  [this](Method method) { return !methods_.at(method)->isChecked(); });
    wanted.settings.timeLimit = seconds_->value();
    if (exact_->isChecked()) {
        wanted.makeExact();
        wanted.bestKnown =
            bestKnownPath_.isEmpty() ? BestKnownTable() : BestKnownTable(bestKnownPath_);
    } else if (wanted.methods.empty()) {
        throw Error("choose at least one method");
    }
    const std::string source = source_->currentData().toString().toStdString();
    if (source == chosenFiles || source == chosenFolder) {
        planFiles(wanted, files_, repeats_->value());
    } else {
        using Tables = std::vector<std::string>;
        planPaperTables(wanted, source == allTables ? Tables{"1", "2", "3"} : Tables{source},
                        repeats_->value());
    }
    return wanted;
}

void ExperimentsWindow::start()
{
    try {
        // The same experiment, stopped half way, goes on from there.
        Plan wanted = plan();
        std::vector<std::string> keys;
        for (const Trial& trial : wanted.trials) {
            keys.push_back(wanted.keyOf(trial) + toText(wanted.bestKnown.of(qs(trial.name)).value));
        }
        const bool resumes = keys == keys_ && results_.size() < plan_.trials.size();
        if (!resumes) {
            results_.clear();
            model_->setRowCount(0);
            summarize(results_, wanted, *summary_);
        }
        plan_ = std::move(wanted);
        keys_ = std::move(keys);
    } catch (const Error& error) {
        showError(this, "The experiment cannot start.", asSentence(error.what()));
        return;
    }
    describePlan();
    progress_->setRange(0, sizeOf(plan_.trials));
    progress_->setValue(sizeOf(results_));
    run_->setText("Stop");
    const auto report = [this](int trial, const std::vector<Measurement>& rows) {
        QMetaObject::invokeMethod(
            this, [this, trial, rows] { addRows(trial, rows); }, Qt::QueuedConnection);
    };
    worker_.start(
        [this, report, known = results_](const Stop& stop) { runPlan(plan_, known, stop, report); },
        [this](const auto& done) {
            run_->setText("Run");
            try {
                done.get();
            } catch (const std::exception& error) {
                showError(this, "The experiment has ended early.", asSentence(error.what()));
            }
        });
}

void ExperimentsWindow::describePlan()
{
    showColumns();
    model_->horizontalHeaderItem(column::Gap)->setText(qs(columnTitle(plan_, column::Gap)));
    table_->resizeColumnToContents(column::Gap);
    gapNote_->setText(plan_.isPaper()
                          ? "The paper's gap is the distance between the bounds, as a share of the "
                            "lower bound. A run that "
                            "you open divides by its best tree instead, so it shows a smaller gap."
                          : "The gap is how far the lower bound is under the optimum, as a share "
                            "of the optimum. A run that you open measures it from its best "
                            "tree.");
    gapNote_->setVisible(!plan_.isExact);

    constexpr int mostListed = 3;
    QStringList skipped;
    std::ranges::transform(plan_.skipped, std::back_inserter(skipped), qs);
    const qsizetype unlisted = skipped.size() - mostListed;
    skipped_->setText(skipped.mid(0, mostListed).join(".\n") + '.'
                      + (unlisted > 0 ? QString(" Point here for %1 more.").arg(unlisted) : ""));
    skipped_->setToolTip("<p style='white-space:pre'>" + skipped.join('\n').toHtmlEscaped()
                         + "</p>");
    skipped_->setVisible(!skipped.isEmpty());
}

void ExperimentsWindow::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous()) {
        worker_.stop();
    }
}

void ExperimentsWindow::addRows(int trial, const std::vector<Measurement>& rows)
{
    // Trials end in any order, and their rows stand in the plan's.
    int rowsBefore = 0;
    for (const auto& [other, measured] : results_) {
        rowsBefore += other < trial ? sizeOf(measured) : 0;
    }
    results_[trial] = rows;
    for (int row = 0; row < sizeOf(rows); ++row) {
        QList<QStandardItem*> items;
        for (const std::string& cell : reportCells(plan_, plan_.trials[trial], rows[row])) {
            const bool numeric = reportColumns[items.size()].numeric;
            auto* item = new QStandardItem(qs(cell));
            item->setData(numeric ? QVariant(parseNumber(cell).value_or(infinity)) : item->text(),
                          sortRole);
            item->setData(QPoint(trial, row), placeRole);
            item->setTextAlignment((numeric ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter);
            item->setToolTip(cell.size() > 24 ? "<p>" + qs(cell).toHtmlEscaped() + "</p>"
                                              : QString());
            items.append(item);
        }
        if (rows[row].nodes > 0) {
            items[column::MethodName]->setText(describe(rows[row].method).title);
        }
        model_->insertRow(rowsBefore + row, items);
    }
    model_->sort(table_->horizontalHeader()->sortIndicatorSection(),
                 table_->horizontalHeader()->sortIndicatorOrder());
    progress_->setValue(sizeOf(results_));
    summarize(results_, plan_, *summary_);
    plot_->refresh();
}

void ExperimentsWindow::openRow(const QModelIndex& index)
{
    const QPoint place = index.data(placeRole).toPoint();
    const Trial& trial = plan_.trials[place.x()];
    const Measurement& row = results_[place.x()][place.y()];
    try {
        Settings settings = row.nodes > 0 && !plan_.isExact
                                ? settingsOf(plan_, trial, row.method, row.upperBound)
                                : Settings{};
        // They leave the bounds as they were, and give a best tree to look at.
        settings.heuristics = true;
        emit opened({instanceOf(plan_, trial)->draft(), settings}, plan_.files());
    } catch (const Error& error) {
        showError(this, "The instance cannot be opened.", error.what());
    }
}

void ExperimentsWindow::save(const QString& name, const QStringList& filters,
                             const std::function<void(const QString&)>& write)
{
    try {
        if (results_.empty()) {
            throw Error("Run an experiment first.");
        }
        if (const QString path = askSavePath(this, "Export", name, filters); !path.isEmpty()) {
            refuseToReplace(path, plan_.files());
            write(path);
        }
    } catch (const Error& error) {
        showError(this, "Nothing was exported.", error.what());
    }
}

} // namespace gmst::ui
