#pragma once

#include "core/io/reading/project.h"
#include "core/io/tables/degree_columns.h"

namespace gmst {

/// A table of points whose nodes have been read.
struct ReadTable {
    const std::vector<Row>& rows;
    const TableShape& shape;
    const std::vector<AnglePairColumn>& pairs;
    const std::vector<bool>& filled; ///< Whether each column holds anything.
};

/// Says which columns were used. Warns where one that was not, or a stated unit, could change the
/// answer.
void reportOnColumns(const ReadTable& table, const TableChoices& choices, Loaded& loaded);

} // namespace gmst
