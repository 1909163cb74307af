#include "ui/help/term_tips.h"

#include "ui/words/glossary.h"

#include <QAbstractButton>
#include <QHeaderView>
#include <QHelpEvent>
#include <QLabel>
#include <QToolTip>

namespace gmst::ui {
namespace {

/// A longer label is a sentence, with no one term to explain.
constexpr int longestCaption = 45;

QString paragraphOf(const QString& text)
{
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped() + "</p>";
}

QString tipOfLabel(const QLabel& label)
{
    const QString caption =
        label.accessibleName().isEmpty() ? label.text() : label.accessibleName();
    const QString term =
        label.text().size() <= longestCaption ? paragraphOf(explanationOf(caption)) : QString();
    const QString field = label.buddy() != nullptr ? label.buddy()->toolTip() : QString();
    return (Qt::mightBeRichText(field) ? field : paragraphOf(field)) + term;
}

QString tipAt(const QWidget& widget, QPoint onScreen)
{
    if (const auto* label = qobject_cast<const QLabel*>(&widget)) {
        return tipOfLabel(*label);
    }
    if (const auto* button = qobject_cast<const QAbstractButton*>(&widget)) {
        // A lesson's answers are not to be given away.
        return button->isCheckable() ? paragraphOf(explanationOf(button->text())) : QString();
    }
    if (const auto* header = qobject_cast<const QHeaderView*>(widget.parentWidget())) {
        const int section = header->logicalIndexAt(widget.mapFromGlobal(onScreen));
        return paragraphOf(
            explanationOf(header->model()->headerData(section, header->orientation()).toString()));
    }
    return {};
}

/// A request for a tooltip that no widget answers rises to the window.
class TermTips : public QObject {
public:
    using QObject::QObject;

    bool eventFilter(QObject* window, QEvent* event) override
    {
        if (event->type() != QEvent::ToolTip) {
            return false;
        }
        const auto* request = static_cast<QHelpEvent*>(event);
        QWidget* widget = static_cast<QWidget*>(window)->childAt(request->pos());
        const QString tip = widget != nullptr ? tipAt(*widget, request->globalPos()) : QString();
        if (!tip.isEmpty()) {
            QToolTip::showText(request->globalPos(), tip, widget);
        }
        return !tip.isEmpty();
    }
};

} // namespace

void explainTermsIn(QWidget& window)
{
    window.installEventFilter(new TermTips(&window));
}

} // namespace gmst::ui
