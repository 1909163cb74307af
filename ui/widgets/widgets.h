#pragma once

#include "ui/words/words.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>
#include <QTableView>

// Widgets made the same way everywhere. A `role` is one of those in resources/style.qss.
namespace gmst::ui {

/// Wraps its lines, and shows its text as it is, whatever markup that seems to hold.
QLabel* plainLabel(const QString& text = {}, const char* role = "");
QPushButton* pushButton(const QString& text, const char* role = "");
QPushButton* commandButton(const QString& text, const QString& tip,
                           const std::function<void()>& work, const char* role = "");
/// `name` is for a screen reader, and `hint` shows while the field is empty.
QLineEdit* textField(const QString& name, const QString& hint = {});
QSpinBox* integerBox(int least, int most, int value);
QDoubleSpinBox* decimalBox(double least, double most, double value, int decimals);
QComboBox* choiceBox(const QStringList& choices);
/// Empty at first. It asks for room for so many letters, however long its entries are.
QComboBox* narrowBox(const QString& name, int letters);
/// To read only. Its columns share its width.
QTableView* tableView(QAbstractItemModel* model, const QString& name);
/// Its columns fit their cells. It scrolls sideways sooner than shorten a name.
QTableView* fittedTableView(QAbstractItemModel* model, const QString& name);
QScrollArea* scrolling(QWidget* content);

/// A widget or a layout in a row or a column. `share` is its part of the room that is left over.
struct LayoutItem {
    constexpr LayoutItem(QObject* widgetOrLayout, int stretch = 0, Qt::Alignment place = {})
        : content(widgetOrLayout), share(stretch), alignment(place)
    {
    }

    QObject* content;
    int share;
    Qt::Alignment alignment;
};
inline constexpr LayoutItem spareRoom(nullptr);

QBoxLayout* addItems(QBoxLayout* layout, std::initializer_list<LayoutItem> items);
QBoxLayout* rowOf(std::initializer_list<LayoutItem> items);
QBoxLayout* columnOf(std::initializer_list<LayoutItem> items);
QWidget* widgetOf(QLayout* layout, QMargins margins = {});

/// Shows the text as it is, at a pixel of the widget. An empty text hides the tooltip.
void showPlainToolTip(QWidget* widget, QPointF pixel, const QString& text);

/// Adds a row whose label is also the field's accessible name.
template <class Field> Field* addField(QFormLayout* form, const QString& label, Field* field)
{
    field->setAccessibleName(label);
    form->setHorizontalSpacing(12);
    form->addRow(label, field);
    return field;
}

/// Connects any number of signals to one slot: `refreshOn(run, &Run::progressed, &Run::replaced)`.
template <class Receiver, class Slot> class SignalsTo {
public:
    SignalsTo(Receiver* receiver, Slot slot) : receiver_(receiver), slot_(slot) {}
    void operator()(const auto& sender, auto... signal) const
    {
        (QObject::connect(&sender, signal, receiver_, slot_), ...);
    }

private:
    Receiver* receiver_;
    Slot slot_;
};

/// Calls `react` whenever a field under `parent` changes.
void onAnyChange(QWidget* parent, const std::function<void()>& react);

/// Cancel, and a button with this text that accepts the dialog.
QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& accept);

} // namespace gmst::ui
