#pragma once

#include <QPointer>
#include <QWidget>

namespace gmst::ui {

/// Makes the program's widgets usable without a mouse or a screen, for as long as it lives.
///
/// The window's shortcuts would take Space and the arrows from whatever has the focus, so it gives
/// them back to a control that Tab has reached, and rings that control. It also tells a screen
/// reader what the labels, the canvas and the charts show.
class Access : public QObject {
public:
    Access();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPointer<QWidget> ring_; ///< Around the control that has the focus, if it came by Tab.
};

} // namespace gmst::ui
