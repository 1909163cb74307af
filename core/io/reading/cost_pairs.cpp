#include "core/io/reading/cost_pairs.h"

#include "core/io/text/text.h"
#include "core/model/numbers.h"

#include <QString>

namespace gmst {
namespace {

int decimalsOf(double value)
{
    const std::string text = toText(value);
    const std::size_t point = text.find('.');
    return point == std::string::npos ? 0 : static_cast<int>(text.size() - point - 1);
}

} // namespace

bool differsByRounding(double a, double b)
{
    constexpr double singlePrecision = 1e-6;
    constexpr int fewestDecimals = 2; // With fewer, a step in the last one may well be meant.
    if (a == std::floor(a) && b == std::floor(b)) {
        return false;
    }
    const double gap = std::abs(a - b);
    if (gap <= singlePrecision * std::min(a, b)) {
        return true;
    }
    const int decimals = std::max(decimalsOf(a), decimalsOf(b));
    return decimals >= fewestDecimals && gap < 1.5 * std::pow(10.0, -decimals);
}

CostPairs::CostPairs(int nodeCount)
    : table_(std::make_shared<CostTable>(nodeCount)),
      given_(static_cast<std::size_t>(nodeCount) * nodeCount)
{
}

void CostPairs::add(int row, int column, double cost, int line)
{
    const std::size_t slot = static_cast<std::size_t>(std::min(row, column)) * table_->nodeCount()
                             + std::max(row, column);
    if (!given_[slot]) {
        given_[slot] = true;
        table_->set(row, column, cost);
        return;
    }
    const double mirror = table_->at(row, column);
    if (cost == mirror) {
        return;
    }
    if (!differsByRounding(cost, mirror)) {
        throw ParseError(
            line, "the matrix is asymmetric: row " + std::to_string(row + 1) + ", column "
                      + std::to_string(column + 1) + " holds " + toText(cost) + " and its mirror "
                      + toText(mirror) + ", and a spanning tree needs the same cost both ways"
                      + (cost == 0 || mirror == 0
                             ? "; if the zeros only fill an unused half, leave those cells empty"
                             : "; give each pair one cost, such as the mean of the two"));
    }
    ++averaged_;
    widestGap_ = std::max(widestGap_, std::abs(cost - mirror));
    table_->set(row, column, (cost + mirror) / 2);
}

void CostPairs::addMatrix(Scanner& scanner, MatrixCells cells)
{
    const int nodeCount = table_->nodeCount();
    for (int row = 0; row < nodeCount; ++row) {
        const int last = cells.upper ? nodeCount - 1 : row;
        for (int column = cells.lower ? 0 : row; column <= last; ++column) {
            if (column != row) {
                const double cost = scanner.cost();
                add(row, column, cost, scanner.line());
            } else if (cells.diagonal) {
                scanner.word("a cost");
            }
        }
    }
}

void CostPairs::giveTo(Loaded& loaded) const
{
    loaded.project.draft.costKind = CostKind::Table;
    loaded.project.draft.table = table_;
    if (averaged_ > 0) {
        loaded.note(
            "for " + counted(averaged_, "pair") + " the two directions differ by rounding, at most "
            + QString::number(widestGap_, 'g', 2).toStdString() + ", and their mean is used");
    }
}

} // namespace gmst
