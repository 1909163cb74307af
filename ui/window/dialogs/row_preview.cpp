#include "ui/window/dialogs/row_preview.h"

#include "core/io/tables/column_choices.h"
#include "ui/window/dialogs/enum_box.h"

#include <QHeaderView>

namespace gmst::ui {
namespace {

constexpr int rowsInSight = 9;
constexpr int mostRowsShown = 200;
constexpr int mostColumnsShown = 100;

/// A cluster may be from two columns, so the last entry takes the role from no other.
QComboBox* roleBox(Role role, bool isSecondCluster)
{
    QComboBox* box = enumBox(role, {{Role::Ignore, "(skip)"},
                                    {Role::Cluster, "Cluster"},
                                    {Role::Name, "Name"},
                                    {Role::Latitude, "Latitude"},
                                    {Role::Longitude, "Longitude"},
                                    {Role::X, "x"},
                                    {Role::Y, "y"},
                                    {Role::Position, "Position"},
                                    {Role::Id, "Id"},
                                    {Role::Prize, "Prize"},
                                    {Role::Cluster, "Cluster too"}});
    box->setCurrentIndex(isSecondCluster ? box->count() - 1 : box->currentIndex());
    return box;
}

} // namespace

RowPreview::RowPreview()
{
    setAccessibleName("The first rows");
    setModel(&model_);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setHorizontalScrollMode(ScrollPerPixel);
    horizontalHeader()->hide();
    horizontalHeader()->setDefaultSectionSize(fontMetrics().horizontalAdvance("Cluster too") + 56);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
}

void RowPreview::showRows(Table& table, const TableShape* shape, const std::set<int>& markedLines,
                          const QColor& mark)
{
    std::vector<Row> rows;
    table.forEachRow({}, [&](const Row& row) {
        const bool isHeader = shape != nullptr && row.line == shape->header.line;
        // Plain rows must not push the marked ones out of sight.
        const bool isWanted = markedLines.contains(row.line)
                              || markedLines.upper_bound(row.line) == markedLines.end();
        if (sizeOf(rows)
            < (isWanted ? mostRowsShown : std::max(4, rowsInSight - sizeOf(markedLines)))) {
            rows.push_back(isHeader ? shape->header : row);
        }
    });
    const Roles roles = shape != nullptr ? shape->roles : Roles{};
    std::vector<int> columns = indicesBelow(
        rows.empty()
            ? 0
            : std::max(sizeOf(roles), std::ranges::max_element(rows, {}, &Row::width)->width()));
    std::ranges::stable_partition(columns, [&](int column) {
        return column < sizeOf(roles) && roles[column] != Role::Ignore;
    });
    columns.resize(std::min(sizeOf(columns), mostColumnsShown));
    boxes_.clear();
    model_.clear();
    model_.setColumnCount(sizeOf(columns));
    model_.setVerticalHeaderItem(0, new QStandardItem);
    setRowHidden(0, shape == nullptr);
    setRowHeight(0, fontMetrics().height() + 16);
    for (const Row& row : rows) {
        const bool isMarked = markedLines.contains(row.line);
        const int place = model_.rowCount();
        model_.setVerticalHeaderItem(
            place, new QStandardItem((isMarked ? "? " : "") + QString::number(row.line)));
        for (int index = 0; index < sizeOf(columns); ++index) {
            auto* item = new QStandardItem(QString::fromUtf8(row.text(columns[index])));
            QFont font = item->font();
            font.setBold(shape != nullptr && row.line == shape->header.line);
            item->setFont(font);
            item->setBackground(isMarked ? QBrush(mark) : QBrush());
            model_.setItem(place, index, item);
        }
    }
    for (int index = 0; index < sizeOf(columns) && columns[index] < sizeOf(roles); ++index) {
        const int column = columns[index];
        QComboBox* box = boxes_[column] =
            roleBox(roles[column],
                    roles[column] == Role::Cluster && column != shape->column(Role::Cluster));
        box->setAccessibleName(QString("Column %1").arg(column + 1));
        setIndexWidget(model_.index(0, index), box);
        connect(box, &QComboBox::currentIndexChanged, this, [this, box] {
            takeRoleFromOthers(box);
            emit rolesChanged();
        });
    }
}

Roles RowPreview::roles() const
{
    Roles roles(boxes_.empty() ? 0 : boxes_.rbegin()->first + 1, Role::Ignore);
    for (const auto& [column, box] : boxes_) {
        roles[column] = chosenIn<Role>(box);
    }
    return roles;
}

void RowPreview::takeRoleFromOthers(const QComboBox* chosen)
{
    for (const auto& [column, box] : boxes_) {
        const bool addsToCluster = chosen->currentIndex() == chosen->count() - 1;
        if (box != chosen && !addsToCluster
            && areRivals(chosenIn<Role>(box), chosenIn<Role>(chosen))) {
            const QSignalBlocker quiet(box);
            box->setCurrentIndex(0);
        }
    }
}

} // namespace gmst::ui
