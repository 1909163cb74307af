#include "ui/window/help/keys.h"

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

QString keyOf(const QWidget& window, const QString& action)
{
    for (const QAction* each : window.actions()) {
        if (each->iconText() == action) {
            return each->shortcut().toString(QKeySequence::NativeText);
        }
    }
    return {};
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

QString hallHint(const QWidget& window, bool inLesson)
{
    const auto pair = [&window](const QString& first, const QString& between, const QString& last) {
        return keyOf(window, first) + between + keyOf(window, last);
    };
    QStringList hints{pair("Clicker Forward", ", ", "Clicker Back") + ": on, back"};
    if (inLesson) {
        hints.append(pair("Choice 1", " to ", "Choice 4") + ": answer");
    }
    hints << pair("Previous Iteration", ", ", "Next Iteration") + ": iterations"
          << keyOf(window, "Keys") + " for all keys"
          << keyOf(window, "Cancel or Deselect") + ": leave";
    return hints.join("     ·     ");
}

} // namespace gmst::ui
