#include "ui/window/edit_commands.h"

#include "core/io/project/gmst_format.h"
#include "core/io/reading/doubts.h"
#include "core/io/tables/table_formats.h"
#include "core/model/edits.h"
#include "core/model/naming.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/widgets.h"
#include "ui/window/dialogs/draft_dialogs.h"
#include "ui/workspace/blackboard.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QMimeData>
#include <QPlainTextEdit>

#include <numeric>

namespace gmst::ui {
namespace {

/// Nodes with their costs, which the plain text for spreadsheets cannot hold.
constexpr auto ownMimeType = "application/x-gmst";

std::vector<int> nodesFrom(int first, const Draft& draft)
{
    std::vector<int> nodes(sizeOf(draft.nodes) - first);
    std::iota(nodes.begin(), nodes.end(), first);
    return nodes;
}

/// Moves copied nodes beside their originals. A whole copied cluster becomes a new one.
void setApart(Draft& copy, const Draft& target, const Canvas& canvas)
{
    const Point origin = canvas.map().positionAt({0, 0});
    const Point shifted = canvas.map().positionAt({30, 30});
    const auto coversANode = [&] {
        return std::ranges::count(target.nodes, copy.nodes.front().position, &Node::position) > 0;
    };
    for (int tries = 0; tries < 100 && coversANode(); ++tries) {
        for (Node& node : copy.nodes) {
            node.position = {node.position.x + shifted.x - origin.x,
                             node.position.y + shifted.y - origin.y};
        }
    }
    Draft names;
    names.clusterNames = target.clusterNames;
    names.clusterNames.insert(names.clusterNames.end(), copy.clusterNames.begin(),
                              copy.clusterNames.end());
    const auto copied = copy.members();
    const auto present = target.members();
    for (int cluster = 0; cluster < sizeOf(copied); ++cluster) {
        const int original = names.clusterNamed(copy.clusterNames[cluster]);
        if (original < sizeOf(present) && present[original].size() == copied[cluster].size()) {
            copy.clusterNames[cluster] = nextClusterName(names);
            names.clusterNames.push_back(copy.clusterNames[cluster]);
        }
    }
}

} // namespace

void EditCommands::copy() const
{
    const Draft part = extract(document.draft(), document.selection());
    auto* data = new QMimeData;
    data->setText(qs(writePointTable(part, '\t').text));
    data->setData(ownMimeType, QByteArray::fromStdString(writeGmst({part, {}})));
    QApplication::clipboard()->setMimeData(data);
}

void EditCommands::paste() const
{
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (data == nullptr || !data->hasText()) {
        emit document.refused(
            "There is nothing to paste. Copy nodes, or cells with x, y and a cluster.");
        return;
    }
    const bool ours = data->hasFormat(ownMimeType);
    const auto pasted =
        files.readPasted(ours ? QString::fromUtf8(data->data(ownMimeType)) : data->text());
    if (!pasted || pasted->project.draft.nodes.empty()) {
        return;
    }
    if (!ours && !document.draft().nodes.empty()) {
        const int answer = ask(&canvas,
                               "Paste " + counted(sizeOf(pasted->project.draft.nodes), "node")
                                   + " as a new instance?",
                               {}, {"New Instance", "Add to This One", "Cancel"});
        if (answer == 0 && files.replaceWith({})) {
            paste(*pasted, false);
        }
        if (answer != 1) {
            return;
        }
    }
    paste(*pasted, ours);
}

void EditCommands::paste(const Loaded& loaded, bool ours) const
{
    Draft pasted = loaded.project.draft;
    const int before = sizeOf(document.draft().nodes);
    if (ours) {
        setApart(pasted, document.draft(), canvas);
    } else if (pasted.unclusteredCount() > 0) {
        pasted = askToCluster(&canvas, theme, pasted).value_or(pasted);
    }
    const bool accepted = document.edit("Paste", [&](Draft& draft) {
        if (before == 0) {
            draft = pasted;
        } else {
            append(draft, pasted);
        }
    });
    if (accepted && before > 0) {
        document.select(nodesFrom(before, document.draft()));
    }
    if (accepted && before == 0 && !ours) {
        files.showReading(loaded);
    }
    if (!ours || before == 0) {
        canvas.fit();
    }
}

void EditCommands::editSelection(const QString& name, const NodesEdit& change) const
{
    document.edit(name, [&, nodes = document.selection()](Draft& draft) { change(draft, nodes); });
}

void EditCommands::selectAll() const
{
    document.select(nodesFrom(0, document.draft()));
}

void EditCommands::clusterPoints() const
{
    if (const auto result = askToCluster(&canvas, theme, document.draft())) {
        document.edit("Cluster Points", [&](Draft& draft) { draft = *result; });
    }
}

void EditCommands::editDescription() const
{
    QDialog dialog(&canvas);
    dialog.setWindowTitle("Name and Comment");
    auto* form = new QFormLayout(&dialog);
    auto* name = addField(form, "Name", new QLineEdit(qs(document.draft().name)));
    auto* comment = addField(form, "Comment", new QPlainTextEdit(qs(document.draft().comment)));
    comment->setTabChangesFocus(true);
    form->addRow(dialogButtons(&dialog, "OK"));
    if (dialog.exec() == QDialog::Accepted) {
        document.edit("Name and Comment", [&](Draft& draft) {
            draft.name = name->text().trimmed().toStdString();
            draft.comment = comment->toPlainText().toStdString();
        });
    }
}

bool EditCommands::setUpBlackboard() const
{
    double scale = 0;
    document.edit("Whole Costs", [&](Draft& draft) { scale = makeCostsWhole(draft); });
    if (scale == 0) {
        return false;
    }
    document.setSettings(blackboardSettings(document.settings()));
    emit files.message((scale == 1
                            ? "Costs are whole"
                            : "Costs are multiplied by " + numberText(scale) + " and rounded")
                       + ". The paper rule steps with α = 1, and nothing is eliminated. "
                         "Shift+Right walks the steps.");
    return true;
}

void EditCommands::setCostKind(CostKind kind) const
{
    document.edit("Change Costs", [kind](Draft& draft) {
        if (kind == CostKind::Globe) {
            for (Node& node : draft.nodes) {
                node.position = positionOf(kind, placeOf(draft.costKind, node.position));
            }
        }
        draft.table =
            kind != CostKind::Table ? nullptr : (draft.table ? draft.table : tabulate(draft));
        draft.costKind = kind;
    });
    if (roundingWipesOutCosts(document.draft())) {
        emit document.refused(
            "Rounding wipes out most costs between points this close. Exact distances keep them.");
    }
}

} // namespace gmst::ui
