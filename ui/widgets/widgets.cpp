#include "ui/widgets/widgets.h"

#include <QCheckBox>
#include <QDialog>
#include <QHeaderView>
#include <QKeyEvent>
#include <QTimer>
#include <QToolTip>

namespace gmst::ui {
namespace {

/// Each column is as wide as the longest cell that it has shown, and they share what is left.
/// Only the cells in view are measured, since there may be 200,000 rows or 5,000 columns.
class FittedTable : public QTableView {
public:
    FittedTable()
    {
        setHorizontalScrollMode(ScrollPerPixel);
        horizontalHeader()->setResizeContentsPrecision(0);
        horizontalHeader()->setMinimumSectionSize(1);
        soon_.setSingleShot(true);
        connect(&soon_, &QTimer::timeout, this, &FittedTable::fit);
    }

    void reset() override
    {
        QTableView::reset();
        needs_.clear();
    }

protected:
    /// While it can be edited, letters, digits, arrows and F2 go to its cells and not to the
    /// window's shortcuts.
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::ShortcutOverride && editTriggers() != NoEditTriggers) {
            const auto* key = static_cast<QKeyEvent*>(event);
            const bool types = !key->text().isEmpty() && key->text().front().isPrint();
            const bool moves = key->key() >= Qt::Key_Home && key->key() <= Qt::Key_PageDown;
            event->setAccepted(
                (types || moves || key->key() == Qt::Key_F2)
                && !key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier));
            return true;
        }
        return QTableView::event(event);
    }

    /// Whatever changes the cells in view, their font or their room also paints them.
    void paintEvent(QPaintEvent* event) override
    {
        QTableView::paintEvent(event);
        soon_.start(0);
    }

    void changeEvent(QEvent* event) override
    {
        QTableView::changeEvent(event);
        if (event->type() == QEvent::FontChange) {
            needs_.clear();
        }
    }

private:
    void fit()
    {
        const int count = model()->columnCount();
        const int room = viewport()->width();
        needs_.resize(count);
        const int first = std::max(0, columnAt(0));
        const int end = std::min(count, first + room / 20); // No column is narrower than that.
        int spare = first == 0 && end == count ? room : 0;
        for (int column = first; column < end; ++column) {
            const int need = std::max({needs_[column], sizeHintForColumn(column),
                                       horizontalHeader()->sectionSizeHint(column)});
            needs_[column] = std::min(need, room);
            spare -= needs_[column];
        }
        for (int column = first; column < end; ++column) {
            const int share = std::max(0, spare) / (count - column);
            setColumnWidth(column, needs_[column] + share);
            spare -= share;
        }
    }

    std::vector<int> needs_; ///< They only grow, so that the columns keep still in a scroll.
    QTimer soon_;
};

QTableView* setUpTable(QTableView* view, QAbstractItemModel* model, const QString& name)
{
    view->setModel(model);
    view->setAccessibleName(name);
    view->setWordWrap(false);
    view->setTabKeyNavigation(false);
    view->verticalHeader()->setDefaultSectionSize(24);
    view->verticalHeader()->hide();
    view->horizontalHeader()->setHighlightSections(false);
    return view;
}

} // namespace

QLabel* plainLabel(const QString& text, const char* role)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setWordWrap(true);
    label->setProperty("role", role);
    return label;
}

QPushButton* pushButton(const QString& text, const char* role)
{
    auto* button = new QPushButton(text);
    button->setProperty("role", role);
    button->setFocusPolicy(Qt::TabFocus);
    return button;
}

QPushButton* commandButton(const QString& text, const QString& tip,
                           const std::function<void()>& work, const char* role)
{
    QPushButton* button = pushButton(text, role);
    button->setToolTip(tip);
    QObject::connect(button, &QPushButton::clicked, button, work);
    return button;
}

QLineEdit* textField(const QString& name, const QString& hint)
{
    auto* field = new QLineEdit;
    field->setAccessibleName(name);
    field->setPlaceholderText(hint);
    return field;
}

QSpinBox* integerBox(int least, int most, int value)
{
    auto* box = new QSpinBox;
    box->setRange(least, most);
    box->setValue(value);
    return box;
}

QDoubleSpinBox* decimalBox(double least, double most, double value, int decimals)
{
    auto* box = new QDoubleSpinBox;
    box->setDecimals(decimals);
    box->setRange(least, most);
    box->setValue(value);
    return box;
}

QComboBox* choiceBox(const QStringList& choices)
{
    auto* box = new QComboBox;
    box->addItems(choices);
    box->setFocusPolicy(Qt::TabFocus);
    return box;
}

QComboBox* narrowBox(const QString& name, int letters)
{
    QComboBox* box = choiceBox({});
    box->setAccessibleName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(letters);
    return box;
}

QTableView* tableView(QAbstractItemModel* model, const QString& name)
{
    QTableView* view = setUpTable(new QTableView, model, name);
    view->setEditTriggers(QAbstractItemView::NoEditTriggers);
    view->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    return view;
}

QTableView* fittedTableView(QAbstractItemModel* model, const QString& name)
{
    QTableView* view = setUpTable(new FittedTable, model, name);
    view->horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    return view;
}

QScrollArea* scrolling(QWidget* content)
{
    auto* area = new QScrollArea;
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    return area;
}

QBoxLayout* addItems(QBoxLayout* layout, std::initializer_list<LayoutItem> items)
{
    for (const auto& [content, share, alignment] : items) {
        if (auto* widget = qobject_cast<QWidget*>(content)) {
            layout->addWidget(widget, share, alignment);
        } else if (auto* inner = qobject_cast<QLayout*>(content)) {
            layout->addLayout(inner, share);
        } else {
            layout->addStretch();
        }
    }
    return layout;
}

QBoxLayout* rowOf(std::initializer_list<LayoutItem> items)
{
    return addItems(new QHBoxLayout, items);
}

QBoxLayout* columnOf(std::initializer_list<LayoutItem> items)
{
    return addItems(new QVBoxLayout, items);
}

QWidget* widgetOf(QLayout* layout, QMargins margins)
{
    auto* widget = new QWidget;
    layout->setContentsMargins(margins);
    widget->setLayout(layout);
    return widget;
}

void showPlainToolTip(QWidget* widget, QPointF pixel, const QString& text)
{
    // A tooltip is HTML.
    const QString html = "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
    QToolTip::showText(widget->mapToGlobal(pixel.toPoint()), text.isEmpty() ? "" : html, widget);
}

void onAnyChange(QWidget* parent, const std::function<void()>& react)
{
    const auto watch = [&]<class Field, class Value>(void (Field::*signal)(Value)) {
        for (Field* field : parent->findChildren<Field*>()) {
            QObject::connect(field, signal, parent, react);
        }
    };
    watch(&QComboBox::currentIndexChanged);
    watch(&QSpinBox::valueChanged);
    watch(&QDoubleSpinBox::valueChanged);
    for (QCheckBox* box : parent->findChildren<QCheckBox*>()) {
        QObject::connect(box, &QCheckBox::toggled, parent, react);
    }
}

QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& accept)
{
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setText(accept);
    buttons->button(QDialogButtonBox::Ok)->setProperty("role", "primary");
    for (QAbstractButton* button : buttons->buttons()) {
        button->setIcon({});
    }
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    return buttons;
}

} // namespace gmst::ui
