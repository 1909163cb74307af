#pragma once

#include "ui/widgets/widgets.h"

namespace gmst::ui {

/// A panel that follows some signals, and does no work while it is hidden.
class LivePanel : public QWidget {
protected:
    explicit LivePanel(const QString& name) : column_(new QVBoxLayout(this))
    {
        setAccessibleName(name);
        column_->setContentsMargins(0, 8, 0, 0);
    }

    void refreshOn(const auto& sender, auto... signal)
    {
        const auto refreshIfShown = [this] {
            if (isVisible()) {
                refresh();
            }
        };
        SignalsTo(this, refreshIfShown)(sender, signal...);
    }

    virtual void refresh() = 0;
    void showEvent(QShowEvent* /*event*/) override { refresh(); }

    QVBoxLayout* column() const { return column_; }

private:
    QVBoxLayout* column_;
};

} // namespace gmst::ui
