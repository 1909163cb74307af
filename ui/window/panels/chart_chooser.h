#pragma once

#include "ui/workspace/run/playback.h"
#include "ui/workspace/view_state.h"

#include <QComboBox>
#include <QPushButton>

namespace gmst::ui {

/// The row over the second chart: a list of all that it can show, a button for each of the main
/// diagrams, and Enlarge. The diagrams' buttons give way when the row is too short.
class ChartChooser : public QWidget {
public:
    ChartChooser(ViewState& view, Playback& playback, QWidget* parent);

    /// Call it when the view or the size of type has changed.
    void placeButtons();

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { placeButtons(); }

private:
    const ViewState& view_;
    QComboBox* list_;
    QPushButton* enlarge_;
    std::vector<std::pair<DiagramKind, QPushButton*>> buttons_;
};

} // namespace gmst::ui
