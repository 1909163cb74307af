#include "ui/window/side_panel.h"

#include "ui/panels/about_panel.h"
#include "ui/panels/prices_panel.h"
#include "ui/panels/settings_panel.h"
#include "ui/panels/status_panel.h"
#include "ui/panels/steps_panel.h"
#include "ui/panels/table_panel.h"
#include "ui/panels/turn_panel.h"

namespace gmst::ui {

SidePanel::SidePanel(Workspace& workspace)
{
    const std::array<QWidget*, panelTitles.size()> panels{scrolling(new AboutPanel(workspace)),
                                                          scrolling(new StepsPanel(workspace)),
                                                          new PricesPanel(workspace),
                                                          scrolling(new TurnPanel(workspace)),
                                                          new TablePanel(workspace),
                                                          scrolling(new SettingsPanel(workspace))};
    for (std::size_t panel = 0; panel < panels.size(); ++panel) {
        tabs_->addTab(panels[panel], panelTitles[panel]);
    }
    tabs_->setAccessibleName("Panels");
    tabs_->tabBar()->setAccessibleName("Panels");
    tabs_->tabBar()->setFocusPolicy(Qt::TabFocus);
    tabs_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(14, 2, 14, 8);
    layout->addWidget(new StatusPanel(workspace));
    layout->addWidget(tabs_, 1);
    layout->addStretch();
    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        setPresenting(presenting_);
        emit opened(current());
    });

    // Walking the steps, or picking a commodity, brings up the panel that explains it.
    connect(&workspace, &Workspace::changed, this,
            [this, &workspace, step = wholeIteration, commodity = none]() mutable {
                const int stepBefore = std::exchange(step, workspace.playback().step());
                const int commodityBefore = std::exchange(commodity, workspace.view().commodity);
                if (step != stepBefore && step != wholeIteration) {
                    open(Panel::Steps);
                } else if (commodity != commodityBefore && commodity != none
                           && current() == Panel::About) {
                    open(Panel::Prices);
                }
            });
}

void SidePanel::setPresenting(bool presenting)
{
    presenting_ = presenting;
    tabs_->tabBar()->setVisible(!presenting);
    tabs_->setVisible(!presenting || current() != Panel::About);
}

} // namespace gmst::ui
