#include "ui/window/panels/about_panel.h"

#include "ui/words/narration.h"

namespace gmst::ui {
namespace {

QString sourceText(const Description& description)
{
    if (description.source.empty()) {
        return {};
    }
    const QString columns = description.columns.empty() ? "" : ", with " + qs(description.columns);
    return "Read as " + qs(description.source) + columns + '.';
}

/// The warnings, whatever else was left out, and the notes.
QString doubtsText(const Reading& reading)
{
    QStringList sentences;
    for (const std::string& warning : reading.warnings) {
        sentences.append(asSentence(qs(warning)));
    }
    for (const std::string& part : reading.description.leftOut) {
        sentences.append(asSentence("left out: " + qs(part)));
    }
    for (const std::string& note : reading.description.notes) {
        sentences.append(asSentence(qs(note)));
    }
    sentences.removeDuplicates();
    return sentences.join('\n');
}

} // namespace

AboutPanel::AboutPanel(const Document& document, ViewState& view)
    : LivePanel("About the instance"), document_(document), view_(view)
{
    refreshOn(document, &Document::changed);
    refreshOn(document, &Document::fileStateChanged);
    refreshOn(view, &ViewState::mirrorChanged);
    column()->addWidget(
        plainLabel("Pick one node from each cluster so that the tree joining them is cheapest."));
    column()->addSpacing(6);
    column()->addWidget(name_);
    column()->addWidget(size_);
    column()->addWidget(doubts_);
    column()->addWidget(source_);
    column()->addWidget(mirror_);
    column()->addWidget(comment_);
    column()->addStretch();
    size_->setAccessibleName("Size and costs");
    source_->setAccessibleName("What was read");
    doubts_->setAccessibleName("What to know of the file");
    mirror_->setToolTip("Some files count longitude westward");
    mirror_->setFocusPolicy(Qt::TabFocus);
    connect(mirror_, &QCheckBox::clicked, &view, &ViewState::setMirrored);
    for (QLabel* label : {name_, comment_, source_, doubts_}) {
        label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        label->setWordWrap(true);
    }
}

void AboutPanel::refresh()
{
    const Draft& draft = document_.draft();
    const Reading& reading = document_.reading();
    const bool isAsRead = !reading.description.costs.empty() && reading.costKind == draft.costKind;
    name_->setText(document_.title().left(200));
    size_->setText(sizeLine(draft) + (draft.hasPrizes() ? ", with prizes" : "") + ". Costs are "
                   + qs(isAsRead ? reading.description.costs : describeCosts(draft.costKind))
                   + '.');
    source_->setText(sourceText(reading.description));
    source_->setVisible(!source_->text().isEmpty());
    doubts_->setText(doubtsText(reading));
    doubts_->setVisible(!doubts_->text().isEmpty());
    mirror_->setVisible(hasLatitudeAsX(draft.costKind) || view_.get().mirrored);
    mirror_->setChecked(view_.get().mirrored);
    comment_->setText(qs(draft.comment).left(2000).replace('\n', ' '));
    comment_->setVisible(!draft.comment.empty());
}

} // namespace gmst::ui
