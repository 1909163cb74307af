#include "ui/panels/about_panel.h"

#include "ui/words/narration.h"

namespace gmst::ui {

AboutPanel::AboutPanel(const Document& document, ViewState& view)
    : LivePanel("About the instance"), document_(document), view_(view)
{
    refreshOn(document, &Document::changed);
    refreshOn(document, &Document::fileStateChanged);
    refreshOn(view, &ViewState::mirrorChanged);
    column()->addWidget(name_);
    column()->addWidget(size_);
    column()->addWidget(mirror_);
    column()->addWidget(comment_);
    column()->addSpacing(6);
    column()->addWidget(plainLabel("Pick one node from each cluster so that the tree joining them "
                                   "is cheapest. Press Space to play, "
                                   "or open a lesson to be guided.",
                                   "muted"));
    column()->addStretch();
    mirror_->setToolTip("Some files count longitude westward");
    mirror_->setFocusPolicy(Qt::TabFocus);
    connect(mirror_, &QCheckBox::clicked, &view, &ViewState::setMirrored);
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
    const Draft& draft = document_.draft();
    name_->setText(document_.title().left(200));
    size_->setText(sizeLine(draft) + (draft.hasPrizes() ? ", with prizes" : "") + ". Costs are "
                   + costs.at(static_cast<std::size_t>(draft.costKind)) + '.');
    mirror_->setVisible(isGeographic(draft.costKind) || view_.get().mirrored);
    mirror_->setChecked(view_.get().mirrored);
    comment_->setText(qs(draft.comment).left(2000).replace('\n', ' '));
    comment_->setVisible(!draft.comment.empty());
}

} // namespace gmst::ui
