#pragma once

#include "core/model/random.h"
#include "core/solver/climb/ascent.h"

#include <mutex>

namespace gmst {

/// Among hundreds of clusters, a tree is seldom right everywhere at once. This sweeps it with
/// patches of a few dozen clusters near each other, and solves each as an instance of its own. The
/// idea is Taillard's POPMUSIC. Any number of threads may use one patcher.
class Patcher {
public:
    /// It keeps the reference.
    explicit Patcher(const Problem& problem);

    /// From now on, patches choose among the nodes that this climb uses. Those are few, and hold
    /// most nodes of a best tree.
    void guide(const Ascent& ascent);
    /// Solves the sweep's next few patches. Returns the nodes that are to replace the tree's.
    std::vector<int> betterNodes(const Tree& tree, const Stop& stop);
    /// Whether no patch has gained anything for so long that the tree is likely optimal.
    bool isSpent() const { return sweepsInVain_ > mostSweepsInVain; }

private:
    static constexpr int mostEffort = 4;
    static constexpr int mostSweepsInVain = 12;

    struct Batch {
        std::vector<std::vector<int>> patches; ///< The clusters of each.
        std::shared_ptr<const std::vector<char>> isCandidate;
        Settings settings;
    };

    Batch nextBatch(const Tree& tree);
    std::vector<int> clustersAround(int centre, const Tree& tree) const;

    const Problem& problem_;
    std::vector<std::vector<int>> linked_; ///< By cluster: those that a tree may join it to.
    std::atomic<int> sweepsInVain_ = 0;

    std::mutex mutex_; ///< For all that follows.
    Random random_;
    std::shared_ptr<const std::vector<char>> isCandidate_; ///< By node.
    std::vector<int> centres_;  ///< Those that this sweep has yet to come to.
    std::vector<char> isSwept_; ///< By cluster: a patch of this sweep has had it near its middle.
    /// It rises with the first sweeps. They find plenty in small patches, and later ones need to
    /// see farther, to search longer, and to try nodes that the climb hardly uses.
    int effort_ = 0;
};

} // namespace gmst
