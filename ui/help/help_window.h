#pragma once

#include "ui/help/manual_view.h"

#include <QDialog>
#include <QLineEdit>
#include <QListWidget>

namespace gmst::ui {

/// The manual: its pages in a list, and one of them beside it.
class HelpWindow : public QDialog {
    Q_OBJECT
public:
    /// `keys` is the page of the keys, in Markdown.
    HelpWindow(QWidget* parent, const QString& keys);

    /// Such as "glossary.md" or "keys.md".
    void showPage(const QString& page);

private:
    void findNext();

    QListWidget* pages_ = new QListWidget;
    QLineEdit* sought_ = new QLineEdit;
    ManualView* view_;
};

} // namespace gmst::ui
