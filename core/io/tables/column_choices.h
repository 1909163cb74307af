#pragma once

#include "core/io/tables/table_shape.h"

// What a user says about a table's columns, and what we advise them to say.
namespace gmst {

/// Reads the argument of `--columns`: roles in order, or entries like "cluster=state". Throws an
/// Error.
void parseColumns(std::string_view list, TableChoices& choices);

bool isAxis(Role role);
/// Whether two columns cannot have these two roles.
bool areRivals(Role one, Role other);
/// Whether they hold a whole position.
bool hasAxes(const Roles& roles);
/// Throws an Error unless there is one position, and no role but the cluster twice.
void checkRoles(const Roles& roles);
/// Whether the user has said which columns hold the positions.
bool namesAxes(const TableChoices& choices);

/// The columns that a heading, a number from 1, or several of them with + between, stand for.
/// Empty if there are none.
std::vector<int> columnsCalled(const Row& header, const std::string& name);
/// Gives each named column its role, and takes that role from any other. Throws a ParseError if a
/// name does not stand for a column of its own.
void applyChoices(const TableChoices& choices, TableShape& shape);

using ColumnChoice = std::vector<std::pair<Role, int>>;
/// Names those columns as a user would: by their headings where that is safe in any shell.
Remedy choosing(const Row& header, const ColumnChoice& choice);

} // namespace gmst
