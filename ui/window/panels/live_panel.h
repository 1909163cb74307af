#pragma once

#include "ui/widgets/widgets.h"

#include <QVBoxLayout>

namespace gmst::ui {

/// A panel that follows some signals, and does no work while it is hidden.
class LivePanel : public QWidget {
protected:
    explicit LivePanel(const QString& name) : column_(new QVBoxLayout(this))
    {
        setAccessibleName(name);
        column_->setContentsMargins(0, 8, 0, 0);
    }

    template <class Sender, class Signal> void refreshOn(const Sender& sender, Signal signal)
    {
        connect(&sender, signal, this, [this] {
            if (isVisible()) {
                refresh();
            }
        });
    }

    virtual void refresh() = 0;
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    QVBoxLayout* column() const { return column_; }

private:
    QVBoxLayout* column_;
};

} // namespace gmst::ui
