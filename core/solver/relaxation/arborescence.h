#pragma once

#include "core/solver/relaxation/subproblem.h"

namespace gmst {

/// The dual solution of a cheapest arborescence: nested sets of clusters, each with what it pays
/// for being entered. The clusters themselves come first, and a parent comes after its children.
struct ClusterSets {
    std::vector<int> parents; ///< `none` for an outermost set.
    std::vector<double> payments;
};

/// Edmonds' cheapest arborescence over the clusters, with its dual solution. Boost.Graph has none.
///
/// Each set of clusters pays for its cheapest entering link. Where those links close a cycle, the
/// cycle becomes a new set. The payments add up to the optimum.
class Arborescence {
public:
    /// Returns false if the root cannot reach every cluster.
    bool solve(const ArcGraph& graph, const std::vector<double>& linkWeights, int root,
               Rounding rounding = Rounding::ByMargin);

    /// The plain sum of the payments.
    double value() const { return value_; }
    ExactSum exactValue() const;
    /// The sum of the payments' sizes, which scales the rounding error of `value`.
    double magnitude() const { return magnitude_; }
    /// The link that enters a cluster other than the root.
    int linkInto(int cluster) const { return sets_[cluster].link; }
    /// By link: what the sets that it enters pay. An arc's weight less this is its reduced cost.
    std::vector<double> paidFor(const std::vector<ArcGraph::Link>& links) const;
    ClusterSets sets() const;

private:
    struct Entry {
        double weight;
        int from;
        int link;
    };
    enum class Visit : std::uint8_t { Unseen, OnPath, Rooted };
    struct Set {
        int begin = 0; ///< Its entering links are entries_[begin, end).
        int end = 0;
        int parent = none;
        int link = none;
        int slot = none; ///< While a cycle is merged: the entry that comes from this set.
        Visit visit = Visit::Unseen;
        bool entered = false;
        double payment = 0;
    };

    int outermost(int set);
    bool growPath(int set);
    int mergeCycle(int first);
    void expand(const ArcGraph& graph, int root);

    std::vector<Set> sets_; ///< The clusters, then the cycles; a parent comes after its children.
    std::vector<int> leader_;
    std::vector<Entry> entries_;
    std::vector<int> path_;
    Rounding rounding_ = Rounding::ByMargin;
    int entryCount_ = 0;
    double value_ = 0;
    double magnitude_ = 0;
};

} // namespace gmst
