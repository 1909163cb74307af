// What the kernels share. Highway includes this once for each instruction set, and flips the toggle
// between them.
#if defined(GMST_VECTORS_H) == defined(HWY_TARGET_TOGGLE)
#ifdef GMST_VECTORS_H
#undef GMST_VECTORS_H
#else
#define GMST_VECTORS_H
#endif

#include "core/solver/relaxation/price_table.h"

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

} // namespace gmst::kernel::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
