#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <new>
#include <span>
#include <vector>

namespace gmst {

/// Rows are padded to whole blocks, and a block fills one cache line.
inline constexpr int blockLanes = 16;

/// Aligns by hand within a plain allocation. Aligned allocation can fragment the heap,
/// and a long search then takes several times the memory that it holds.
template <class T> struct BlockAllocator {
    using value_type = T;
    static constexpr std::size_t alignment = blockLanes * sizeof(float);

    BlockAllocator() = default;
    template <class Other> explicit BlockAllocator(const BlockAllocator<Other>& /*other*/) {}

    /// The byte before the block says how far in it starts.
    T* allocate(std::size_t count)
    {
        auto* start = static_cast<unsigned char*>(::operator new(count * sizeof(T) + alignment));
        const std::size_t offset = alignment - reinterpret_cast<std::uintptr_t>(start) % alignment;
        start[offset - 1] = static_cast<unsigned char>(offset);
        return reinterpret_cast<T*>(start + offset);
    }

    void deallocate(T* memory, std::size_t /*count*/)
    {
        auto* block = reinterpret_cast<unsigned char*>(memory);
        ::operator delete(block - block[-1]);
    }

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
    void copyRow(int from, int to) { std::copy_n((*this)[from], width_, (*this)[to]); }
    std::span<T> cells() { return cells_; }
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
