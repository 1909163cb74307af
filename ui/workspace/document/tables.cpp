#include "ui/workspace/document/tables.h"

#include "core/io/text/number_style.h"
#include "core/model/edits.h"
#include "core/model/numbers.h"
#include "ui/words/words.h"

namespace gmst::ui {
namespace {

/// Short to look at, and whole to edit.
QVariant numberCell(double value, int role)
{
    if (role == Qt::TextAlignmentRole) {
        return (Qt::AlignRight | Qt::AlignVCenter).toInt();
    }
    if (value == infinity || (role != Qt::DisplayRole && role != Qt::EditRole)) {
        return {};
    }
    return role == Qt::EditRole ? qs(toText(value)) : numberText(value);
}

} // namespace

DraftTable::DraftTable(Document& document, QObject* parent)
    : QAbstractTableModel(parent), document_(document), rows_(sizeOf(draft().nodes))
{
    connect(&document, &Document::changed, this, [this](Document::Change change) {
        if (rows_ != sizeOf(draft().nodes) || change == Document::Change::Replaced) {
            beginResetModel();
            rows_ = sizeOf(draft().nodes);
            endResetModel();
        } else if (rows_ > 0) {
            emit dataChanged(index(0, 0), index(rows_ - 1, columnCount() - 1));
            emit headerDataChanged(Qt::Vertical, 0, rows_ - 1);
        }
    });
}

bool DraftTable::setData(const QModelIndex& index, const QVariant& value, int role)
{
    return role == Qt::EditRole && index.isValid() && index.row() < sizeOf(draft().nodes)
           && document_.edit(
               "Edit Table",
               [&](Draft& edited) {
                   change(edited, index, value.toString().trimmed().toStdString());
               });
}

QVariant NodeTable::data(const QModelIndex& index, int role) const
{
    if (index.row() >= sizeOf(draft().nodes)) {
        return {};
    }
    const Node& node = draft().nodes[index.row()];
    const bool wantsText = role == Qt::DisplayRole || role == Qt::EditRole;
    switch (index.column()) {
    case Name:
        return wantsText ? qs(node.label()) : QVariant();
    case Cluster:
        return wantsText && node.cluster != none ? qs(draft().clusterNames[node.cluster])
                                                 : QVariant();
    case Prize:
        return numberCell(node.prize, role);
    default:
        return numberCell(index.column() == X ? node.position.x : node.position.y, role);
    }
}

QVariant NodeTable::headerData(int section, Qt::Orientation orientation, int role) const
{
    constexpr std::array titles{"Name", "x", "y", "Cluster", "Prize"};
    return role == Qt::DisplayRole && orientation == Qt::Horizontal ? titles.at(section)
                                                                    : QVariant();
}

void NodeTable::change(Draft& edited, const QModelIndex& index, const std::string& text) const
{
    Node& node = edited.nodes[index.row()];
    switch (index.column()) {
    case Name:
        node.name = text == node.label() ? node.name : text;
        break;
    case Cluster:
        node.cluster = text.empty() ? none : edited.clusterNamed(text);
        dropEmptyClusters(edited);
        break;
    case Prize:
        node.prize = text.empty() ? 0 : numberInAnyStyle(text);
        break;
    case X:
        node.position.x = numberInAnyStyle(text);
        break;
    default:
        node.position.y = numberInAnyStyle(text);
    }
}

bool CostMatrix::isEdge(const QModelIndex& index) const
{
    const auto& nodes = draft().nodes;
    if (!index.isValid() || index.row() == index.column()
        || std::max(index.row(), index.column()) >= sizeOf(nodes)) {
        return false;
    }
    return nodes[index.row()].cluster == none
           || nodes[index.row()].cluster != nodes[index.column()].cluster;
}

QVariant CostMatrix::data(const QModelIndex& index, int role) const
{
    if (!isEdge(index)) {
        return role == Qt::DisplayRole ? "·" : numberCell(infinity, role);
    }
    return numberCell(draft().cost(index.row(), index.column()), role);
}

QVariant CostMatrix::headerData(int section, Qt::Orientation /*orientation*/, int role) const
{
    return role == Qt::DisplayRole && section < sizeOf(draft().nodes)
               ? qs(draft().nodes[section].label())
               : QVariant();
}

Qt::ItemFlags CostMatrix::flags(const QModelIndex& index) const
{
    return DraftTable::flags(index).setFlag(Qt::ItemIsEditable, draft().table && isEdge(index));
}

void CostMatrix::change(Draft& edited, const QModelIndex& index, const std::string& text) const
{
    if (!flags(index).testFlag(Qt::ItemIsEditable)) {
        throw Error("this cost follows from the positions");
    }
    setCost(edited, {index.row(), index.column()},
            text.empty() ? infinity : numberInAnyStyle(text));
}

} // namespace gmst::ui
