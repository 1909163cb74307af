#pragma once

#include "ui/diagrams/diagram_context.h"

#include <QComboBox>
#include <QPushButton>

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
    QPushButton* watch_;
    QComboBox* nodes_;
    QPushButton* split_;
    int listed_ = none; ///< The record whose nodes are in the list.
};

} // namespace gmst::ui
