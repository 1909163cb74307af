#pragma once

#include "ui/diagrams/diagram_context.h"
#include "ui/widgets/widgets.h"

namespace gmst::ui {

/// The record whose branch the user may split: the one under the cursor or, before the search, the
/// last iteration. `none` if it cannot be split.
int recordToSplit(const DiagramContext& context);

/// Shows the enlarged branch tree in the window, with the focus on its list of nodes.
void offerToSplit(QWidget& window, const DiagramContext& context);

/// Under the enlarged branch tree: starts the search, and lets the user pick the node to split on.
class BranchControls : public QWidget {
    Q_OBJECT
public:
    explicit BranchControls(const DiagramContext& context);

private:
    void refresh();
    void listNodes(int index);
    void watch();

    DiagramContext context_;
    QPushButton* watch_ = commandButton("Watch the search", "Play the search from its first branch",
                                        [this] { watch(); });
    QComboBox* nodes_ = narrowBox("Node to split on", 10);
    QPushButton* split_ = commandButton(
        "Split on it", "Search again, with this branch split on the node of your choice",
        [this] { context_.forks.branchOn(listed_, nodes_->currentData().toInt()); });
    int listed_ = none; ///< The record whose nodes are in the list.
};

} // namespace gmst::ui
