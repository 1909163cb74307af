#pragma once

#include "ui/workspace/document/document.h"
#include "ui/workspace/run/playback.h"

namespace gmst::ui {

/// "Your turn": the user's own choice of at most one node in each cluster.
class Picks : public QObject {
    Q_OBJECT
public:
    Picks(Document& document, Playback& playback)
        : document_(document), run_(playback.run()), playback_(playback)
    {
    }

    /// In the order of their clusters.
    const std::vector<int>& nodes() const { return nodes_; }
    /// The tree on the picks so far.
    Tree tree() const;
    /// Whether the best tree under the cursor is one that the user picked.
    bool isBestTreeYours() const;

    void set(const std::vector<int>& nodes);
    /// Makes the node its cluster's pick. A whole tree that beats the best goes to the solver.
    void pick(int node);

signals:
    void changed();

private:
    void offerToSolver();

    Document& document_;
    const Run& run_;
    Playback& playback_;
    std::vector<int> nodes_;
};

} // namespace gmst::ui
