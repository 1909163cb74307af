#pragma once

#include "ui/widgets/widgets.h"

#include <QDialog>
#include <QListWidget>
#include <QMenuBar>
#include <QTextBrowser>

namespace gmst::ui {

/// The manual: its pages in a list, and one of them beside it.
class HelpWindow : public QDialog {
    Q_OBJECT
public:
    /// The page of the keys is made from the menus.
    HelpWindow(QWidget* parent, const QMenuBar& menus);

    /// Such as "glossary.md" or "keys.md".
    void showPage(const QString& page);

private:
    void findNext();

    QListWidget* pages_ = new QListWidget;
    QLineEdit* sought_ = textField("Find on this page", "Find on this page");
    QTextBrowser* view_;
};

} // namespace gmst::ui
