#pragma once

#include "core/io/tables/decimal_finder.h"
#include "core/io/tables/table_shape.h"

namespace gmst {

/// Reads each row's position, from two columns, from one, or from degrees with minutes, seconds and
/// hemispheres in columns of their own.
class PositionReader {
public:
    /// It keeps the references, and tells the shape what its columns turn out to be.
    PositionReader(TableShape& shape, const ReadOptions& options);

    /// Whether the row has a number in the place of its position.
    bool findsAnyIn(const Row& row) const;
    void showNumbers(const Row& row, DecimalFinder& decimals) const;
    /// With x as the longitude. NaN if a cell is empty or stands for a missing value. Throws a
    /// ParseError if it holds something else.
    Point read(const Row& row, const NumberStyle& style);
    /// Says what the nodes' positions are on, and notes the doubts about that.
    void settleSurface(Loaded& loaded);

private:
    struct Axis {
        int column = none;
        std::string_view letters{}; ///< Of its hemispheres, the positive first. Empty in a plane.
        int minutes = none;
        int seconds = none;
        int hemisphere = none;
        bool isNegated = false; ///< Its heading says south or west.
    };

    void findParts(Axis& axis, Role role);
    double readAxis(Cell cell, const Axis& axis, const Row& row, const NumberStyle& style) const;

    TableShape& shape_;
    const ReadOptions& options_;
    Axis x_;
    Axis y_;
    bool isLatitudeFirst_ = false; ///< Where one cell holds both.
    bool isGeometry_ = false;
    std::string system_;
    std::set<std::string_view> heights_; ///< Up to two that differ.
};

} // namespace gmst
