#pragma once

#include "ui/workspace/document/document.h"

#include <QAbstractTableModel>

// The document as tables. An edit in a cell is one step of its undo history.
namespace gmst::ui {

/// A row for each node.
class DraftTable : public QAbstractTableModel {
public:
    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : rows_;
    }
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

protected:
    DraftTable(Document& document, QObject* parent);

    const Draft& draft() const { return document_.draft(); }
    /// Applies what the user typed. Throws an Error if it does not fit the cell.
    virtual void change(Draft& edited, const QModelIndex& index, const std::string& text) const = 0;

private:
    Document& document_;
    int rows_;
};

class NodeTable : public DraftTable {
public:
    enum Column : std::uint8_t { Name, X, Y, Cluster, Prize, ColumnCount };

    NodeTable(Document& document, QObject* parent) : DraftTable(document, parent) {}

    int columnCount(const QModelIndex& /*parent*/) const override { return ColumnCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override
    {
        return DraftTable::flags(index) | Qt::ItemIsEditable;
    }

private:
    void change(Draft& edited, const QModelIndex& index, const std::string& text) const override;
};

/// A column for each node too. An empty cell means no edge.
class CostMatrix : public DraftTable {
public:
    CostMatrix(Document& document, QObject* parent) : DraftTable(document, parent) {}

    int columnCount(const QModelIndex& parent) const override { return rowCount(parent); }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    void change(Draft& edited, const QModelIndex& index, const std::string& text) const override;
    bool isEdge(const QModelIndex& index) const;
};

} // namespace gmst::ui
