#pragma once

#include "ui/words/words.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>
#include <QTableView>

// Widgets made the same way everywhere. A `role` is one of those in resources/style.qss.
namespace gmst::ui {

/// Wraps its lines, and shows its text as it is, whatever markup that seems to hold.
QLabel* plainLabel(const QString& text = {}, const char* role = "");
QPushButton* pushButton(const QString& text, const char* role = "");
QSpinBox* integerBox(int least, int most, int value);
QDoubleSpinBox* decimalBox(double least, double most, double value, int decimals);
QComboBox* choiceBox(const QStringList& choices);
QTableView* tableView(QAbstractItemModel* model, const QString& name);
/// Its columns fit their cells. It scrolls sideways sooner than shorten a name.
QTableView* fittedTableView(QAbstractItemModel* model, const QString& name);
QScrollArea* scrolling(QWidget* content);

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

/// Calls `react` whenever a field under `parent` changes.
void onAnyChange(QWidget* parent, const std::function<void()>& react);

/// Cancel, and a button with this text that accepts the dialog.
QDialogButtonBox* dialogButtons(QDialog* dialog, const QString& accept);

} // namespace gmst::ui
