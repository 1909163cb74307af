#include "ui/canvas/name_field.h"

#include <QKeyEvent>

namespace gmst::ui {

NameField::NameField(Canvas& canvas, Document& document, ViewState& view)
    : QLineEdit(&canvas), canvas_(canvas), document_(document), view_(view)
{
    hide();
    connect(&document, &Document::changed, this, &NameField::dismiss);
}

bool NameField::event(QEvent* event)
{
    if (event->type() == QEvent::FocusOut && isVisible()
        && static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason) {
        leave();
    }
    const bool isKey =
        event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!isKey || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape) {
        return QLineEdit::event(event);
    }
    if (event->type() == QEvent::KeyPress) {
        dismiss();
    }
    event->accept();
    return true;
}

void NameField::openAt(QPointF pixel, int letters)
{
    const QSize size(letters * fontMetrics().averageCharWidth(), sizeHint().height());
    const QSize room = (canvas_.size() - size).expandedTo({0, 0});
    const QPoint corner = centredAt(pixel, size).topLeft().toPoint();
    setGeometry(
        {{std::clamp(corner.x(), 0, room.width()), std::clamp(corner.y(), 0, room.height())},
         size});
    selectAll();
    show();
    setFocus();
}

void NameField::dismiss()
{
    const bool hadFocus = hasFocus();
    hide();
    if (hadFocus) {
        canvas_.setFocus();
    }
}

} // namespace gmst::ui
