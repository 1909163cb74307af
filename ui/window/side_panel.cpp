#include "ui/window/side_panel.h"

#include "core/model/demands.h"
#include "ui/window/panels/about_panel.h"
#include "ui/window/panels/prices_panel.h"
#include "ui/window/panels/settings_panel.h"
#include "ui/window/panels/status_panel.h"
#include "ui/window/panels/steps_panel.h"
#include "ui/window/panels/table_panel.h"
#include "ui/window/panels/turn_panel.h"

#include <QStackedLayout>

namespace gmst::ui {
namespace {

QWidget* makePanel(Panel panel, Workspace& parts)
{
    switch (panel) {
    case Panel::About:
        return scrolling(new AboutPanel(parts.document, parts.view));
    case Panel::Steps:
        return scrolling(
            new StepsPanel(parts.playback, parts.inspector, parts.manualPrices, parts.view));
    case Panel::Prices:
        return new PricesPanel(parts.document, parts.playback, parts.inspector, parts.view);
    case Panel::YourTurn:
        return scrolling(new TurnPanel(parts.document, parts.playback, parts.picks));
    case Panel::Table:
        return new TablePanel(parts.document, parts.playback);
    case Panel::Settings:
        return scrolling(new SettingsPanel(parts.document, parts.run, parts.pins));
    }
    return nullptr;
}

/// What the required and forbidden nodes cost. It shows only while there are some.
QWidget* makeWhatIfLine(Document& document, const WhatIf& whatIf)
{
    QLabel* sentence = plainLabel();
    sentence->setAccessibleName("What the choices cost");
    sentence->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QPushButton* release =
        commandButton("Free All", "Leave every choice to the solver again", [&document] {
            document.edit("Free All Nodes", [](Draft& draft) { draft = withoutDemands(draft); });
        });
    QWidget* line = widgetOf(rowOf({{sentence, 1}, {release, 0, Qt::AlignTop}}), {0, 2, 0, 4});
    QObject::connect(&whatIf, &WhatIf::changed, line, [line, sentence, &whatIf] {
        sentence->setText(whatIf.sentence());
        line->setVisible(!whatIf.sentence().isEmpty());
    });
    line->hide();
    return line;
}

} // namespace

SidePanel::SidePanel(Workspace& workspace)
    : status_(
          new StatusPanel(workspace.document, workspace.playback, workspace.view, workspace.cursor))
{
    for (const PanelInfo& panel : allPanels) {
        tabs_->addTab(makePanel(panel.kind, workspace), panel.title);
    }
    tabs_->setAccessibleName("Panels");
    tabs_->tabBar()->setAccessibleName("Panels");
    tabs_->tabBar()->setFocusPolicy(Qt::TabFocus);
    tabs_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* stack = new QStackedLayout(this);
    stack->setStackingMode(QStackedLayout::StackAll);
    stack->addWidget(column_);
    parts_->setContentsMargins(14, 2, 14, 8);
    addItems(
        parts_,
        {status_, makeWhatIfLine(workspace.document, workspace.whatIf), {tabs_, 1}, spareRoom});
    connect(tabs_, &QTabWidget::currentChanged, this,
            [this, &view = workspace.view] { view.setPanel(current()); });
    connect(findChild<TablePanel*>(), &TablePanel::menuRequested, this, &SidePanel::menuRequested);
    connect(&workspace.view, &ViewState::panelChanged, this,
            [this](Panel panel) { tabs_->setCurrentIndex(static_cast<int>(panel)); });
}

void SidePanel::takeFocus()
{
    endWelcome();
    QWidget* panel = tabs_->currentWidget();
    for (QWidget* part = panel->nextInFocusChain(); part != panel;
         part = part->nextInFocusChain()) {
        if (panel->isAncestorOf(part) && part->isVisible() && part->isEnabled()
            && (part->focusPolicy() & Qt::TabFocus) != 0) {
            part->setFocus(Qt::TabFocusReason);
            return;
        }
    }
}

void SidePanel::showCosts()
{
    tabs_->setCurrentIndex(static_cast<int>(Panel::Table));
    findChild<TablePanel*>()->showCosts();
}

void SidePanel::showWelcome(QWidget* welcome)
{
    welcome_ = welcome;
    welcome->setAutoFillBackground(true);
    auto* stack = qobject_cast<QStackedLayout*>(layout());
    stack->setCurrentIndex(stack->addWidget(welcome));
    column_->setEnabled(false); // So that Tab does not reach what is covered.
}

void SidePanel::endWelcome()
{
    if (welcome_ != nullptr && window()->isVisible()) {
        column_->setEnabled(true);
        welcome_->hide();
    }
}

void SidePanel::addCharts(QWidget* charts)
{
    parts_->insertWidget(parts_->indexOf(tabs_), charts, 1);
}

void SidePanel::showParts(const VisibleParts& shown, QBoxLayout& stage)
{
    if (QBoxLayout& home = shown.caption ? stage : *parts_; home.indexOf(status_) < 0) {
        home.insertWidget(shown.caption ? 1 : 0, status_);
    }
    status_->arrange(shown.caption, shown.stepAlone);
    findChild<StepsPanel*>()->setStepAlone(shown.stepAlone);
    status_->setVisible(shown.figures);
    findChild<TurnPanel*>()->setCompares(shown.figures);
    tabs_->tabBar()->setVisible(shown.tabs);
    tabs_->setVisible(shown.panel);
    setVisible(shown.side);
}

} // namespace gmst::ui
