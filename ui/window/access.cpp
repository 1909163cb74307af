#include "ui/window/access.h"

#include "ui/canvas/canvas.h"
#include "ui/chart/plot_view.h"
#include "ui/window/panels/chart_view.h"

#include <QAccessibleWidget>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLabel>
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
            cameByTab_ = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
        }
    }
    if (event->type() != QEvent::ShortcutOverride) {
        return false;
    }
    const QKeyCombination key = static_cast<QKeyEvent*>(event)->keyCombination();
    // A push button also gets the focus from a click, after which Space should still play.
    const bool isPressed = qobject_cast<QPushButton*>(watched) != nullptr
                               ? cameByTab_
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
