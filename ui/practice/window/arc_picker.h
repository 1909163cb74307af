#pragma once

#include "ui/practice/exercise_picture.h"

#include <QWidget>

namespace gmst::ui {

/// The picture of an exercise. Two clicks, or a drag, from one node to another pick an arc.
class ArcPicker : public QWidget {
    Q_OBJECT
public:
    /// It keeps the references.
    ArcPicker(const Draft& draft, const Theme& theme);

    void showArcs(std::vector<Edge> arcs, bool takesClicks);
    QPointF pixelOf(int node) const { return picture().pixelOf(node); }

signals:
    void picked(gmst::Edge arc);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    ExercisePicture picture() const { return {draft_, rect(), theme_}; }
    int nodeAt(QPointF pixel) const;
    void reach(int node);

    const Draft& draft_;
    const Theme& theme_;
    std::vector<Edge> arcs_;
    bool takesClicks_ = false;
    int start_ = none;
};

} // namespace gmst::ui
