#pragma once

#include "ui/canvas/name_field.h"

namespace gmst::ui {

/// Renames a node or a cluster where it stands. A double click on the canvas opens it too.
class NameEditor : public NameField {
public:
    NameEditor(Canvas& canvas, Document& document, ViewState& view);

    /// What is selected, or else what the mouse points at. Several nodes stand for their cluster.
    void rename(bool wholeCluster);

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void leave() override;
    void aimAt(QPointF pixel);
    void open();

    int node_ = none; ///< Without one, the cluster is renamed.
    int cluster_ = none;
    QPointF pointer_;  ///< Where the mouse last was on the canvas, also while a menu is open.
    View beforeClick_; ///< The first click of a double click may bring up prices.
};

} // namespace gmst::ui
