#pragma once

#include <algorithm> // Before <compare>, which Qt 6.4's moc cannot parse alone.
#include <compare>
#include <limits>
#include <numeric>
#include <stdexcept>
#include <vector>

namespace gmst {

/// The cost of a pair with no edge, and the value of a tree that does not exist.
inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// Stands for "no node" or "no cluster" wherever an index is expected.
inline constexpr int none = -1;

/// A fault in the user's data, worded for the user.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

struct Point {
    double x = 0;
    double y = 0;
    bool operator==(const Point&) const = default;
};

/// Two node indices. Where direction matters, `from` is the end nearer the root.
struct Edge {
    int from = none;
    int to = none;
    auto operator<=>(const Edge&) const = default;
};

/// Nodes and clusters are counted in `int`; the size limits keep that safe.
template <class Container> int sizeOf(const Container& container)
{
    return static_cast<int>(container.size());
}

/// From 0 to `count` - 1.
inline std::vector<int> indicesBelow(int count)
{
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

} // namespace gmst
