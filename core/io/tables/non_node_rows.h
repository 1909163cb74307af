#pragma once

#include "core/io/reading/project.h"
#include "core/io/tables/table_shape.h"

#include <set>

namespace gmst {

/// Tells the rows of a table of points that are no nodes: titles, comments, units, totals and
/// notes. It says what it leaves out, with a warning where that could be a node.
class NonNodeRows {
public:
    /// It keeps all three references.
    NonNodeRows(const std::vector<Row>& rows, const TableShape& shape, Loaded& loaded);

    /// Call it once for each row from the first of the data on, in order.
    bool skips(int index);
    /// Call it after the last row.
    void report();

private:
    std::string_view cellOf(int index, Role role) const
    {
        return rows_[index].cell(shape_.column(role));
    }
    int axesIn(int index) const; ///< How many of the two coordinates the row has.
    bool namesKnownCluster(int index) const
    {
        return clusters_.contains(cellOf(index, Role::Cluster));
    }
    int findNotes() const;
    std::string kindOf(int index) const;

    const std::vector<Row>& rows_;
    const TableShape& shape_;
    Loaded& loaded_;
    std::set<std::string_view> clusters_;          ///< Of the rows that have a position.
    int firstNote_;                                ///< The rows from here on stand under the table.
    std::vector<std::string> commentsWithNumbers_; ///< Their lines.
    std::vector<std::string> nodesLikeComments_;   ///< Likewise.
};

} // namespace gmst
