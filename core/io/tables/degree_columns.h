#pragma once

#include "core/io/tables/table_shape.h"
#include "core/io/text/number_style.h"

// Latitudes and longitudes that do not stand as one plain number in each of two columns.
namespace gmst {

/// A column that held both angles of each place, and the first of the two that were made of it.
struct AnglePairColumn {
    int source;
    int first;
};

/// Adds two columns at the end for each column of cells like "59.87, 11.10". They are headed as
/// latitude and longitude if the heading or letters show the order, and otherwise get numbers.
std::vector<AnglePairColumn> spreadAnglePairs(std::vector<Row>& rows);

/// Finds the minutes, seconds and hemispheres beside the axes, and takes any role from them.
void findAngleParts(const std::vector<Row>& rows, TableShape& shape);

/// Whether all cells are single letters for the hemispheres of one axis, and some would change a
/// sign.
bool holdsHemispheres(const Column& cells);

/// A row's longitude (X) or latitude (Y). Throws a ParseError if it is none.
double readDegrees(const Row& row, const TableShape& shape, Role axis, const NumberStyle& style);

/// Whether "Latitude" and "Longitude" each stand over whole degrees and the unheaded numbers after
/// them, as merged cells do.
bool headingsSpanParts(const std::vector<Row>& rows, const TableShape& shape);

} // namespace gmst
