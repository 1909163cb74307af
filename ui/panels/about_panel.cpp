#include "ui/panels/about_panel.h"

#include "ui/run/narration.h"

namespace gmst::ui {

AboutPanel::AboutPanel(Workspace& workspace) : LivePanel(workspace, "About the instance")
{
    column()->addWidget(name_);
    column()->addWidget(size_);
    column()->addWidget(comment_);
    column()->addSpacing(6);
    column()->addWidget(plainLabel("Pick one node from each cluster so that the tree joining them "
                                   "is cheapest. Press Space to play, "
                                   "or open a lesson to be guided.",
                                   "muted"));
    column()->addStretch();
    for (QLabel* label : {name_, comment_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setWordWrap(true);
    }
}

void AboutPanel::refresh()
{
    constexpr std::array costs{"exact distances",         "rounded distances",
                               "distances rounded up",    "pseudo-Euclidean distances",
                               "kilometres on the globe", "metres on the globe",
                               "given in a table"};
    const Draft& draft = workspace().draft();
    name_->setText(draft.name.empty() ? "Untitled" : qs(draft.name).left(200));
    size_->setText(sizeLine(draft) + (draft.hasPrizes() ? ", with prizes" : "") + ". Costs are "
                   + costs.at(static_cast<std::size_t>(draft.costKind)) + '.'
                   + (isGeographic(draft.costKind)
                          ? " If east and west look swapped, mirror the map in the View menu."
                          : ""));
    comment_->setText(qs(draft.comment).left(2000).replace('\n', ' '));
    comment_->setVisible(!draft.comment.empty());
}

} // namespace gmst::ui
