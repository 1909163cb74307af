#pragma once

#include "core/model/draft.h"
#include "core/model/stop.h"

namespace gmst {

enum class ClusterRule : std::uint8_t { Centre, Grid, KMeans };

template <> struct Names<ClusterRule> {
    static constexpr std::array words{"centre", "grid", "kmeans"};
};

struct Clustering {
    ClusterRule rule = ClusterRule::Centre;
    /// The number of clusters; for the grid, mu, the mean nodes in each. Unset: five nodes each.
    std::optional<double> parameter;
};

/// Reads "centre", "centre:M", "grid:MU" or "kmeans:M". Throws an Error on anything else.
Clustering parseClustering(std::string_view text);

/// The draft with all its nodes clustered anew. Throws an Error if the rule cannot apply.
/// Throws Stopped when `stop` says so.
Draft clustered(Draft draft, const Clustering& clustering, const Stop& stop = {});

} // namespace gmst
