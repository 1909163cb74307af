#include "ui/window/panels/chart_chooser.h"

#include "ui/diagrams/diagram_pane.h"
#include "ui/widgets/widgets.h"

namespace gmst::ui {

ChartChooser::ChartChooser(ViewState& view, Playback& playback, QWidget* parent)
    : QWidget(parent), view_(view), list_(secondChartBox(view, "Second chart")),
      enlarge_(pushButton("Enlarge"))
{
    list_->setParent(this);
    for (const DiagramInfo& diagram : allDiagrams) {
        if (diagram.buttonText == nullptr) {
            continue;
        }
        QPushButton* button = pushButton(diagram.buttonText, "link");
        button->setParent(this);
        button->setCheckable(true);
        button->setToolTip(diagram.title);
        connect(button, &QPushButton::clicked, &view, [&view, &playback, &diagram](bool shown) {
            view.setDiagram(shown ? std::optional(diagram.kind) : std::nullopt);
            // The search keeps no prices, so the cursor moves to where the diagram has some.
            if (shown && diagram.showsPrices && playback.record() && !playback.isOnIteration()) {
                playback.seek(playback.run().history().iterationCount() - 1);
            }
        });
        buttons_.emplace_back(diagram.kind, button);
    }
    enlarge_->setParent(this);
    enlarge_->setToolTip("Stand this picture beside the canvas, with its controls");
    connect(enlarge_, &QPushButton::clicked, &view, [&view] { view.setEnlarged(true); });
    connect(list_, &QComboBox::currentIndexChanged, this, &ChartChooser::placeButtons);
}

void ChartChooser::placeButtons()
{
    constexpr int gap = 4;
    const std::optional<DiagramKind> shown = view_.get().diagram;
    const int right = width() - (shown ? enlarge_->sizeHint().width() + gap : 0);
    enlarge_->setGeometry(right + gap, 0, enlarge_->sizeHint().width(), height());
    enlarge_->setVisible(shown.has_value());

    // The list is only as wide as its present entry, and two letters' height for its arrow.
    const QFontMetrics metrics = list_->fontMetrics();
    const int listWidth = std::min(right, metrics.horizontalAdvance(list_->currentText())
                                              + 2 * metrics.height() + gap);
    list_->setGeometry(0, 0, listWidth, height());
    list_->view()->setMinimumWidth(list_->sizeHint().width());
    int left = listWidth + gap;
    for (const auto& [kind, button] : buttons_) {
        button->setChecked(kind == shown);
        button->setGeometry(left, 0, button->sizeHint().width(), height());
        left += button->width();
        button->setVisible(left <= right);
    }
}

} // namespace gmst::ui
