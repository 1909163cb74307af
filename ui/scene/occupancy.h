#pragma once

#include "ui/drawing/drawing.h"

namespace gmst::ui {

/// Which parts of the frame are taken, on a coarse grid.
class Occupancy {
public:
    /// The grid runs through the anchor. If that pans with the picture, names keep their places.
    Occupancy(const QRectF& frame, double cell, QPointF anchor)
        : frame_(frame), cell_(cell), columns_(static_cast<int>(frame.width() / cell) + 2),
          taken_(static_cast<std::size_t>(columns_)
                 * (static_cast<std::size_t>(frame.height() / cell) + 2))
    {
        const QPointF cells = (frame.topLeft() - anchor) / cell;
        frame_.setTopLeft(anchor + QPointF(std::ceil(cells.x()), std::ceil(cells.y())) * cell);
    }

    void take(const QRectF& box)
    {
        forCells(box.intersected(frame_), [](char& taken) { taken = 1; });
    }

    /// A disc, as two bars that cross. Its corners stay free for its own name.
    void take(QPointF centre, double radius)
    {
        const QSizeF bar = QSizeF(2, 1.2) * radius;
        take(centredAt(centre, bar));
        take(centredAt(centre, bar.transposed()));
    }

    void take(QPointF from, QPointF to)
    {
        const int pieces =
            static_cast<int>(std::min(2000.0, QLineF(from, to).length() / cell_)) + 1;
        for (int piece = 0; piece <= pieces; ++piece) {
            take(centredAt(from + (to - from) * piece / pieces, {1, 1}));
        }
    }

    bool isFree(const QRectF& box) { return shareOf(box) == 0; }

    /// How much of the box is taken. All is, if it leaves the frame.
    double shareOf(const QRectF& box)
    {
        if (!frame_.contains(box)) {
            return 1;
        }
        int count = 0;
        forCells(box, [&](char taken) { count += taken; });
        return count * cell_ * cell_ / ((box.width() + cell_) * (box.height() + cell_));
    }

private:
    template <class Visit> void forCells(const QRectF& box, Visit visit)
    {
        if (box.isEmpty()) {
            return;
        }
        const auto cell = [this](double offset) { return static_cast<int>(offset / cell_); };
        for (int row = cell(box.top() - frame_.top()); row <= cell(box.bottom() - frame_.top());
             ++row) {
            for (int column = cell(box.left() - frame_.left());
                 column <= cell(box.right() - frame_.left()); ++column) {
                visit(taken_[row * columns_ + column]);
            }
        }
    }

    QRectF frame_;
    double cell_;
    int columns_;
    std::vector<char> taken_;
};

} // namespace gmst::ui
