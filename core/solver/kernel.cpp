#include "core/solver/kernel.h"

// Highway compiles this file once for each instruction set. Vectors of unknown size cannot be
// kept in arrays, so those sets fall back on the next best.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solver/kernel.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gmst::kernel::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, blockLanes>;
using Vector = hn::Vec<Floats>;
constexpr Floats floats;
constexpr hn::RebindToSigned<Floats> ints;
constexpr int lanes = static_cast<int>(hn::MaxLanes(floats));
constexpr int vectorsPerBlock = blockLanes / lanes;

template <class Tag> HWY_INLINE float addHalves(Tag tag, hn::Vec<Tag> vector)
{
#if HWY_TARGET != HWY_SCALAR
    if constexpr (hn::MaxLanes(Tag{}) > 1) {
        const hn::Half<Tag> half;
        return addHalves(half, hn::Add(hn::LowerHalf(half, vector), hn::UpperHalf(half, vector)));
    }
#endif
    static_cast<void>(tag);
    return hn::GetLane(vector);
}

/// Sixteen running sums, however many vectors that takes.
struct BlockSum {
    Vector parts[vectorsPerBlock]; // NOLINT(modernize-avoid-c-arrays)

    HWY_INLINE BlockSum()
    {
        for (Vector& part : parts) {
            part = hn::Zero(floats);
        }
    }

    HWY_INLINE void add(int part, Vector terms) { parts[part] = hn::Add(parts[part], terms); }

    HWY_INLINE float total()
    {
        for (int half = vectorsPerBlock / 2; half > 0; half /= 2) {
            for (int part = 0; part < half; ++part) {
                add(part, parts[part + half]);
            }
        }
        return addHalves(floats, parts[0]);
    }
};

/// The rows that one arc reads.
struct ArcRows {
    const float* tail;
    const float* head;
    const int* tailOwners;
    const int* headOwners;
    int from;
    int to;

    HWY_INLINE ArcRows(const PriceLayout& layout, const PriceTable& prices, Edge arc)
        : tail(prices[arc.from]), head(prices[arc.to]),
          tailOwners(layout.owners[layout.clusterOf[arc.from]]),
          headOwners(layout.owners[layout.clusterOf[arc.to]]), from(layout.clusterOf[arc.from]),
          to(layout.clusterOf[arc.to])
    {
    }

    HWY_INLINE auto shared(int column) const
    {
        return hn::RebindMask(floats, hn::Eq(hn::Load(ints, tailOwners + column),
                                             hn::Load(ints, headOwners + column)));
    }

    /// Where the commodity is that of either end's cluster.
    HWY_INLINE auto ends(int column) const
    {
        const auto owners = hn::Load(ints, headOwners + column);
        return hn::Or(hn::Eq(owners, hn::Set(ints, from)), hn::Eq(owners, hn::Set(ints, to)));
    }

    HWY_INLINE Vector difference(int column) const
    {
        const Vector below = hn::IfThenElseZero(shared(column), hn::Load(floats, tail + column));
        return hn::Sub(hn::Load(floats, head + column), below);
    }

    HWY_INLINE Vector rise(int column) const
    {
        return hn::IfThenZeroElse(hn::RebindMask(floats, ends(column)),
                                  hn::Max(difference(column), hn::Zero(floats)));
    }
};

void uphill(const PriceLayout& layout, const PriceTable& prices, std::span<const int> tails,
            std::span<const int> heads, std::span<float> sums)
{
    const int width = layout.width();
    for (std::size_t arc = 0; arc < sums.size(); ++arc) {
        const ArcRows rows(layout, prices, {tails[arc], heads[arc]});
        BlockSum sum;
        for (int block = 0; block < width; block += blockLanes) {
            for (int part = 0; part < vectorsPerBlock; ++part) {
                sum.add(part, rows.rise(block + part * lanes));
            }
        }
        sums[arc] = sum.total();
    }
}

void addUphillFlows(const PriceLayout& layout, const PriceTable& prices, std::span<const Edge> arcs,
                    PriceTable& flows)
{
    const int width = layout.width();
    for (const Edge arc : arcs) {
        const ArcRows rows(layout, prices, arc);
        float* tail = flows[arc.from];
        float* head = flows[arc.to];
        for (int column = 0; column < width; column += lanes) {
            const Vector flow =
                hn::IfThenElseZero(hn::Gt(rows.rise(column), hn::Zero(floats)), hn::Set(floats, 1));
            const Vector priced = hn::IfThenElseZero(rows.shared(column), flow);
            hn::Store(hn::Add(hn::Load(floats, tail + column), priced), floats, tail + column);
            hn::Store(hn::Sub(hn::Load(floats, head + column), flow), floats, head + column);
        }
    }
}

