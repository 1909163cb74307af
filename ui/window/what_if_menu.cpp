// The actions that require and forbid nodes.

#include "core/model/demands.h"
#include "ui/window/dialogs/insist_dialog.h"
#include "ui/window/main_window.h"
#include "ui/window/menus.h"

#include <set>

namespace gmst::ui {
namespace {

/// Whether it changes a selected node, and does not require two nodes of one cluster.
bool makesSense(const Document& document, Demand demand)
{
    std::set<int> clusters;
    bool changes = false;
    for (const int selected : document.selection()) {
        const Node& node = document.draft().nodes[selected];
        clusters.insert(node.cluster);
        changes = changes || node.demand != demand;
    }
    return changes
           && (demand != Demand::Required || clusters.size() == document.selection().size());
}

} // namespace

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
            .enabledIf([&document, demand] { return makesSense(document, demand); });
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
