#include "core/solver/relaxation/arc_kernel.h"

// Highway compiles this file once for each instruction set. Vectors of unknown size cannot be
// kept in arrays, so those sets fall back on the next best.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/solver/relaxation/arc_kernel.cpp"
#include <hwy/foreach_target.h>

#include "core/solver/relaxation/vectors.h"

HWY_BEFORE_NAMESPACE();
namespace gmst::kernel::HWY_NAMESPACE {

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

void addSoftFlows(const PriceLayout& layout, const PriceTable& prices, const SoftFlows& soft,
                  PriceTable& flows)
{
    const std::ptrdiff_t width = layout.width();
    const SharedArc* arcs = soft.arcs;
    const Vector slope = hn::Set(floats, soft.sharpness);
    for (const ArcGraph::Link link : soft.links) {
        for (int column = 0; column < width; column += lanes) {
            const auto owners = hn::Load(ints, layout.owners[link.to] + column);
            const auto atTail = hn::Load(ints, layout.owners[link.from] + column);
            const auto is = [](auto a, int b) {
                return hn::RebindMask(floats, hn::Eq(a, hn::Set(ints, b)));
            };
            const auto shared = hn::RebindMask(floats, hn::Eq(owners, atTail));
            const auto delivered = is(atTail, link.to);
            const Vector most = hn::IfThenZeroElse(
                hn::Or(hn::Or(is(owners, link.from), is(owners, link.to)), is(owners, none)),
                hn::Set(floats, 1));
            const float* price = prices[0] + column;
            float* flow = flows[0] + column;
            for (int arc = link.begin; arc < link.end; ++arc) {
                const std::ptrdiff_t tail = arcs[arc].tail * width;
                const std::ptrdiff_t head = arcs[arc].head * width;
                const Vector share = hn::Set(floats, arcs[arc].share);
                const Vector rise =
                    hn::Sub(hn::Load(floats, price + head),
                            hn::IfThenElseZero(shared, hn::Load(floats, price + tail)));
                const Vector part = hn::Add(hn::Mul(rise, slope), hn::Set(floats, 0.5F));
                const Vector carried =
                    hn::Mul(share, hn::Min(hn::Max(part, hn::Zero(floats)), most));
                const Vector leaving =
                    hn::IfThenElse(delivered, share, hn::IfThenElseZero(shared, carried));
                hn::Store(hn::Add(hn::Load(floats, flow + tail), leaving), floats, flow + tail);
                hn::Store(hn::Sub(hn::Load(floats, flow + head), carried), floats, flow + head);
            }
        }
    }
}

/// What all the arcs of a link have in common, for a table of so many blocks. Zero blocks means any
/// number; a known one lets the masks stay in registers.
template <int Blocks> class LinkMasks {
public:
    HWY_INLINE LinkMasks(const PriceLayout& layout, const ArcGraph::Link& link)
        : blocks_(Blocks > 0 ? Blocks : layout.width() / blockLanes)
    {
        for (int index = 0; index < blocks_ * vectorsPerBlock; ++index) {
            const auto owners = hn::Load(ints, layout.owners[link.to] + index * lanes);
            const auto atTail = hn::Load(ints, layout.owners[link.from] + index * lanes);
            const auto ends =
                hn::RebindMask(floats, hn::Or(hn::Eq(owners, hn::Set(ints, link.from)),
                                              hn::Eq(owners, hn::Set(ints, link.to))));
            shared_[index] = hn::VecFromMask(
                floats, hn::AndNot(ends, hn::RebindMask(floats, hn::Eq(owners, atTail))));
            barred_[index] =
                hn::IfThenElseZero(ends, hn::Set(floats, std::numeric_limits<float>::infinity()));
        }
    }

    /// The same sum as `uphill`, to the last bit.
    HWY_INLINE float uphill(const float* tail, const float* head) const
    {
        BlockSum sum;
        for (int block = 0; block < blocks_; ++block) {
            for (int part = 0; part < vectorsPerBlock; ++part) {
                const int index = block * vectorsPerBlock + part;
                const Vector below = hn::OrAnd(barred_[index], shared_[index],
                                               hn::Load(floats, tail + index * lanes));
                const Vector rise = hn::Max(hn::Sub(hn::Load(floats, head + index * lanes), below),
                                            hn::Zero(floats));
                sum.parts[part] = block == 0 ? rise : hn::Add(sum.parts[part], rise);
            }
        }
        return sum.total();
    }

private:
    static constexpr int most = (Blocks > 0 ? Blocks : widestLayout / blockLanes) * vectorsPerBlock;
    int blocks_;
    // NOLINTBEGIN(modernize-avoid-c-arrays)
    Vector shared_[most]; ///< All ones where the tail's price counts.
    Vector barred_[most]; ///< Infinity where the commodity is that of either end.
    // NOLINTEND(modernize-avoid-c-arrays)
};

template <int Blocks, class Number>
void weighIn(const PriceLayout& layout, const PriceTable& prices,
             std::span<const ArcGraph::Link> links, const Weighing<Number>& arcs, Number* least)
{
    const float* table = prices[0];
    const std::ptrdiff_t width = Blocks > 0 ? Blocks * blockLanes : prices.width();
    const auto [tails, heads, costs, prizes, inflation, gains, weights] = arcs;
    for (const ArcGraph::Link link : links) {
        const LinkMasks<Blocks> masks(layout, link);
        const int column = layout.columnOf[link.to];
        const Number priced = layout.owners[link.from][column] == link.to ? 1 : 0;
        Number lightest = std::numeric_limits<Number>::infinity();
        for (int arc = link.begin; arc < link.end; ++arc) {
            const float* tail = table + tails[arc] * width;
            const float gain = masks.uphill(tail, table + heads[arc] * width);
            const Number weight =
                costs[arc] - prizes[heads[arc]] + priced * tail[column] - gain * inflation;
            gains[arc] = gain;
            weights[arc] = weight;
            lightest = std::min(lightest, weight);
        }
        *least++ = lightest;
    }
}

template <class Number>
void weighAny(const PriceLayout& layout, const PriceTable& prices,
              std::span<const ArcGraph::Link> links, const Weighing<Number>& arcs, Number* least)
{
    switch (layout.width() / blockLanes) {
    case 1:
        return weighIn<1>(layout, prices, links, arcs, least);
    case 2:
        return weighIn<2>(layout, prices, links, arcs, least);
    case 3:
        return weighIn<3>(layout, prices, links, arcs, least);
    case 4:
        return weighIn<4>(layout, prices, links, arcs, least);
    default:
        return weighIn<0>(layout, prices, links, arcs, least);
    }
}

// Highway dispatches on plain names, and not on templates.
constexpr auto& weighInDouble = weighAny<double>;
constexpr auto& weighInSingle = weighAny<float>;

} // namespace gmst::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gmst::kernel {

HWY_EXPORT(uphill);
HWY_EXPORT(addUphillFlows);
HWY_EXPORT(addSoftFlows);
HWY_EXPORT(weighInDouble);
HWY_EXPORT(weighInSingle);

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

void addSoftFlows(const PriceLayout& layout, const PriceTable& prices, const SoftFlows& soft,
                  PriceTable& flows)
{
    HWY_DYNAMIC_DISPATCH(addSoftFlows)(layout, prices, soft, flows);
}

void weigh(const PriceLayout& layout, const PriceTable& prices,
           std::span<const ArcGraph::Link> links, const Weighing<double>& arcs, double* least)
{
    HWY_DYNAMIC_DISPATCH(weighInDouble)(layout, prices, links, arcs, least);
}

void weigh(const PriceLayout& layout, const PriceTable& prices,
           std::span<const ArcGraph::Link> links, const Weighing<float>& arcs, float* least)
{
    HWY_DYNAMIC_DISPATCH(weighInSingle)(layout, prices, links, arcs, least);
}

} // namespace gmst::kernel
#endif
