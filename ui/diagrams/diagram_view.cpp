#include "ui/diagrams/diagram_view.h"

#include "ui/drawing/painting.h"
#include "ui/widgets/widgets.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>

namespace gmst::ui {

DiagramView::DiagramView(const DiagramContext& context, const QString& name) : context_(context)
{
    setAccessibleName(name);
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setAttribute(Qt::WA_NoMousePropagation);
    const SignalsTo refreshOn{this, &DiagramView::refresh};
    connect(&context.view, &ViewState::chartsChanged, this, &DiagramView::followView);
    refreshOn(context.view, &ViewState::commodityChanged);
    refreshOn(context.playback, &Playback::moved);
    refreshOn(context.run, &Run::progressed);
    refreshOn(context.inspector, &Inspector::arrived, &Inspector::trialChanged);
    refreshOn(context.manualPrices, &ManualPrices::changed);
    refreshOn(context.appearance, &Appearance::themeChanged);
}

void DiagramView::followView()
{
    const std::optional<DiagramKind> wanted = context_.view.get().diagram;
    if (std::exchange(kind_, wanted) != wanted) {
        worker_.abandon();
        diagram_ = wanted ? describe(*wanted).make() : nullptr;
        emit diagramReplaced();
    }
    refresh();
}

void DiagramView::refresh()
{
    if (!diagram_ || !isVisible()) {
        return;
    }
    update();
    const ShownRecord shown = context_.cursor.shown();
    // Work on this iteration is left to end, so that a drag shows results on its way.
    if (worker_.isBusy() && (!shown.inspection || workedOn_.lock() == shown.inspection)) {
        return;
    }
    worker_.abandon();
    if (const Diagram::Work work = diagram_->prepare(shown)) {
        workedOn_ = shown.inspection;
        worker_.start(work, [this](const auto& keep) {
            keep.get()();
            refresh();
        });
        // Most work takes less, and then the picture never shows half done.
        constexpr int briefWait = 4;
        worker_.finishWithin(briefWait);
    }
}

void DiagramView::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

void DiagramView::hideEvent(QHideEvent* /*event*/)
{
    worker_.abandon();
}

void DiagramView::paintEvent(QPaintEvent* /*event*/)
{
    const Theme& theme = context_.appearance.theme();
    drawing_ = Drawing(rect());
    if (diagram_) {
        const ShownRecord shown = context_.cursor.shown();
        drawCaptioned(*diagram_, shown, drawing_, shrunk(rect(), 4), theme);
        setAccessibleDescription(diagram_->sentence(shown));
    }
    if (hasFocus() && showsFocus_) {
        drawing_.polygon(shrunk(rect(), 1), Qt::transparent, {theme.accent, 1});
    }
    QPainter painter(this);
    painter.fillRect(rect(), theme.background);
    paintOnScreen(painter, drawing_);
}

bool DiagramView::takes(const QKeyEvent& event) const
{
    return diagram_ && !event.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier)
           && diagram_->keys().contains(static_cast<Qt::Key>(event.key()));
}

bool DiagramView::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && takes(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void DiagramView::keyPressEvent(QKeyEvent* event)
{
    if (!takes(*event)) {
        QWidget::keyPressEvent(event);
        return;
    }
    diagram_->key(context_, static_cast<Qt::Key>(event->key()),
                  event->modifiers().testFlag(Qt::ShiftModifier));
    refresh();
}

void DiagramView::focusInEvent(QFocusEvent* event)
{
    showsFocus_ = event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason
                  || event->reason() == Qt::ShortcutFocusReason;
    update();
}

void DiagramView::mousePressEvent(QMouseEvent* event)
{
    if (diagram_ && event->button() == Qt::LeftButton) {
        QToolTip::hideText();
        diagram_->press(context_, event->position());
        refresh();
    }
}

void DiagramView::mouseMoveEvent(QMouseEvent* event)
{
    if (!diagram_) {
        return;
    }
    if (event->buttons().testFlag(Qt::LeftButton)) {
        diagram_->drag(context_, event->position());
    } else {
        showPlainToolTip(this, event->position(), diagram_->point(context_, event->position()));
    }
    refresh();
}

void DiagramView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (diagram_ && event->button() == Qt::LeftButton) {
        diagram_->doubleClick(context_, event->position());
        refresh();
    }
}

void DiagramView::wheelEvent(QWheelEvent* event)
{
    if (diagram_) {
        diagram_->zoom(std::pow(1.002, event->angleDelta().y()), event->position());
        refresh();
    }
}

void DiagramView::leaveEvent(QEvent* /*event*/)
{
    if (diagram_) {
        diagram_->point(context_, {});
        refresh();
    }
}

} // namespace gmst::ui
