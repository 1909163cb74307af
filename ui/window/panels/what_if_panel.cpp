#include "ui/window/panels/what_if_panel.h"

#include "core/model/demands.h"

#include <QHBoxLayout>

namespace gmst::ui {

WhatIfPanel::WhatIfPanel(Document& document, const WhatIf& whatIf)
{
    QLabel* sentence = plainLabel();
    sentence->setAccessibleName("What the choices cost");
    sentence->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    sentence->setWordWrap(true);
    QPushButton* release = pushButton("Free All");
    release->setToolTip("Leave every choice to the solver again");
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 2, 0, 4);
    row->addWidget(sentence, 1);
    row->addWidget(release, 0, Qt::AlignTop);
    connect(release, &QPushButton::clicked, this, [&document] {
        document.edit("Free All Nodes", [](Draft& draft) { draft = withoutDemands(draft); });
    });
    connect(&whatIf, &WhatIf::changed, this, [this, sentence, &whatIf] {
        sentence->setText(whatIf.sentence());
        setVisible(!whatIf.sentence().isEmpty());
    });
    hide();
}

} // namespace gmst::ui
