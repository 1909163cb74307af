#pragma once

#include "core/io/reading/project.h"
#include "core/io/text/scanner.h"

namespace gmst {

/// Whether two costs that should be one differ only as arithmetic or printing can make them.
bool differsByRounding(double a, double b);

/// Gathers a table of costs from a file that may give a pair both ways.
class CostPairs {
public:
    explicit CostPairs(int nodeCount);

    const CostTable& table() const { return *table_; }
    /// Throws a ParseError if the pair already has a cost that differs by more than rounding.
    void add(int row, int column, double cost, int line);
    /// Reads all the rows of a square matrix. What stands on its diagonal does not count.
    void addSquare(Scanner& scanner);
    /// Makes these the draft's costs, and says what was evened out.
    void giveTo(Loaded& loaded) const;

private:
    std::shared_ptr<CostTable> table_;
    std::vector<bool> given_;
    std::int64_t evened_ = 0;
    double widestGap_ = 0;
};

} // namespace gmst
