#pragma once

#include "ui/workspace/workspace.h"

#include <QAbstractSlider>

namespace gmst::ui {

/// A slider over the run's records, with a mark at each event.
class Timeline : public QAbstractSlider {
    Q_OBJECT
public:
    explicit Timeline(Workspace& workspace);

    QSize sizeHint() const override;
    double xOf(int index) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    double margin() const { return 9 * workspace_.theme().scale; }

    Workspace& workspace_;
};

} // namespace gmst::ui
