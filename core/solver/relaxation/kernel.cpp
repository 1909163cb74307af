#include "core/solver/relaxation/kernel.h"

// Highway compiles this file once for each instruction set. Vectors of unknown size cannot be
// kept in arrays, so those sets fall back on the next best.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solver/relaxation/kernel.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/relaxation/vectors.h"

HWY_BEFORE_NAMESPACE();
namespace gmst::kernel::HWY_NAMESPACE {

void stepByAdam(const std::vector<int>& clusterOf, std::span<const int> rows, const AdamStep& step,
                AdamTables& tables, PriceTable& average)
{
    const int width = average.width();
    const Vector size = hn::Set(floats, step.size);
    const Vector meanBlend = hn::Set(floats, step.meanBlend);
    const Vector squareBlend = hn::Set(floats, step.squareBlend);
    const Vector averageBlend = hn::Set(floats, step.averageBlend);
    const Vector floor = hn::Set(floats, step.floor);
    // Pulls both moments toward this and not toward zero, where they would reach denormal numbers.
    const Vector tiny = hn::Set(floats, 1e-12F);
    for (const int row : rows) {
        const float* speeds = tables.speeds[clusterOf[row]];
        float* gRow = tables.gradient[row];
        float* meanRow = tables.mean[row];
        float* squareRow = tables.square[row];
        float* priceRow = tables.prices[row];
        float* averageRow = average[row];
        for (int column = 0; column < width; column += lanes) {
            const auto blend = [column](float* values, Vector share, Vector news) {
                const Vector old = hn::Load(floats, values + column);
                const Vector blended = hn::Add(old, hn::Mul(share, hn::Sub(news, old)));
                hn::Store(blended, floats, values + column);
                return blended;
            };
            const Vector slope = hn::Sub(hn::Load(floats, gRow + column), tiny);
            const Vector mean = blend(meanRow, meanBlend, slope);
            const Vector square = blend(squareRow, squareBlend, hn::Mul(slope, slope));
            const Vector move =
                hn::Div(hn::Mul(hn::Mul(size, hn::Load(floats, speeds + column)), mean),
                        hn::Add(floor, hn::Sqrt(square)));
            const Vector price =
                hn::Max(hn::Add(hn::Load(floats, priceRow + column), move), hn::Zero(floats));
            hn::Store(price, floats, priceRow + column);
            blend(averageRow, averageBlend, price);
            hn::Store(hn::Zero(floats), floats, gRow + column);
        }
    }
}

void roundTo(std::span<const int> rows, float grain, PriceTable& table)
{
    const int width = table.width();
    for (const int row : rows) {
        for (int column = 0; column < width; column += lanes) {
            const Vector value = hn::Load(floats, table[row] + column);
            const Vector grains = hn::Div(value, hn::Set(floats, grain));
            // Beyond this a value is a multiple already, and the count of grains could overflow.
            const auto isSmall = hn::Lt(grains, hn::Set(floats, 0x1p23F));
            hn::Store(
                hn::IfThenElse(isSmall, hn::Mul(hn::Round(grains), hn::Set(floats, grain)), value),
                floats, table[row] + column);
        }
    }
}

void clear(std::span<const int> rows, PriceTable& table)
{
    for (int column = 0; column < table.width(); column += lanes) {
        for (const int row : rows) {
            hn::Store(hn::Zero(floats), floats, table[row] + column);
        }
    }
}

double squaredNorm(std::span<const int> rows, const PriceTable& table)
{
    BlockSum sum;
    for (const int row : rows) {
        for (int block = 0; block < table.width(); block += blockLanes) {
            for (int part = 0; part < vectorsPerBlock; ++part) {
                const int column = block + part * lanes;
                const Vector value = hn::Load(floats, table[row] + column);
                sum.add(part, hn::Mul(value, value));
            }
        }
    }
    return sum.total();
}

void stepAlong(std::span<const int> rows, const PriceTable& g, float size, PriceTable& prices)
{
    for (const int row : rows) {
        for (int column = 0; column < prices.width(); column += lanes) {
            const Vector move = hn::Mul(hn::Set(floats, size), hn::Load(floats, g[row] + column));
            const Vector moved = hn::Add(hn::Load(floats, prices[row] + column), move);
            hn::Store(hn::Max(moved, hn::Zero(floats)), floats, prices[row] + column);
        }
    }
}

Products products(const PriceLayout& layout, std::span<const int> rows, const PriceTable& centre,
                  const PriceTable& g, const PriceTable& v)
{
    BlockSum gg;
    BlockSum gv;
    BlockSum vv;
    const int width = layout.width();
    for (const int row : rows) {
        const float* weights = layout.weights[layout.clusterOf[row]];
        for (int block = 0; block < width; block += blockLanes) {
            for (int part = 0; part < vectorsPerBlock; ++part) {
                const int column = block + part * lanes;
                const Vector gHere = hn::Load(floats, g[row] + column);
                const Vector vHere = hn::Load(floats, v[row] + column);
                const Vector highest =
                    hn::Max(hn::Load(floats, centre[row] + column), hn::Max(gHere, vHere));
                const Vector weight = hn::IfThenElseZero(hn::Gt(highest, hn::Zero(floats)),
                                                         hn::Load(floats, weights + column));
                gg.add(part, hn::Mul(hn::Mul(weight, gHere), gHere));
                gv.add(part, hn::Mul(hn::Mul(weight, gHere), vHere));
                vv.add(part, hn::Mul(hn::Mul(weight, vHere), vHere));
            }
        }
    }
    return {gg.total(), gv.total(), vv.total()};
}

void blendAndStep(const PriceLayout& layout, std::span<const int> rows, const PriceTable& centre,
                  const PriceTable& g, float blend, float size, PriceTable& v, PriceTable& prices)
{
    // Left to decay, the direction would reach denormal numbers, which many processors are slow on.
    const Vector negligible = hn::Set(floats, 1e-12F);
    const int width = layout.width();
    for (const int row : rows) {
        const float* weights = layout.weights[layout.clusterOf[row]];
        const float* centreRow = centre[row];
        const float* gRow = g[row];
        float* vRow = v[row];
        float* priceRow = prices[row];
        for (int column = 0; column < width; column += lanes) {
            Vector direction = hn::Load(floats, vRow + column);
            const Vector turn = hn::Sub(hn::Load(floats, gRow + column), direction);
            direction = hn::Add(direction, hn::Mul(hn::Set(floats, blend), turn));
            direction = hn::IfThenElseZero(hn::Gt(hn::Abs(direction), negligible), direction);
            hn::Store(direction, floats, vRow + column);
            const Vector move = hn::Mul(
                hn::Mul(hn::Set(floats, size), hn::Load(floats, weights + column)), direction);
            hn::Store(
                hn::Max(hn::Add(hn::Load(floats, centreRow + column), move), hn::Zero(floats)),
                floats, priceRow + column);
        }
    }
}

} // namespace gmst::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gmst::kernel {

