// The actions that require and forbid nodes.

#include "core/model/demands.h"
#include "ui/dialogs/insist_dialog.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

namespace gmst::ui {

QList<QAction*> Menus::addWhatIfActions(QMenu* menu)
{
    Document& document = workspace_.document;
    QList<QAction*> actions;
    const auto addDemand = [&](const QString& text, Demand demand, QKeyCombination key) {
        const QString name = QString(text).remove('&');
        add(menu, text,
            [&document, name, demand] {
                document.edit(
                    name, [&](Draft& draft) { setDemand(draft, document.selection(), demand); });
            })
            .keys({key})
            .keptIn(actions)
            .enabledIf([&document, demand] {
                return std::ranges::any_of(document.selection(), [&](int node) {
                    return document.draft().nodes[node].demand != demand;
                });
            });
    };
    addDemand("&Require in the Tree", Demand::Required, Qt::SHIFT | Qt::Key_R);
    addDemand("&Forbid in the Tree", Demand::Forbidden, Qt::SHIFT | Qt::Key_X);
    addDemand("&Leave to the Solver", Demand::Free, Qt::SHIFT | Qt::Key_U);
    add(menu, "&Cost of Each Choice in This Cluster…",
        [this, &document] {
            const int cluster = document.draft().nodes[document.selection().front()].cluster;
            if (const auto node = askWhichToRequire(&window_, document.draft(), cluster)) {
                document.edit("Require in the Tree",
                              [&](Draft& draft) { setDemand(draft, {*node}, Demand::Required); });
            }
        })
        .keptIn(actions)
        .enabledIf([&document] {
            return !document.selection().empty() && document.draft().unclusteredCount() == 0;
        });
    return actions;
}

} // namespace gmst::ui
