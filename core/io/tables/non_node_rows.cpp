#include "core/io/tables/non_node_rows.h"

#include "core/io/tables/table_cells.h"
#include "core/io/text/angles.h"
#include "core/io/text/text.h"

namespace gmst {

NonNodeRows::NonNodeRows(const std::vector<Row>& rows, const TableShape& shape, Loaded& loaded)
    : rows_(rows), shape_(shape), loaded_(loaded)
{
    for (int index = shape.firstData; index < sizeOf(rows); ++index) {
        if (!cellOf(index, Role::Cluster).empty() && axesIn(index) == 2) {
            clusters_.insert(cellOf(index, Role::Cluster));
        }
    }
    firstNote_ = findNotes();
}

int NonNodeRows::axesIn(int index) const
{
    return static_cast<int>(std::ranges::count_if(std::array{Role::X, Role::Y}, [&](Role axis) {
        return looksNumeric(cellOf(index, axis)) || parseAngle(cellOf(index, axis));
    }));
}

/// A site without a position must not pass for a note. So a note has at most one cell, or names no
/// cluster, or stands after a blank line; and it never names a cluster of the table.
int NonNodeRows::findNotes() const
{
    int first = sizeOf(rows_);
    const auto isProse = [&](int index) {
        const int axes = axesIn(index);
        const bool hasPosition = axes == 2 || (axes == 1 && rows_[index].numberCount() > 1);
        return !hasPosition && !namesKnownCluster(index);
    };
    while (first > shape_.firstData + 1 && isProse(first - 1)) {
        --first;
    }
    const auto startsNotes = [&](int index) {
        const bool isApart = rows_[index].line > rows_[index - 1].line + 1
                             && rows_[index].cells.size() < rows_[index - 1].cells.size();
        const bool hasNoCluster =
            shape_.column(Role::Cluster) != none && cellOf(index, Role::Cluster).empty();
        return isApart || (axesIn(index) == 0 && (rows_[index].cells.size() == 1 || hasNoCluster));
    };
    while (first < sizeOf(rows_) && !startsNotes(first)) {
        ++first;
    }
    return first;
}

/// Empty for a row that is a node.
std::string NonNodeRows::kindOf(int index) const
{
    const Row& row = rows_[index];
    const auto hasDigit = [](const std::string& cell) {
        return cell.find_first_of("0123456789") != std::string::npos;
    };
    const std::string_view unit = cellOf(index, Role::X);
    if (index == shape_.firstData && shape_.header != none && !unit.empty() && !meansMissing(unit)
        && std::ranges::none_of(row.cells, hasDigit) && !namesKnownCluster(index)) {
        return "a row of units";
    }
    if (index + 1 >= firstNote_ && cellOf(index, Role::Cluster).empty() && row.namesTotal()) {
        return "a row of totals";
    }
    return index >= firstNote_ ? "a note under the table (" + quote(joined(row.cells, " ")) + ')'
                               : "";
}

bool NonNodeRows::skips(int index)
{
    const Row& row = rows_[index];
    // An id or a name may be like "#12".
    if (row.isComment()
        && (!looksNumeric(cellOf(index, Role::X)) || row.cell(0).starts_with("# "))) {
        if (row.numberCount() > 0) {
            commentsWithNumbers_.push_back(std::to_string(row.line));
        }
        return true;
    }
    if (row.isComment()) {
        nodesLikeComments_.push_back(std::to_string(row.line));
    }
    if (shape_.header != none && row.cells == rows_[shape_.header].cells) {
        return true;
    }
    const std::string kind = kindOf(index);
    constexpr int notesNamed = 3;
    if (!kind.empty() && index < firstNote_ + notesNamed) {
        const int more = index + 1 == firstNote_ + notesNamed ? sizeOf(rows_) - index - 1 : 0;
        loaded_.leaveOut("line " + std::to_string(row.line) + ", as " + kind
                         + (more > 0 ? ", and " + counted(more, "row") + " after it" : ""));
    }
    return !kind.empty();
}

void NonNodeRows::report()
{
    if (!nodesLikeComments_.empty()
        && nodesLikeComments_.size() < loaded_.project.draft.nodes.size()) {
        loaded_.warnings.push_back("rows that start with # are read as nodes (line "
                                   + firstFew(nodesLikeComments_)
                                   + "); a blank after the # makes a comment");
    }
    if (!commentsWithNumbers_.empty()) {
        loaded_.leaveOut("rows with numbers that start with # (line "
                         + firstFew(commentsWithNumbers_) + ')');
    }
    const int top = shape_.header != none ? shape_.header : shape_.firstData;
    std::vector<std::string> lines;
    bool mayBeNodes = false;
    for (int index = 0; index < top; ++index) {
        const Row& row = rows_[index];
        lines.push_back(std::to_string(row.line));
        const bool hasNumbers = row.numberCount() > (shape_.header != none ? 1 : 0);
        mayBeNodes = mayBeNodes || (!row.isComment() && (hasNumbers || namesKnownCluster(index)));
    }
    const std::string part = "what stands above the table (line " + firstFew(lines) + ')';
    if (mayBeNodes) {
        loaded_.leaveOut(part);
    } else if (top > 0) {
        loaded_.description.leftOut.push_back(part);
    }
}

} // namespace gmst
