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
    QPushButton* shrink = commandButton("Shrink", "Put this picture back under the canvas",
                                        [&view] { view.setEnlarged(false); });
    heading_ = widgetOf(rowOf({secondChartBox(view, "Enlarged chart"), spareRoom, shrink}));
    picture_->setMinimumSize(280, 160);
    column_->setContentsMargins(12, 8, 12, 8);
    addItems(column_, {heading_, {picture_, 1}, hint_});
    hide();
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
    const std::optional<DiagramKind> kind = context_.view.get().diagram;
    hint_->setText(kind ? describe(*kind).hint : "");
}

} // namespace gmst::ui
