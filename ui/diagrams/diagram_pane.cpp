#include "ui/diagrams/diagram_pane.h"

#include "ui/widgets/widgets.h"

namespace gmst::ui {

QComboBox* secondChartBox(ViewState& view, const QString& name)
{
    constexpr int measureCount = static_cast<int>(allMeasures.size());
    QComboBox* box = choiceBox({});
    box->setAccessibleName(name);
    box->setToolTip("What this chart shows");
    box->setMaxVisibleItems(20);
    for (const MeasureInfo& measure : allMeasures) {
        box->addItem(measure.title);
    }
    for (const DiagramInfo& diagram : allDiagrams) {
        box->addItem(diagram.title);
    }
    QObject::connect(box, &QComboBox::activated, &view, [&view](int index) {
        if (index < measureCount) {
            view.setMeasure(allMeasures.at(index).kind);
            view.setDiagram({});
        } else {
            view.setDiagram(allDiagrams.at(index - measureCount).kind);
        }
    });
    const auto follow = [box, &view] {
        const View& shown = view.get();
        box->setCurrentIndex(shown.diagram ? measureCount + static_cast<int>(*shown.diagram)
                                           : static_cast<int>(shown.measure));
    };
    QObject::connect(&view, &ViewState::measureChanged, box, follow);
    QObject::connect(&view, &ViewState::chartsChanged, box, follow);
    return box;
}

DiagramPane::DiagramPane(const DiagramContext& context)
    : context_(context), picture_(new DiagramView(context, "Enlarged diagram")),
      hint_(plainLabel({}, "muted"))
{
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    ViewState& view = context.view;
    QPushButton* shrink = pushButton("Shrink");
    shrink->setToolTip("Put this picture back under the canvas");
    auto* heading = new QHBoxLayout(heading_);
    heading->setContentsMargins({});
    heading->addWidget(secondChartBox(view, "Enlarged chart"));
    heading->addStretch();
    heading->addWidget(shrink);
    picture_->setMinimumSize(280, 160);
    column_->setContentsMargins(12, 8, 12, 8);
    column_->addWidget(heading_);
    column_->addWidget(picture_, 1);
    column_->addWidget(hint_);
    hide();
    connect(shrink, &QPushButton::clicked, &view, [&view] { view.setEnlarged(false); });
    connect(picture_, &DiagramView::diagramReplaced, this, &DiagramPane::replaceControls);
}

void DiagramPane::showControls(bool shown)
{
    heading_->setVisible(shown);
    if (controls_ != nullptr) {
        controls_->setVisible(shown);
    }
}

void DiagramPane::replaceControls()
{
    delete controls_;
    Diagram* diagram = picture_->diagram();
    controls_ = diagram != nullptr ? diagram->makeControls(context_) : nullptr;
    if (controls_ != nullptr) {
        column_->insertWidget(column_->indexOf(hint_), controls_);
        controls_->setVisible(!heading_->isHidden());
    }
    hint_->setText(diagram != nullptr ? diagram->hint() : QString());
    hint_->setVisible(!hint_->text().isEmpty());
}

} // namespace gmst::ui
