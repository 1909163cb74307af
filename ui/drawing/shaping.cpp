#include "ui/drawing/shaping.h"

#include <QApplication>
#include <QComboBox>
#include <QHeaderView>
#include <QMenu>
#include <QPainter>
#include <QPlainTextEdit>
#include <QStatusBar>
#include <QTextBoundaryFinder>
#include <QTextLayout>

#include <algorithm>

namespace gmst::ui {
namespace {

/// Whether one glyph after another is right for it. Combining marks are of the script "Inherited".
bool standsAlone(QChar letter)
{
    switch (letter.script()) {
    case QChar::Script_Latin:
    case QChar::Script_Greek:
    case QChar::Script_Cyrillic:
    case QChar::Script_Common:
        return !letter.isMark() && letter.joiningType() != QChar::Joining_Causing;
    default:
        return false;
    }
}

QTextLine layOutAsOneLine(QTextLayout& layout)
{
    // Our sentences are English, also when they start with a name that is read from the right.
    QTextOption option;
    option.setTextDirection(Qt::LeftToRight);
    layout.setTextOption(option);
    shapeWhereNeeded(layout);
    layout.beginLayout();
    const QTextLine line = layout.createLine();
    layout.endLayout();
    return line;
}

QString visibleSections(const QHeaderView& header)
{
    const int length = header.orientation() == Qt::Horizontal ? header.width() : header.height();
    QString text;
    for (int section = header.logicalIndexAt(0);
         section >= 0 && section < header.count()
         && header.sectionViewportPosition(section) < length;
         ++section) {
        text += header.model()->headerData(section, header.orientation()).toString();
    }
    return text;
}

QString visibleItems(const QAbstractItemView& view)
{
    const QRect visible = view.viewport()->rect();
    QString text;
    for (int row = 0; view.model() != nullptr && row < view.model()->rowCount(view.rootIndex());
         ++row) {
        const QModelIndex item = view.model()->index(row, 0, view.rootIndex());
        if (view.visualRect(item).intersects(visible)) {
            text += item.data().toString();
        }
    }
    return text;
}

QString textShownBy(const QWidget* widget)
{
    if (const auto* header = qobject_cast<const QHeaderView*>(widget)) {
        return visibleSections(*header);
    }
    if (const auto* view = qobject_cast<const QAbstractItemView*>(widget)) {
        const bool byCell = dynamic_cast<ShapingDelegate*>(view->itemDelegate()) != nullptr;
        return byCell ? QString() : visibleItems(*view);
    }
    if (const auto* editor = qobject_cast<const QPlainTextEdit*>(widget)) {
        return editor->toPlainText();
    }
    if (const auto* box = qobject_cast<const QComboBox*>(widget)) {
        return box->currentText();
    }
    if (const auto* bar = qobject_cast<const QStatusBar*>(widget)) {
        return bar->currentMessage();
    }
    if (const auto* menu = qobject_cast<const QMenu*>(widget)) {
        QString text;
        for (const QAction* action : menu->actions()) {
            text += action->text();
        }
        return text;
    }
    // Labels, tooltips, buttons and fields.
    return widget->property("text").toString();
}

/// Widgets have no common signal for a change of text, but each is painted after one. It is
/// polished before it is first measured.
class ShapingFilter : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* object, QEvent* event) override
    {
        const bool due = event->type() == QEvent::Polish || event->type() == QEvent::Paint;
        if (!due || !object->isWidgetType()) {
            return false;
        }
        auto* widget = static_cast<QWidget*>(object);
        if (auto* area = qobject_cast<QAbstractScrollArea*>(widget->parentWidget());
            area != nullptr && area->viewport() == widget) {
            widget = area;
        }
        const QString text = textShownBy(widget);
        const QFont font = shapedFor(text, widget->font());
        if (!text.isEmpty() && font.styleStrategy() != widget->font().styleStrategy()) {
            widget->setFont(font);
        }
        return false;
    }
};

} // namespace

bool needsShaping(const QString& text)
{
    return !std::ranges::all_of(text, standsAlone);
}

QFont shapedFor(const QString& text, QFont font)
{
    const int others = font.styleStrategy() & ~QFont::PreferNoShaping;
    font.setStyleStrategy(static_cast<QFont::StyleStrategy>(
        needsShaping(text) ? others : others | QFont::PreferNoShaping));
    return font;
}

void shapeWhereNeeded(QTextLayout& layout)
{
    const QString text = layout.text();
    if (!needsShaping(text)) {
        return;
    }
    QTextCharFormat shaped;
    shaped.setFont(shapedFor(text, layout.font()));
    QList<QTextLayout::FormatRange> stretches;
    // By graphemes, so that a letter is shaped together with its accents.
    QTextBoundaryFinder graphemes(QTextBoundaryFinder::Grapheme, text);
    for (int start = 0; start < text.size();) {
        const int length = static_cast<int>(graphemes.toNextBoundary()) - start;
        if (needsShaping(text.mid(start, length))) {
            if (stretches.isEmpty() || stretches.back().start + stretches.back().length < start) {
                stretches.append({start, 0, shaped});
            }
            stretches.back().length += length;
        }
        start += length;
    }
    layout.setFormats(stretches);
}

double lineWidth(const QString& text, const QFont& font)
{
    if (!needsShaping(text)) {
        return QFontMetricsF(font).horizontalAdvance(text);
    }
    QTextLayout layout(text, font);
    return layOutAsOneLine(layout).horizontalAdvance();
}

void drawTextLine(QPainter& painter, QPointF start, const QString& text)
{
    if (!needsShaping(text)) {
        painter.drawText(start, text);
        return;
    }
    QTextLayout layout(text, painter.font());
    const QTextLine line = layOutAsOneLine(layout);
    line.draw(&painter, start - QPointF(0, line.ascent()));
}

void shapeWidgetsWhereNeeded()
{
    qApp->installEventFilter(new ShapingFilter(qApp));
}

void ShapingDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const
{
    QStyledItemDelegate::initStyleOption(option, index);
    option->font = shapedFor(option->text, option->font);
}

} // namespace gmst::ui
