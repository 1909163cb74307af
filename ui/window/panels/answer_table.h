#pragma once

#include "core/io/results/solution.h"
#include "ui/workspace/document/tables.h"
#include "ui/workspace/run/playback.h"

#include <QStyledItemDelegate>

class QMimeData;

namespace gmst::ui {

/// The best tree at the cursor, with a row for each node. Only its demand can be edited.
class AnswerTable : public DraftTable {
public:
    enum Column : std::uint8_t { Name, Cluster, Chosen, Link, Cost, Wanted, ColumnCount };

    AnswerTable(Document& document, const Playback& playback, QObject* parent);

    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return DraftTable::flags(index).setFlag(Qt::ItemIsEditable, index.column() == Wanted);
    }

    /// Takes the tree that is now under the cursor.
    void follow();
    bool isChosen(int node) const { return siteOf(node).chosen; }
    bool hasTree() const { return tree_ && tree_->exists(); }
    /// These nodes' rows for a spreadsheet, with every digit. The caller owns it.
    QMimeData* copyOf(const std::vector<int>& nodes) const;

private:
    void change(Draft& edited, const QModelIndex& index, const std::string& text) const override;
    Site siteOf(int node) const;
    QString textAt(const QModelIndex& index) const;

    const Playback& playback_;
    std::shared_ptr<const Tree> tree_;
    std::vector<Site> sites_;
};

/// Edits a demand by a list of the three.
class DemandDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;

private:
    void finish();
};

} // namespace gmst::ui
