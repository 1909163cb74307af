#include "ui/window/access.h"

#include "ui/canvas/canvas.h"
#include "ui/chart/plot_view.h"
#include "ui/window/panels/chart_view.h"

#include <QAccessibleWidget>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QTabBar>
#include <QTextDocumentFragment>

namespace gmst::ui {
namespace {

/// One of a widget's texts is worked out when a reader asks for it.
class ToldWidget : public QAccessibleWidget {
public:
    ToldWidget(QWidget* told, QAccessible::Role role, QAccessible::Text kind,
               std::function<QString()> words)
        : QAccessibleWidget(told, role), kind_(kind), words_(std::move(words))
    {
    }

    QString text(QAccessible::Text kind) const override
    {
        return kind == kind_ ? words_() : QAccessibleWidget::text(kind);
    }

private:
    QAccessible::Text kind_;
    std::function<QString()> words_;
};

QString wordsOfLabel(const QLabel& label)
{
    QString text = label.text();
    if (label.textFormat() != Qt::PlainText
        && (label.textFormat() == Qt::RichText || Qt::mightBeRichText(text))) {
        text = QTextDocumentFragment::fromHtml(text).toPlainText();
    }
    QStringList parts{label.accessibleName(), label.buddy() != nullptr ? text.remove('&') : text};
    parts.removeAll(QString());
    return parts.join(": ");
}

/// Of a plot, or of those in a chart.
QString wordsOfPlots(const QWidget& widget)
{
    if (const auto* view = qobject_cast<const PlotView*>(&widget)) {
        return describePlot(view->plot());
    }
    QStringList words;
    for (const PlotView* view : widget.findChildren<PlotView*>()) {
        if (!view->isHidden()) {
            words << view->accessibleName() << describePlot(view->plot());
        }
    }
    return words.join(' ').simplified();
}

/// Qt's own reader of a label gives its name in place of its text.
QAccessibleInterface* toldWidgetOf(const QString& className, QObject* object)
{
    if (auto* label = qobject_cast<QLabel*>(object); label != nullptr && className == "QLabel") {
        return new ToldWidget(label, QAccessible::StaticText, QAccessible::Name,
                              [label] { return wordsOfLabel(*label); });
    }
    if (auto* canvas = qobject_cast<Canvas*>(object)) {
        return new ToldWidget(canvas, QAccessible::Graphic, QAccessible::Description,
                              [canvas] { return canvas->description(); });
    }
    if (qobject_cast<PlotView*>(object) != nullptr || dynamic_cast<ChartView*>(object) != nullptr) {
        auto* chart = static_cast<QWidget*>(object);
        return new ToldWidget(chart, QAccessible::Chart, QAccessible::Description,
                              [chart] { return wordsOfPlots(*chart); });
    }
    return nullptr;
}

/// Lies over a control. Its two colours show on any ground.
class FocusRing : public QWidget {
public:
    explicit FocusRing(QWidget* control) : QWidget(control)
    {
        setObjectName("Focus ring");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setGeometry(control->rect());
        show();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        const QPalette colours = QApplication::palette();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        for (const auto& [role, width] : {std::pair(QPalette::Base, 4), {QPalette::Text, 2}}) {
            painter.setPen(QPen(colours.color(role), width));
            painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), 3, 3);
        }
    }
};

} // namespace

Access::Access()
{
    QAccessible::installFactory(toldWidgetOf);
    qApp->installEventFilter(this);
}

bool Access::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::FocusIn && watched->isWidgetType()) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::ActiveWindowFocusReason && reason != Qt::PopupFocusReason) {
            const bool cameByTab = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
            delete ring_;
            // A dialog that opens feigns a Tab, before anything has the focus.
            auto* control = static_cast<QWidget*>(watched);
            ring_ = cameByTab && control->hasFocus() ? new FocusRing(control) : nullptr;
        }
    }
    if (event->type() == QEvent::Resize && ring_ && ring_->parent() == watched) {
        ring_->resize(ring_->parentWidget()->size());
    }
    if (event->type() != QEvent::ShortcutOverride) {
        return false;
    }
    const QKeyCombination key = static_cast<QKeyEvent*>(event)->keyCombination();
    // A push button also gets the focus from a click, after which Space should still play.
    const bool isPressed = qobject_cast<QPushButton*>(watched) != nullptr
                               ? ring_ != nullptr
                               : qobject_cast<QAbstractButton*>(watched) != nullptr
                                     || qobject_cast<QComboBox*>(watched) != nullptr;
    const bool isArrow =
        key == QKeyCombination(Qt::Key_Left) || key == QKeyCombination(Qt::Key_Right);
    if ((key == QKeyCombination(Qt::Key_Space) && isPressed)
        || (isArrow && qobject_cast<QTabBar*>(watched) != nullptr)) {
        event->accept();
        return true;
    }
    return false;
}

} // namespace gmst::ui
