#pragma once

#include "core/io/reading/question.h"
#include "core/io/tables/table_shape.h"

// What a user says about a table's columns, and what we advise them to say.
namespace gmst {

/// Reads the argument of `--columns`: roles in order, or entries like "cluster=state". Throws an
/// Error.
void parseColumns(std::string_view list, TableChoices& choices);

/// Throws an Error unless there is one pair of axes, and no role twice.
void checkRoles(const Roles& roles);

/// Whether the user has said which columns hold the positions.
bool namesAxes(const TableChoices& choices);

/// The shape under the first row that has all these headings. Throws a ParseError if none has.
TableShape shapeByHeadings(const std::vector<Row>& rows, const TableChoices& choices);

/// Gives the shape roles that may include a latitude and a longitude.
void setRoles(TableShape& shape, Roles roles);
/// The reverse: the shape's roles, with the axes as latitude and longitude if they are those.
Roles rolesToShow(const std::vector<Row>& rows, const TableShape& shape);

/// The answer that gives the columns these roles. Where it can, it names by their headings only the
/// columns whose roles the shape leaves in doubt.
Answer answerWithRoles(const std::vector<Row>& rows, const TableShape& shape, const Roles& roles,
                       const ReadOptions& options);

} // namespace gmst
