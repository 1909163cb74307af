#pragma once

#include "ui/canvas/canvas.h"

#include <QLineEdit>

namespace gmst::ui {

/// A line on the canvas for typing a name. Escape closes it, and so does a change of the document.
class NameField : public QLineEdit {
protected:
    NameField(Canvas& canvas, Document& document, ViewState& view);

    bool event(QEvent* event) override;
    /// Centred on the pixel, as far as the canvas has room.
    void openAt(QPointF pixel, int letters);
    void dismiss();
    /// The user has turned to something else.
    virtual void leave() { dismiss(); }

    Canvas& canvas_;
    Document& document_;
    ViewState& view_;
};

} // namespace gmst::ui
