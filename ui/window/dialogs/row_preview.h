#pragma once

#include "core/io/tables/table_shape.h"

#include <QStandardItemModel>
#include <QTableView>

class QComboBox;

namespace gmst::ui {

/// A table's first rows and its doubtful ones. Over each column of points is a list of roles.
class RowPreview : public QTableView {
    Q_OBJECT

public:
    RowPreview();

    /// `shape` may be null. The columns that have roles come first.
    void showRows(Table& table, const TableShape* shape, const std::set<int>& markedLines,
                  const QColor& mark);
    Roles roles() const;

signals:
    /// The user has given a column a role, which any other column has lost.
    void rolesChanged();

private:
    void takeRoleFromOthers(const QComboBox* chosen);

    QStandardItemModel model_;
    std::map<int, QComboBox*> boxes_; ///< By column.
};

} // namespace gmst::ui