void addSoftFlows(const PriceLayout& layout, const PriceTable& prices, std::span<const Edge> arcs,
                  std::span<const float> shares, float sharpness, PriceTable& flows)
{
    const int width = layout.width();
    for (std::size_t index = 0; index < arcs.size(); ++index) {
        const ArcRows rows(layout, prices, arcs[index]);
        float* tail = flows[arcs[index].from];
        float* head = flows[arcs[index].to];
        const Vector share = hn::Set(floats, shares[index]);
        for (int column = 0; column < width; column += lanes) {
            const auto unpriced =
                hn::Eq(hn::Load(ints, rows.headOwners + column), hn::Set(ints, none));
            const Vector part =
                hn::Add(hn::Mul(rows.difference(column), hn::Set(floats, sharpness)),
                        hn::Set(floats, 0.5F));
            const Vector flow = hn::IfThenZeroElse(
                hn::RebindMask(floats, hn::Or(rows.ends(column), unpriced)),
                hn::Mul(share, hn::Min(hn::Max(part, hn::Zero(floats)), hn::Set(floats, 1))));
            const Vector priced = hn::IfThenElseZero(rows.shared(column), flow);
            hn::Store(hn::Add(hn::Load(floats, tail + column), priced), floats, tail + column);
            hn::Store(hn::Sub(hn::Load(floats, head + column), flow), floats, head + column);
        }
    }
}

void stepByAdam(std::span<const int> rows, const AdamStep& step, PriceTable& g, PriceTable& mean,
                PriceTable& square, PriceTable& prices)
{
    const int width = prices.width();
    const Vector size = hn::Set(floats, step.size);
    const Vector meanBlend = hn::Set(floats, step.meanBlend);
    const Vector squareBlend = hn::Set(floats, step.squareBlend);
    const Vector floor = hn::Set(floats, step.floor);
    // Pulls both averages toward this and not toward zero, where they would reach denormal numbers.
    const Vector tiny = hn::Set(floats, 1e-12F);
    for (const int row : rows) {
        float* gRow = g[row];
        float* meanRow = mean[row];
        float* squareRow = square[row];
        float* priceRow = prices[row];
        for (int column = 0; column < width; column += lanes) {
            const Vector slope = hn::Sub(hn::Load(floats, gRow + column), tiny);
            Vector first = hn::Load(floats, meanRow + column);
            Vector second = hn::Load(floats, squareRow + column);
            first = hn::Add(first, hn::Mul(meanBlend, hn::Sub(slope, first)));
            second = hn::Add(second, hn::Mul(squareBlend, hn::Sub(hn::Mul(slope, slope), second)));
            const Vector move = hn::Div(hn::Mul(size, first), hn::Add(floor, hn::Sqrt(second)));
            hn::Store(hn::Max(hn::Add(hn::Load(floats, priceRow + column), move), hn::Zero(floats)),
                      floats, priceRow + column);
            hn::Store(first, floats, meanRow + column);
            hn::Store(second, floats, squareRow + column);
            hn::Store(hn::Zero(floats), floats, gRow + column);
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

HWY_EXPORT(uphill);
HWY_EXPORT(addUphillFlows);
HWY_EXPORT(addSoftFlows);
HWY_EXPORT(stepByAdam);
HWY_EXPORT(clear);
HWY_EXPORT(squaredNorm);
HWY_EXPORT(stepAlong);
HWY_EXPORT(products);
HWY_EXPORT(blendAndStep);

void uphill(const PriceLayout& layout, const PriceTable& prices, std::span<const int> tails,
            std::span<const int> heads, std::span<float> sums)
{
    HWY_DYNAMIC_DISPATCH(uphill)(layout, prices, tails, heads, sums);
}

void addUphillFlows(const PriceLayout& layout, const PriceTable& prices, std::span<const Edge> arcs,
                    PriceTable& flows)
{
    HWY_DYNAMIC_DISPATCH(addUphillFlows)(layout, prices, arcs, flows);
}

void addSoftFlows(const PriceLayout& layout, const PriceTable& prices, std::span<const Edge> arcs,
                  std::span<const float> shares, float sharpness, PriceTable& flows)
{
    HWY_DYNAMIC_DISPATCH(addSoftFlows)(layout, prices, arcs, shares, sharpness, flows);
}

void stepByAdam(std::span<const int> rows, const AdamStep& step, PriceTable& g, PriceTable& mean,
                PriceTable& square, PriceTable& prices)
{
    HWY_DYNAMIC_DISPATCH(stepByAdam)(rows, step, g, mean, square, prices);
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
