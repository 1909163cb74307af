#pragma once

#include "ui/chart/plot.h"
#include "ui/workspace/run/playback.h"

#include <QAbstractSlider>

namespace gmst::ui {

/// A slider over the run's records, with a mark at each event and a key to the marks. See RunScale
/// for its spacing.
class Timeline : public QAbstractSlider {
    Q_OBJECT
public:
    Timeline(Playback& playback, const Theme& theme);

    QSize sizeHint() const override;
    double xOf(int index) const;
    Drawing drawing() const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override { mouseMoveEvent(event); }
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Axis axis() const;
    void drawSearch(Drawing& drawing) const;
    double margin() const { return 9 * theme_.scale; }

    Playback& playback_;
    const Theme& theme_;
};

} // namespace gmst::ui
