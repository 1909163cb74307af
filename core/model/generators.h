#pragma once

#include "core/model/draft.h"

namespace gmst {

/// The three kinds of instance in the paper's Tables 1-3, in that order.
enum class Family : std::uint8_t { Unstructured, Structured, NonEuclidean };

template <> struct Names<Family> {
    static constexpr std::array words{"unstructured", "structured", "non-euclidean"};
};

struct Recipe {
    Family family = Family::Structured;
    int clusters = 12;       ///< m
    int nodesPerCluster = 4; ///< n_c
    /// Structured only: the gap between squares of side 100. Below zero they overlap.
    double spacing = 100;
    std::uint64_t seed = 1;
};

/// The same recipe gives the same instance on every platform. Throws an Error on a bad recipe.
Draft generate(const Recipe& recipe);

} // namespace gmst
