#pragma once

#include "ui/drawing/drawing.h"

#include <QHash>
#include <QJsonArray>
#include <QStringList>

namespace gmst::ui {

/// The shapes of many drawings as SVG elements, each kept once. Most shapes of a frame are also in
/// the frame before it, so a recording is small.
class ShapePool {
public:
    /// Returns the drawing as runs of the pool's shapes: a first shape, a count, and so on.
    QJsonArray add(const Drawing& drawing);

    QJsonArray elements() const { return QJsonArray::fromStringList(elements_.texts); }
    /// The CSS for their classes. A shape of group N also has the class gN.
    QString styleSheet() const;

private:
    struct Numbered {
        int numberOf(const QString& text);

        QStringList texts;
        QHash<QString, int> numbers;
    };

    Numbered elements_;
    Numbered styles_;
};

} // namespace gmst::ui
