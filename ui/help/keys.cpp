#include "ui/help/keys.h"

#include <QMenu>

namespace gmst::ui {
namespace {

QString withoutMnemonic(QString text)
{
    return text.remove('&').remove(u'…');
}

QString keyRows(const QMenu& menu, const QString& prefix)
{
    QString rows;
    for (const QAction* action : menu.actions()) {
        QStringList keys;
        for (const QKeySequence& key : action->shortcuts()) {
            keys.append('`' + key.toString(QKeySequence::NativeText) + '`');
        }
        const QString title = prefix + withoutMnemonic(action->iconText());
        if (const QMenu* submenu = QMenu::menuInAction(action)) {
            rows += keyRows(*submenu, title + ": ");
        } else if (!keys.isEmpty()) {
            rows += "| " + keys.join(" or ") + " | " + title + " |\n";
        }
    }
    return rows;
}

} // namespace

QString keysPage(const QMenuBar& menus)
{
    QString page = "# Keys\n\nThey also work in the lecture hall, where the menus are hidden. Tab "
                   "moves between the pictures, buttons and fields.\n";
    for (const QAction* action : menus.actions()) {
        if (const QString rows = keyRows(*QMenu::menuInAction(action), {}); !rows.isEmpty()) {
            page += "\n## " + withoutMnemonic(action->text()) + "\n\n| key | action |\n|---|---|\n"
                    + rows;
        }
    }
    return page;
}

} // namespace gmst::ui
