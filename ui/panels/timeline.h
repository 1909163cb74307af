#pragma once

#include "ui/drawing/theme.h"
#include "ui/run/playback.h"

#include <QAbstractSlider>

namespace gmst::ui {

/// A slider over the run's records, with a mark at each event.
class Timeline : public QAbstractSlider {
    Q_OBJECT
public:
    Timeline(Playback& playback, const Theme& theme);

    QSize sizeHint() const override;
    double xOf(int index) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    double margin() const { return 9 * theme_.scale; }

    Playback& playback_;
    const Theme& theme_;
};

} // namespace gmst::ui
