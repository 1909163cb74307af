#pragma once

#include "ui/diagrams/diagram_view.h"

#include <QComboBox>
#include <QLabel>
#include <QVBoxLayout>

namespace gmst::ui {

/// A list of all that the second chart can show, which follows the view and sets it.
QComboBox* secondChartBox(ViewState& view, const QString& name);

/// The enlarged diagram with its controls, to stand beside the canvas.
class DiagramPane : public QWidget {
public:
    explicit DiagramPane(const DiagramContext& context);

    DiagramView& picture() { return *picture_; }

    /// The list above the picture, and the fields and buttons under it.
    void showControls(bool shown);

private:
    void replaceControls();

    DiagramContext context_;
    DiagramView* picture_;
    QWidget* heading_ = nullptr;
    QLabel* hint_;
    QVBoxLayout* column_ = new QVBoxLayout(this);
    QWidget* controls_ = nullptr;
};

} // namespace gmst::ui