HWY_EXPORT(stepByAdam);
HWY_EXPORT(roundTo);
HWY_EXPORT(clear);
HWY_EXPORT(squaredNorm);
HWY_EXPORT(stepAlong);
HWY_EXPORT(products);
HWY_EXPORT(blendAndStep);

void stepByAdam(const std::vector<int>& clusterOf, std::span<const int> rows, const AdamStep& step,
                AdamTables& tables, PriceTable& average)
{
    HWY_DYNAMIC_DISPATCH(stepByAdam)(clusterOf, rows, step, tables, average);
}

void roundTo(std::span<const int> rows, float grain, PriceTable& table)
{
    HWY_DYNAMIC_DISPATCH(roundTo)(rows, grain, table);
}

void clear(std::span<const int> rows, PriceTable& table)
{
    HWY_DYNAMIC_DISPATCH(clear)(rows, table);
}

double squaredNorm(std::span<const int> rows, const PriceTable& table)
{
    return HWY_DYNAMIC_DISPATCH(squaredNorm)(rows, table);
}

void stepAlong(std::span<const int> rows, const PriceTable& g, float size, PriceTable& prices)
{
    HWY_DYNAMIC_DISPATCH(stepAlong)(rows, g, size, prices);
}

Products products(const PriceLayout& layout, std::span<const int> rows, const PriceTable& centre,
                  const PriceTable& g, const PriceTable& v)
{
    return HWY_DYNAMIC_DISPATCH(products)(layout, rows, centre, g, v);
}

void blendAndStep(const PriceLayout& layout, std::span<const int> rows, const PriceTable& centre,
                  const PriceTable& g, float blend, float size, PriceTable& v, PriceTable& prices)
{
    HWY_DYNAMIC_DISPATCH(blendAndStep)(layout, rows, centre, g, blend, size, v, prices);
}

} // namespace gmst::kernel
#endif
