#include "ui/window/dialogs/columns_dialog.h"

#include "core/io/tables/point_table.h"
#include "ui/window/dialogs/enum_box.h"
#include "ui/window/dialogs/reading_maps.h"

#include <QDialog>
#include <QHeaderView>
#include <QStandardItemModel>

namespace gmst::ui {
namespace {

/// Of a sample of the rows. If that cannot be read so, the label says why.
void showMap(QLabel& map, const AmbiguousTable& table, const TableChoices& choices)
{
    ReadOptions options;
    options.table = choices;
    try {
        const Loaded loaded = readPointRows(table.preview().sample, ',', options);
        map.setPixmap(mapOfReading(loaded.project.draft, map.size(), map));
    } catch (const Error& error) {
        map.setText("No map: " + qs(error.what()) + '.');
    }
}

} // namespace

std::optional<TableChoices> askAboutColumns(QWidget* parent, const QString& name,
                                            const AmbiguousTable& table)
{
    QDialog dialog(parent);
    dialog.setWindowTitle("Which Column Is Which?");
    const std::vector<Row>& rows = table.preview().rows;
    const Roles& guess = table.preview().guess;
    const int columns =
        sizeOf(std::ranges::max(rows, {}, [](const Row& row) { return row.cells.size(); }).cells);
    auto* model = new QStandardItemModel(sizeOf(rows) + 1, columns, &dialog);
    QTableView* view = tableView(model, "The first rows");
    view->horizontalHeader()->hide();
    view->horizontalHeader()->setMinimumSectionSize(96);
    view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view->setSelectionMode(QAbstractItemView::NoSelection);
    view->setRowHeight(0, 30);
    const std::vector<std::pair<Role, const char*>> roleTitles{{Role::Ignore, "(skip)"},
                                                               {Role::Latitude, "Latitude"},
                                                               {Role::Longitude, "Longitude"},
                                                               {Role::X, "x"},
                                                               {Role::Y, "y"},
                                                               {Role::Cluster, "Cluster"},
                                                               {Role::Name, "Name"},
                                                               {Role::Id, "Id"},
                                                               {Role::Prize, "Prize"}};
    std::vector<QComboBox*> roles;
    for (int column = 0; column < columns; ++column) {
        roles.push_back(enumBox(column < sizeOf(guess) ? guess[column] : Role::Ignore, roleTitles));
        roles.back()->setAccessibleName(QString("Column %1").arg(column + 1));
        view->setIndexWidget(model->index(0, column), roles.back());
        for (int row = 0; row < sizeOf(rows); ++row) {
            model->setItem(row + 1, column,
                           new QStandardItem(qs(std::string(rows[row].cell(column)))));
        }
    }
    auto* form = new QFormLayout;
    QComboBox* decimal = addField(form, "Decimal mark", choiceBox({"As the numbers show"}));
    decimal->addItem("Point: 1,234 is a thousand and more", static_cast<int>(DecimalMark::Point));
    decimal->addItem("Comma: 1,234 is one and a bit", static_cast<int>(DecimalMark::Comma));
    QLabel* fault = plainLabel({}, "warning");
    QDialogButtonBox* buttons = dialogButtons(&dialog, "Read");
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget(plainLabel("Check what each column holds", "heading"));
    layout->addWidget(plainLabel(qs(table.inFile(name.toStdString())) + '.', "muted"));
    if (table.answers().size() > 1) {
        QListWidget* readings = listOfReadings(table.answers(), &dialog);
        layout->addWidget(readings);
        const auto takeReading = [&table, roles](int row) {
            const Roles& chosen = table.answers().at(std::max(0, row)).roles;
            for (int column = 0; column < sizeOf(roles) && !chosen.empty(); ++column) {
                const Role role = column < sizeOf(chosen) ? chosen[column] : Role::Ignore;
                roles[column]->setCurrentIndex(roles[column]->findData(static_cast<int>(role)));
            }
        };
        QObject::connect(readings, &QListWidget::currentRowChanged, &dialog, takeReading);
        takeReading(0);
    }
    QLabel* map = plainLabel({}, "muted");
    map->setAccessibleName("Map of this reading");
    map->setAlignment(Qt::AlignCenter);
    map->setFixedSize(240, 200);
    auto* beside = new QHBoxLayout;
    beside->addWidget(view, 1);
    beside->addWidget(map, 0, Qt::AlignTop);
    layout->addLayout(beside, 1);
    layout->addLayout(form);
    layout->addWidget(fault);
    layout->addWidget(buttons);
    dialog.resize(860, table.answers().size() > 1 ? 640 : 480);

    TableChoices choices;
    const auto refresh = [&] {
        choices.roles.clear();
        for (const QComboBox* role : roles) {
            choices.roles.push_back(chosenIn<Role>(role));
        }
        choices.decimalMark = decimal->currentData().isValid()
                                  ? std::optional(chosenIn<DecimalMark>(decimal))
                                  : std::nullopt;
        fault->clear();
        try {
            checkRoles(choices.roles);
        } catch (const Error& error) {
            fault->setText(asSentence(error.what()));
        }
        showMap(*map, table, choices);
        buttons->button(QDialogButtonBox::Ok)->setEnabled(fault->text().isEmpty());
    };
    onAnyChange(&dialog, refresh);
    refresh();
    return dialog.exec() == QDialog::Accepted ? std::optional(choices) : std::nullopt;
}

} // namespace gmst::ui
