#pragma once

#include <QFont>
#include <QPointF>
#include <QString>
#include <QStyledItemDelegate>

class QPainter;
class QTextLayout;

// The program's font is not shaped, so that "8x3" keeps its x. But Arabic must be joined, and
// accents must be placed: this turns shaping back on for the letters that need it.
namespace gmst::ui {

bool needsShaping(const QString& text);
/// The font, shaped if any of the text needs it.
QFont shapedFor(const QString& text, QFont font);

/// Shapes those stretches of the layout's text that need it, and no others.
void shapeWhereNeeded(QTextLayout& layout);
double lineWidth(const QString& text, const QFont& font);
/// Draws one line in the painter's font, from the left end of its baseline.
void drawTextLine(QPainter& painter, QPointF start, const QString& text);

/// From now on, a widget's font is shaped while the text that it shows needs that.
void shapeWidgetsWhereNeeded();

/// Decides for each cell of a table by itself.
class ShapingDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override;
};

} // namespace gmst::ui
