#pragma once

#include "core/io/reading/project.h"
#include "core/io/text/scanner.h"

namespace gmst {

/// Whether two costs that should be one differ only as arithmetic or printing can make them.
bool differsByRounding(double a, double b);

/// Which cells of each row a matrix lists.
struct MatrixCells {
    bool lower;
    bool diagonal;
    bool upper;
};
inline constexpr MatrixCells fullMatrix{true, true, true};

/// Gathers a table of costs from a file that may give a pair both ways.
class CostPairs {
public:
    explicit CostPairs(int nodeCount);

    const CostTable& table() const { return *table_; }
    /// Throws a ParseError if the pair already has a cost that differs by more than rounding.
    void add(int row, int column, double cost, int line);
    /// Reads all the rows of a matrix. What stands on its diagonal is skipped.
    void addMatrix(Scanner& scanner, MatrixCells cells);
    /// Makes these the draft's costs, and notes the pairs whose two directions were averaged.
    void giveTo(Loaded& loaded) const;

private:
    std::shared_ptr<CostTable> table_;
    std::vector<bool> given_;
    std::int64_t averaged_ = 0;
    double widestGap_ = 0;
};

} // namespace gmst
