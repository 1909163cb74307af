#pragma once

#include "core/io/tables/cells.h"
#include "core/io/text/json.h"

#include <map>

namespace gmst {

/// Makes the rows of a table from JSON objects. Each key is a column, also in nested objects.
class RecordTable {
public:
    /// The table starts with columns under these headings. If there are any, they hold the
    /// position, and no key may pass for a coordinate.
    explicit RecordTable(std::vector<std::string> axes)
        : axes_(static_cast<int>(axes.size())), rows_{{std::move(axes), 1}}
    {
    }

    /// With empty cells for the axes.
    Row rowOf(const JsonValue& record, int line);
    void put(Row& row, const std::string& path, const JsonValue& value);
    /// Throws a ParseError if the table gets beyond the limits.
    void keep(const Row& row);

    /// With the header. A nested key like "name" stands alone there if we know it and no other
    /// column has it. Any other has its path, like "tags.region".
    std::vector<Row> takeRows();

private:
    int axes_;
    std::vector<Row> rows_;
    std::map<std::string, int> columnOf_; ///< By path.
    std::int64_t bytes_ = 0;
};

} // namespace gmst
