#pragma once

#include <algorithm>
#include <cstddef>
#include <new>
#include <vector>

namespace gmst {

/// Rows are padded to whole blocks, and a block fills one cache line.
inline constexpr int blockLanes = 16;

template <class T> struct BlockAllocator {
    using value_type = T; // NOLINT(readability-identifier-naming)
    static constexpr std::align_val_t alignment{blockLanes * sizeof(float)};

    BlockAllocator() = default;
    template <class Other> explicit BlockAllocator(const BlockAllocator<Other>& /*other*/) {}
    T* allocate(std::size_t count)
    {
        return static_cast<T*>(::operator new(count * sizeof(T), alignment));
    }
    void deallocate(T* memory, std::size_t /*count*/) { ::operator delete(memory, alignment); }
    bool operator==(const BlockAllocator&) const = default;
};

template <class T> class PaddedTable {
public:
    PaddedTable() = default;
    /// `width` is a multiple of blockLanes.
    PaddedTable(int rows, int width, T value = {})
        : width_(width), cells_(static_cast<std::size_t>(rows) * width, value)
    {
    }

    int width() const { return width_; }
    T* operator[](int row) { return cells_.data() + static_cast<std::ptrdiff_t>(row) * width_; }
    const T* operator[](int row) const
    {
        return cells_.data() + static_cast<std::ptrdiff_t>(row) * width_;
    }
    std::size_t bytes() const { return cells_.size() * sizeof(T); }
    bool empty() const { return cells_.empty(); }
    bool operator==(const PaddedTable&) const = default;

private:
    int width_ = 0;
    std::vector<T, BlockAllocator<T>> cells_;
};

/// A row for each node and a column for each commodity priced there: the multipliers t, the
/// subgradient H, or a direction. A PriceLayout says which commodity a column holds.
using PriceTable = PaddedTable<float>;

} // namespace gmst
